import { existsSync } from 'node:fs';
import type { Whereabouts } from '../database.js';
import { cannotOpen, messageOf } from '../failures.js';
import { dialectOf } from '../open-database.js';

export type RawRow = Record<string, unknown>;

/** The bare driver, which migrates nothing, and hands over values that Prisma would refuse as ill-typed. */
export interface ReadOnlyDatabase extends Whereabouts {
  /** Parameters are `$1`, `$2` and so on, in that order. */
  query(sql: string, values?: readonly unknown[]): Promise<RawRow[]>;
  /** All later queries see one state of the database. Writers are not held up. */
  freeze(): Promise<void>;
  /** The rows of a query, `size` at a time. Only after `freeze`, and one query at a time. */
  stream(sql: string, size: number): AsyncIterable<RawRow[]>;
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
      freeze: async () => void database.exec('BEGIN'),
      async *stream(sql, size) {
        const rows: RawRow[] = [];
        for (const row of database.prepare<[], RawRow>(sql).iterate())
          if (rows.push(row) === size) yield rows.splice(0);
        yield rows;
      },
      close: async () => void database.close(),
    };
  } catch (error) {
    throw cannotOpen(location, `${messageOf(error)}.`);
  }
}

async function openPostgresql(url: string): Promise<ReadOnlyDatabase> {
  const { location } = (await import('../postgresql/address.js')).addressOf(url);
  const client = await (await import('../postgresql/connect.js')).connectOnce(url);
  await client.query('SET default_transaction_read_only = on');
  return {
    dialect: 'postgresql',
    location,
    query: async (sql, values = []) => (await client.query<RawRow>(sql, [...values])).rows,
    async freeze() {
      await client.query(
        'BEGIN ISOLATION LEVEL REPEATABLE READ; SET LOCAL idle_in_transaction_session_timeout = 0',
      );
    },
    async *stream(sql, size) {
      await client.query(`DECLARE streamed NO SCROLL CURSOR FOR ${sql}`);
      for (let rows: RawRow[] | undefined; !rows || rows.length === size; yield rows)
        rows = (await client.query<RawRow>(`FETCH ${size} FROM streamed`)).rows;
      await client.query('CLOSE streamed');
    },
    close: () => client.end(),
  };
}

/** The drivers give a whole number as a bigint, as digits or as a number. Anything else is NaN. */
export function wholeNumberOf(value: unknown): number {
  return /^-?\d+$/.test(String(value)) ? Number(value) : Number.NaN;
}
