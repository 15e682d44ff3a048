import type { Commit } from './commit.js';
import type { TableName } from './database.js';
import type { Parts, PartWriter } from './parts.js';
import { type RowWrite, weightOf, writeRows } from './row-writes.js';
import type { Stage } from './stages.js';
import type { Writing } from './writing.js';

/** A stage of this process. Each of its commits first holds it, and throws `StageLost` if that is too late. */
export interface HeldStage extends Stage {
  inParts<Position>(start: Position, write: PartWriter<Position>): Promise<void>;
  /** One short commit. */
  commit(work: (writing: Writing, commit: Commit) => Promise<unknown>): Promise<void>;
  write(write: RowWrite): Promise<void>;
  /** Deletes the rows whose value in a column lies in a range, both ends included. */
  clear(table: TableName, column: string, range: [from: number, to: number]): Promise<void>;
}

export function held(stage: Stage, parts: Parts): HeldStage {
  const writingIn = (commit: Commit): Promise<Writing> => commit.stages.writingFor(stage);
  return {
    ...stage,
    inParts: (start, write) =>
      parts.from(start, async (commit, position, most) => {
        await writingIn(commit);
        return write(commit, position, most);
      }),
    commit: (work) =>
      parts.from(0, async (commit) => {
        await work(await writingIn(commit), commit);
        return undefined;
      }),
    write: (write) =>
      parts.of(write.rows, weightOf, async (commit, rows) =>
        writeRows(await writingIn(commit), { ...write, rows }),
      ),
    clear: (table, column, range) =>
      parts.from(true, async (commit, _, most) => {
        const { transaction, bulk } = await writingIn(commit);
        return (await bulk.deleteSome(transaction, table, column, range, most)) === most || undefined;
      }),
  };
}
