import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import type { Writing } from '../writing.js';

const LONGEST_WAIT = 10_000;

/** `secure_delete` zeroes a deleted entry, but not a copy that a page split once left in the index's spare bytes. */
export async function rebuildIdIndex({ transaction }: Writing): Promise<void> {
  await transaction.$executeRaw`REINDEX "DataSubject"`;
}

/** The same from the sources as from the built package. */
const WIPER = fileURLToPath(new URL('../../../dist/store/sqlite/wipe-strays.js', import.meta.url));

/**
 * Removes such copies of some ids with no long commit, and says whether it could. Another process does it: closing
 * the file in this one would drop SQLite's locks.
 */
export function wipeStrays(path: string, ids: readonly string[]): Promise<boolean> {
  return new Promise((resolve) => {
    const wiper = spawn(process.execPath, [WIPER, path], { stdio: ['pipe', 'ignore', 'ignore'] });
    wiper.on('error', () => resolve(false)).on('exit', (status) => resolve(status === 0));
    wiper.stdin.on('error', () => undefined).end(JSON.stringify(ids));
  });
}

/** Overwrites old pages with those of the write-ahead log, and empties it. False if another connection never let it. */
export async function emptyWriteAheadLog(path: string): Promise<boolean> {
  // SQLite would wait by blocking the thread, and with it the very transaction that it waits for.
  const connection = new Sqlite(path, { fileMustExist: true, timeout: 0 });
  try {
    for (const giveUpAt = Date.now() + LONGEST_WAIT; Date.now() < giveUpAt; await sleep(2)) {
      try {
        // This does most of the copying, and keeps no writer waiting.
        connection.pragma('wal_checkpoint(PASSIVE)');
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
