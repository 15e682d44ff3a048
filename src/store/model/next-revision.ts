// Writing a revision. A small one is one commit. A large one reserves the next number with a stage, and writes its
// changes under that. The commit that makes it count leaves the model's tables lagging, until they too have been
// written in parts.
import type { EntityChange } from '../../model/changes.js';
import type { Client } from '../database.js';
import { readHead } from '../head.js';
import type { HeldStage } from '../held-stage.js';
import { type RowWrite, writeRows } from '../row-writes.js';
import { closeStage, type Stage, turnStageInto } from '../stages.js';
import type { Opening, Staged, Staging } from '../staging.js';
import { changeRows, hasMoreChanges, NOT_COMMITTED, readChanges } from './revisions.js';
import { tableWrites } from './write-tables.js';

/** So many that arrived while the tables caught up are written in the last commit, or they might stay ahead for ever. */
const LAST_CHANGES = 50;
/** PostgreSQL indexes about 2,600 bytes of a field's or a rule's id and its parent's, and one id has at most 2,000. */
const MOST_PARENT_BYTES = 600;

function hasLongParentId({ kind, key }: EntityChange): boolean {
  return (kind === 'dataProducts' || kind === 'policies') && Buffer.byteLength(key) > MOST_PARENT_BYTES;
}

/**
 * Gets changes to a revision ready, and then calls `commit`. Its job must ask `isTurnOf('revision', stage)`, and pass
 * the stage to `appendRevision`.
 */
export async function withNextRevision<Result>(
  staging: Staging,
  { revision, changes }: { revision: number; changes: readonly EntityChange[] },
  commit: (stage?: Stage) => Promise<Result>,
): Promise<Staged<Result>> {
  const number = revision + 1;
  function* allWrites(): Iterable<RowWrite> {
    yield changeRows('EntityChange', number, changes);
    yield* tableWrites(changes);
  }
  // The tables must have their say before it counts, or they could never catch up.
  const mayBeRefused = changes.some(hasLongParentId);
  if (mayBeRefused) await staging.untilFree('tables');
  if (mayBeRefused || !staging.isLarge(allWrites())) {
    await staging.untilFree('revision');
    return { result: await commit() };
  }
  const opening: Opening = {
    kind: 'revision',
    isExclusive: true,
    numberOf: async ({ head }) => (head.revision === revision ? number : undefined),
    tidiers: { tables: (stage, reader) => catchUpTables(stage, reader, changes) },
  };
  return staging.run(opening, async (stage) => {
    // Its changes need a row to refer to.
    const data = { number, committedAt: NOT_COMMITTED, author: '', forced: false };
    await stage.commit(({ transaction }) => transaction.revision.createMany({ data }));
    await stage.write(changeRows('EntityChange', number, changes));
    return commit(stage);
  });
}

/**
 * The stage's number is the first revision that the tables lack, and others may follow while this works. `first` is
 * that one's changes, from whoever knows that none of them has been written.
 */
export async function catchUpTables(
  stage: HeldStage,
  reader: Client,
  first?: readonly EntityChange[],
): Promise<void> {
  let [written, isLevel] = [stage.number - 1, false];
  for (let known = first; !isLevel; known = undefined) {
    const goal = known ? written + 1 : (await readHead(reader)).revision;
    for (const write of tableWrites(known ?? (await readChanges(reader, written, goal)), !known))
      await stage.write(write);
    written = goal;
    await stage.commit(async (writing) => {
      const { transaction, head } = writing;
      isLevel = !(await hasMoreChanges(transaction, LAST_CHANGES, goal, head.revision));
      if (!isLevel) return turnStageInto(writing, stage.id, { kind: 'tables', number: goal + 1 });
      for (const write of tableWrites(await readChanges(transaction, goal, head.revision), true))
        await writeRows(writing, write);
      await closeStage(writing, stage.id);
    });
  }
}
