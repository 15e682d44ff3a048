import {
  type BulkSql,
  type Client,
  chunksOf,
  EVENT_COLUMNS,
  type RawRow,
  type Transaction,
} from '../database.js';

/** Table and column names come from our own code; every value travels as a parameter. */
export const postgresqlBulk: BulkSql = {
  repeated: (client) => client as Transaction,

  async insert(client, table, rows, onConflict) {
    const sql = `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1::text::json)
      ${onConflict ? `ON CONFLICT ${onConflict}` : ''}`;
    for (const chunk of chunksOf(rows)) await client.$executeRawUnsafe(sql, JSON.stringify(chunk));
  },

  async delete(client, table, column, values) {
    const type = typeof values[0] === 'number' ? 'bigint' : 'text';
    const sql = `DELETE FROM "${table}"
      WHERE "${column}" = ANY (ARRAY(SELECT json_array_elements_text($1::text::json)::${type}))`;
    for (const chunk of chunksOf(values)) await client.$executeRawUnsafe(sql, JSON.stringify(chunk));
  },

  deleteSome(client, table, column, range, most) {
    const sql = `DELETE FROM "${table}"
      WHERE ctid = ANY (ARRAY(SELECT ctid FROM "${table}" WHERE "${column}" BETWEEN $1 AND $2 LIMIT $3))`;
    return client.$executeRawUnsafe(sql, ...range, most);
  },

  async everyRow(client, table) {
    // In pieces, since one string could not hold every table.
    const sql = `SELECT json_strip_nulls(json_agg(stored))::text AS rows
      FROM (SELECT stored, (row_number() OVER () - 1) / 1000 AS piece FROM "${table}" AS stored) AS numbered
      GROUP BY piece ORDER BY piece`;
    const pieces = await client.$queryRawUnsafe<{ rows: string }[]>(sql);
    function* rows(): Iterable<RawRow> {
      for (const piece of pieces) yield* JSON.parse(piece.rows);
    }
    return rows();
  },

  // Shown a long list, the planner reads the whole table unless its statistics are fresh.
  among: (numbers) => `= ANY ((SELECT '{${numbers}}'::int[])::int[])`,

  // Until a table has been analysed, the planner takes a million rows for a few, and sorts them all.
  async withoutSorting(client, read) {
    await client.$executeRaw`SET LOCAL enable_sort = off`;
    const result = await read();
    await client.$executeRaw`SET LOCAL enable_sort = DEFAULT`;
    return result;
  },

  statedEvents(client, subjects) {
    const sql = `SELECT json_agg(json_build_array(
        subject, source, evidence, "replacedIn", json_build_array(${EVENT_COLUMNS})
      ))::text AS rows
      FROM "ConsentEvent" AS e WHERE subject = ANY ($1::int[])`;
    return rowsOf(client, sql, subjects);
  },

  suppressed(client, hashes) {
    const sql = `SELECT json_agg("subjectHash")::text AS rows FROM "Suppression" WHERE "subjectHash" = ANY ($1::text[])`;
    return rowsOf(client, sql, hashes);
  },

  subjects(client, normalIds) {
    const sql = `SELECT json_agg(json_build_array(
        wanted.position - 1, nullif(s.id, wanted.id), s.number, s.pseudonym, json_build_array(${EVENT_COLUMNS})
      ))::text AS rows
      FROM unnest($1::text[]) WITH ORDINALITY AS wanted (id, position)
      CROSS JOIN LATERAL (
        SELECT * FROM "DataSubject" WHERE id = wanted.id
        UNION ALL SELECT * FROM "DataSubject" WHERE "normalId" = wanted.id
      ) AS s
      LEFT JOIN "ConsentEvent" AS e ON e.subject = s.number AND e."replacedIn" IS NULL`;
    return rowsOf(client, sql, normalIds);
  },
};

/** Runs a query that takes one array, and gives one JSON list. */
async function rowsOf<Found>(client: Client, sql: string, keys: readonly unknown[]): Promise<Found[]> {
  const [row] = await client.$queryRawUnsafe<{ rows: string | null }[]>(sql, keys);
  return JSON.parse(row?.rows ?? '[]');
}
