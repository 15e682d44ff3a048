import { existsSync } from 'node:fs';
import { type Database, messageOf } from '../database.js';
import { cannotOpen } from '../migrations.js';
import { dialectOf } from '../open-database.js';

export type RawRow = Record<string, unknown>;

/** The bare driver, which migrates nothing, and hands over values that Prisma would refuse as ill-typed. */
export interface ReadOnlyDatabase extends Pick<Database, 'dialect' | 'location'> {
  /** Parameters are `$1`, `$2` and so on, in that order. */
  query(sql: string, values?: readonly unknown[]): Promise<RawRow[]>;
  close(): Promise<void>;
}

export function openReadOnly(url: string): Promise<ReadOnlyDatabase> {
  return dialectOf(url) === 'sqlite' ? openSqlite(url) : openPostgresql(url);
}

async function openSqlite(url: string): Promise<ReadOnlyDatabase> {
  const { default: Sqlite } = await import('better-sqlite3');
  const location = (await import('../sqlite/open.js')).sqlitePath(url);
  if (!existsSync(location)) throw cannotOpen(location, 'there is no such file. Name one with --db.');
  try {
    const database = new Sqlite(location, { readonly: true, timeout: 60_000 }).defaultSafeIntegers();
    return {
      dialect: 'sqlite',
      location,
      query: async (sql, values = []) =>
        database.prepare<[unknown], RawRow>(sql.replace(/\$\d+/g, '?')).all(values),
      close: async () => void database.close(),
    };
  } catch (error) {
    throw cannotOpen(location, `${messageOf(error)}.`);
  }
}

async function openPostgresql(url: string): Promise<ReadOnlyDatabase> {
  const { default: pg } = await import('pg');
  const location = (await import('../postgresql/open.js')).postgresqlLocation(url);
  try {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
    // A lost connection also fails the next query, which is where it is reported.
    client.on('error', () => {});
    await client.connect();
    await client.query('SET default_transaction_read_only = on');
    return {
      dialect: 'postgresql',
      location,
      query: async (sql, values = []) => (await client.query<RawRow>(sql, [...values])).rows,
      close: () => client.end(),
    };
  } catch (error) {
    throw cannotOpen(location, `${messageOf(error)}.`);
  }
}

/** The drivers give a whole number as a bigint, as digits or as a number. Anything else is NaN. */
export function wholeNumberOf(value: unknown): number {
  return /^-?\d+$/.test(String(value)) ? Number(value) : Number.NaN;
}
