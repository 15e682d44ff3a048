import {
  type BulkSql,
  type Client,
  chunksOf,
  EVENT_COLUMNS,
  type RawClient,
  type RawRow,
  type Row,
} from '../database.js';
import type { Connection } from './connection.js';

const ROWS_PER_INSERT = 50;

/** Table and column names come from our own code; every value travels as a parameter. */
export const sqliteBulk = (connectionOf: (client: Client) => Connection): BulkSql => ({
  repeated: (client) => rawClient(connectionOf(client)),

  async insert(client, table, rows, onConflict) {
    const columns = Object.keys(rows[0] ?? {});
    // Any failure rolls back the transaction, so SQLite need keep no copy of each page to undo one statement.
    const insertOf = (size: number): string =>
      `INSERT OR FAIL INTO "${table}" (${columns.map((column) => `"${column}"`)})
        VALUES ${Array(size).fill(`(${columns.map(() => '?')})`)} ${onConflict ? `ON CONFLICT ${onConflict}` : ''}`;
    let next = 0;
    // Two sizes only, so that few statements are kept.
    for (const size of [ROWS_PER_INSERT, 1]) {
      if (next + size > rows.length) continue;
      const statement = await connectionOf(client).prepared(insertOf(size));
      for (; next + size <= rows.length; next += size) {
        const values: unknown[] = [];
        for (const row of rows.slice(next, next + size))
          for (const column of columns) values.push(bound(row[column]));
        statement.run(...values);
      }
    }
  },

  async delete(client, table, column, values) {
    const sql = `DELETE FROM "${table}" WHERE "${column}" IN (SELECT value FROM json_each(?))`;
    for (const chunk of chunksOf(values)) await client.$executeRawUnsafe(sql, JSON.stringify(chunk));
  },

  deleteSome(client, table, column, range, most) {
    const sql = `DELETE FROM "${table}"
      WHERE rowid IN (SELECT rowid FROM "${table}" WHERE "${column}" BETWEEN ? AND ? LIMIT ?)`;
    return client.$executeRawUnsafe(sql, ...range, most);
  },

  async everyRow(client, table) {
    const statement = await connectionOf(client).prepared(`SELECT * FROM "${table}"`);
    const columns = statement.raw().safeIntegers(false).columns();
    function* rows(): Iterable<RawRow> {
      for (const values of statement.iterate() as Iterable<unknown[]>) {
        const row: RawRow = {};
        columns.forEach(({ name, type }, position) => {
          const value = values[position];
          if (value !== null) row[name] = type === 'BOOLEAN' ? value !== 0 : value;
        });
        yield row;
      }
    }
    return rows();
  },

  among: (numbers) => `IN (${numbers})`,

  withoutSorting: (_, read) => read(),

  async statedEvents(client, subjects) {
    const sql = `SELECT json_group_array(json_array(subject, source, evidence, replacedIn, json_array(${EVENT_COLUMNS})))
      FROM ConsentEvent AS e WHERE subject IN (SELECT value FROM json_each(?))`;
    return rowsOf(connectionOf(client), sql, subjects);
  },

  async suppressed(client, hashes) {
    const sql = `SELECT json_group_array(value) FROM json_each(?)
      WHERE EXISTS (SELECT 1 FROM Suppression WHERE subjectHash = value)`;
    return rowsOf(connectionOf(client), sql, hashes);
  },

  async subjects(client, normalIds) {
    const sql = `SELECT json_group_array(json_array(
        wanted.key, nullif(s.id, wanted.value), s.number, s.pseudonym, json_array(${EVENT_COLUMNS})
      ))
      FROM json_each(?) AS wanted
      CROSS JOIN DataSubject AS s ON s.id = wanted.value OR s.normalId = wanted.value
      LEFT JOIN ConsentEvent AS e ON e.subject = s.number AND e.replacedIn IS NULL`;
    return rowsOf(connectionOf(client), sql, normalIds);
  },
});

/** Runs a query that takes one JSON list, and gives one. */
async function rowsOf<Found>(
  { prepared }: Connection,
  sql: string,
  keys: readonly unknown[],
): Promise<Found[]> {
  const [row = {}] = (await prepared(sql)).all(JSON.stringify(keys)) as object[];
  return JSON.parse(Object.values(row)[0]);
}

function rawClient({ prepared }: Connection): RawClient {
  return {
    $queryRaw: async (sql, ...values) => (await prepared(sql.join('?'))).all(...values.map(bound)),
    $executeRaw: async (sql, ...values) => (await prepared(sql.join('?'))).run(...values.map(bound)),
  };
}

/** As in JSON, which PostgreSQL is sent, an infinite number is null. */
function bound(value: Row[string]): string | number | null {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  return typeof value === 'boolean' ? Number(value) : (value ?? null);
}
