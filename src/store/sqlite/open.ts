import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { ProblemError } from '../../model/problem.js';
import type { OpenOptions } from '../database.js';
import { type Database, TRANSACTION_OPTIONS } from '../database.js';
import { cannotOpen, messageOf, TryLater } from '../failures.js';
import { sqliteBulk } from './bulk.js';
import { connect } from './connection.js';
import { LockShare, onceUnlocked } from './lock.js';
import { mapWhileUndisturbed } from './mapping.js';
import { migrateSqlite } from './migrate.js';

const WRITER_PRAGMAS = `PRAGMA busy_timeout = 0; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;
  PRAGMA secure_delete = ON;`;
const READER_PRAGMAS = 'PRAGMA query_only = ON; PRAGMA synchronous = FULL;';
/** Changes nothing. The adapter cannot BEGIN IMMEDIATE, and a transaction that has read nothing can ask again. */
const TAKE_LOCK = 'DELETE FROM _migrations WHERE false';

export function sqlitePath(url: string): string {
  return url.startsWith('file:///') ? fileURLToPath(url) : resolve(url.replace(/^file:/, ''));
}

export async function openSqlite(
  url: string,
  { create, stallLimit, storageVersion }: Required<OpenOptions>,
): Promise<Database> {
  const path = sqlitePath(url);
  try {
    if (!existsSync(path)) createFile(path, create);
    // Of two processes that switch a new file to the write-ahead log, SQLite turns one away without waiting.
    await onceUnlocked(stallLimit, async () => migrateSqlite(path, storageVersion));
  } catch (error) {
    throw error instanceof ProblemError || error instanceof TryLater
      ? error
      : cannotOpen(path, `${messageOf(error)}.`);
  }
  // The adapter has one connection, and a plain query would join whichever transaction is open. Hence two clients.
  const [reading, writing] = [connect(path, READER_PRAGMAS), connect(path, WRITER_PRAGMAS)];
  const [reader, writer] = [reading.client, writing.client];

  const share = new LockShare();

  const transact: Database['write'] = async (work) => {
    try {
      return await onceUnlocked(stallLimit, () => writer.$transaction(work, TRANSACTION_OPTIONS));
    } catch (error) {
      // A failed COMMIT can leave the transaction open, and the adapter would then never begin another.
      if (!(error instanceof TryLater)) await writer.$disconnect();
      throw error;
    }
  };

  const write: Database['write'] = async (work) => {
    const pause = share.pause(performance.now());
    if (pause > 0) await sleep(pause);
    try {
      return await transact(async (transaction) => {
        await onceUnlocked(stallLimit, async () => (await writing.prepared(TAKE_LOCK)).run());
        share.taken(performance.now());
        return work(transaction);
      });
    } finally {
      share.released(performance.now());
    }
  };

  return {
    dialect: 'sqlite',
    location: path,
    reader,
    bulk: sqliteBulk((client) => (client === reader ? reading : writing)),
    write,
    betweenWrites: async () => undefined,
    readTogether: transact,
    expectLookups: (count) => mapWhileUndisturbed(writing.driver(), count),
    checkpoint: () => void reading.driver().pragma('wal_checkpoint(PASSIVE)'),
    async close() {
      await reader.$disconnect();
      await writer.$disconnect();
    },
  };
}

function createFile(path: string, allowed: boolean): void {
  if (!allowed)
    throw cannotOpen(
      path,
      'there is no such file. Name one with --db, or make one with fpcm serve or fpcm import.',
    );
  mkdirSync(dirname(path), { recursive: true });
  // It will hold personal data, so only its owner may read it.
  closeSync(openSync(path, 'a', 0o600));
}
