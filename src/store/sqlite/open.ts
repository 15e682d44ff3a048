import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { ProblemError } from '../../model/problem.js';
import { type Database, messageOf, TRANSACTION_OPTIONS } from '../database.js';
import { PrismaClient } from '../generated/sqlite/client.js';
import { cannotOpen } from '../migrations.js';
import type { OpenOptions } from '../open-database.js';
import { sqliteBulk } from './bulk.js';
import { migrateSqlite } from './migrate.js';

/** SQLite waits for a lock by blocking the thread, so the writer waits only a moment, then sleeps and tries again. */
const WRITER_PRAGMAS = `PRAGMA busy_timeout = 5; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;
  PRAGMA secure_delete = ON;`;
const READER_PRAGMAS = 'PRAGMA query_only = ON;';
const LONGEST_LOCK_WAIT = 60_000;

export function sqlitePath(url: string): string {
  return url.startsWith('file:///') ? fileURLToPath(url) : resolve(url.replace(/^file:/, ''));
}

export async function openSqlite(url: string, { create }: OpenOptions): Promise<Database> {
  const path = sqlitePath(url);
  try {
    if (!existsSync(path)) createFile(path, create);
    migrateSqlite(path);
  } catch (error) {
    throw error instanceof ProblemError ? error : cannotOpen(path, `${messageOf(error)}.`);
  }
  // The adapter has one connection, and a plain query would join whichever transaction is open. Hence two clients.
  const reader = connect(path, READER_PRAGMAS);
  const writer = connect(path, WRITER_PRAGMAS);

  const write: Database['write'] = async (work) => {
    const giveUpAt = Date.now() + LONGEST_LOCK_WAIT;
    for (;;) {
      try {
        return await writer.$transaction(work, TRANSACTION_OPTIONS);
      } catch (error) {
        if (isLocked(error) && Date.now() < giveUpAt) {
          await sleep(1);
          continue;
        }
        // A failed COMMIT can leave the transaction open, and the adapter would then never begin another.
        await writer.$disconnect();
        throw error;
      }
    }
  };

  return {
    dialect: 'sqlite',
    location: path,
    reader,
    bulk: sqliteBulk,
    write,
    readTogether: write,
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

function connect(path: string, pragmas: string): PrismaClient {
  const adapter = new PrismaBetterSqlite3({ url: path });
  const open = adapter.connect.bind(adapter);
  adapter.connect = async () => {
    const connection = await open();
    await connection.executeScript(pragmas);
    return connection;
  };
  return new PrismaClient({ adapter });
}

function isLocked(error: unknown): boolean {
  return /SQLITE_BUSY/.test(JSON.stringify((error as { meta?: unknown } | undefined)?.meta ?? ''));
}
