import { accepted, type Outcome, refused } from '../../model/problem.js';
import { isUsableId } from '../../policy/request.js';
import type { Commit } from '../../store/commit.js';
import { readSpellings } from '../../store/consent/subjects.js';
import { emptyWriteAheadLog, wipeStrays } from '../../store/sqlite/scrub.js';
import type { Store } from '../../store/store.js';
import { type Caller, requireScope } from '../caller.js';
import type { Repository } from '../repository.js';
import { eraseSubjectFromTasks } from '../tasks/subject-changes.js';

interface ErasureReceipt {
  /** Undefined if the id was not held. */
  auditIndex: number | undefined;
  warnings: string[];
}

/** With more data subjects, rebuilding the index of their ids holds up decisions for longer than a moment. */
const MOST_REINDEXED = 20_000;

const STILL_IN_FILES =
  'The rows are deleted, but another process kept the database busy, so its files may still hold the id. Erase again to clear them.';

export async function eraseDataSubject(
  { store }: Repository,
  caller: Caller,
  id: string,
): Promise<Outcome<ErasureReceipt>> {
  requireScope(caller, 'CONSENT');
  if (!isUsableId(id))
    return refused({
      code: 'INVALID',
      path: ['id'],
      message: 'The data subject needs an id of 1 to 500 characters.',
    });
  const { ids, auditIndex } = await store.queue.submit({
    size: 1,
    alone: true,
    run: (commit) => erase(commit, caller, id),
  });
  const cleared = store.database.dialect !== 'sqlite' || (await clearFiles(store, ids));
  return accepted({ auditIndex, warnings: cleared ? [] : [STILL_IN_FILES] });
}

/** Also for an id that is not held, whose old grants may yet arrive. */
async function erase(
  commit: Commit,
  caller: Caller,
  id: string,
): Promise<{ ids: string[]; auditIndex: number | undefined }> {
  const { reader, consent, audit } = commit;
  const spellings = await readSpellings(reader, id);
  const tasksLeft = await eraseSubjectFromTasks(
    commit,
    caller,
    spellings.map(({ number }) => number),
  );
  const { ids, ...counts } = await consent.erase(id, spellings);
  const entry = { kind: 'erasure', caller, details: { ...counts, tasksLeft } } as const;
  // One for each number, since that is how an audience under way learns of it.
  const [auditIndex] = spellings.map((subject) => audit.append({ ...entry, subject }));
  if (auditIndex === undefined) audit.append(entry);
  return { ids, auditIndex };
}

/** Runs also when nothing was held, since an earlier erasure may have stopped before this step. */
async function clearFiles(store: Store, spellings: readonly string[]): Promise<boolean> {
  const { location } = store.database;
  if (spellings.length === 0) return emptyWriteAheadLog(location);
  if ((await store.present()).head.lastSubject > MOST_REINDEXED) {
    if (!(await emptyWriteAheadLog(location))) return false;
    if (await wipeStrays(location, spellings)) return emptyWriteAheadLog(location);
  }
  await store.queue.submit({ size: 1, alone: true, run: ({ consent }) => consent.rebuildIdIndex() });
  return emptyWriteAheadLog(location);
}
