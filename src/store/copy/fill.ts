// What backup.ts and move.ts share: every table is copied, and the copy's log is checked.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { invalidInput } from '../../model/problem.js';
import { type StoredLog, withStoredLog } from '../audit/stored-log.js';
import { type Verification, verifyStoredLog } from '../audit/verification.js';
import type { Database, RawRow, ReadOnlyDatabase, Row } from '../database.js';
import { Prisma } from '../generated/sqlite/browser.js';
import { ensureHead, lockHead } from '../head.js';
import { openDatabase } from '../open-database.js';
import type { Source } from './source.js';

/** The commit checks every foreign key at once, which in a large repository takes long. */
const STALL_LIMIT = 15 * 60_000;

export interface Copy {
  location: string;
  /** Of the copy's log, hashed again from its leaves. Any finding is the source's too. */
  log: Verification;
}

/** Copies a repository into the empty database at `url`, and checks that its log has the source's root. */
export async function fillFrom(source: Source, url: string): Promise<Copy> {
  const target = await openDatabase(url, {
    create: true,
    stallLimit: STALL_LIMIT,
    storageVersion: source.storageVersion,
  });
  await copyTables(source.database, target).finally(() => target.close());
  const [original, log] = [await verify(source), await withStoredLog(url, verify)];
  if (log.size !== original.size || log.rootHash !== original.rootHash) {
    throw invalidInput(
      `The audit log in ${target.location} is not that of ${source.database.location}. Do not use the copy.`,
    );
  }
  return { location: target.location, log };
}

function verify(log: StoredLog): Promise<Verification> {
  return verifyStoredLog(log, { checkpoints: [], keys: [] });
}

const ROWS_AT_ONCE = 1_000;

const TABLES = {
  sqlite: "SELECT name FROM sqlite_master WHERE type = 'table'",
  postgresql: 'SELECT tablename::text AS name FROM pg_catalog.pg_tables WHERE schemaname = current_schema()',
};

/** Copies every table of the Prisma schema in one transaction, so the target gets all of it or nothing. */
function copyTables(source: ReadOnlyDatabase, target: Database): Promise<void> {
  return target.write(async (transaction) => {
    await ensureHead(transaction, '');
    // A copy from an earlier release may lack some.
    const present = await transaction.$queryRawUnsafe<{ name: string }[]>(TABLES[target.dialect]);
    const tables = Object.values(Prisma.ModelName).filter((table) =>
      present.some(({ name }) => name === table),
    );
    const hasStages = tables.includes('Stage');
    // Every change is logged or staged, so without either the tables are empty.
    if ((await lockHead(transaction)).auditSize > 0 || (hasStages && (await transaction.stage.count()) > 0)) {
      throw invalidInput(`${target.location} already holds a repository. Name an empty database.`);
    }
    await transaction.head.deleteMany();
    // In any order, since foreign keys are checked at commit.
    for (const table of tables) {
      for await (const rows of source.stream(`SELECT * FROM "${table}"`, ROWS_AT_ONCE)) {
        await target.bulk.insert(transaction, table, rows.map(insertable));
        // SQLite never waits, so without this a signal would go unheard until the end.
        await nextTurn();
      }
    }
    // Whoever holds a stage in the source will not finish it here.
    if (hasStages) await transaction.stage.updateMany({ data: { holder: '' } });
  });
}

/** Either database reads digits into a number's column, and 0 or 1 into a flag's. */
function insertable(row: RawRow): Row {
  for (const column in row) if (typeof row[column] === 'bigint') row[column] = String(row[column]);
  return row as Row;
}
