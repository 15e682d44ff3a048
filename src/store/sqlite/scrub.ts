import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import type { Commit } from '../commit.js';

/** Rebuilding the index holds up every decision, so it is done only while that takes a moment. */
const MOST_REINDEXED = 100_000;
const LONGEST_WAIT = 10_000;

/** `secure_delete` zeroes a deleted entry, but not a copy that a page split once left in the index's spare bytes. */
export async function rebuildIdIndex({ transaction, head }: Commit): Promise<void> {
  if (head.lastSubject <= MOST_REINDEXED) await transaction.$executeRaw`REINDEX "DataSubject"`;
}

/** Overwrites old pages with those of the write-ahead log, and empties it. False if another connection never let it. */
export async function emptyWriteAheadLog(path: string): Promise<boolean> {
  // SQLite would wait by blocking the thread, and with it the very transaction that it waits for.
  const connection = new Sqlite(path, { fileMustExist: true, timeout: 0 });
  try {
    for (const giveUpAt = Date.now() + LONGEST_WAIT; Date.now() < giveUpAt; await sleep(2)) {
      try {
        if (connection.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) === 0) return true;
      } catch (error) {
        if (!(error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY'))) throw error;
      }
    }
    return false;
  } finally {
    connection.close();
  }
}
