import { type BulkSql, chunksOf } from '../database.js';

/** Table and column names come from our own code; every value travels as a parameter. */
export const postgresqlBulk: BulkSql = {
  repeated: (client) => client,

  async insert(client, table, rows) {
    const sql = `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1::text::json)`;
    for (const chunk of chunksOf(rows)) await client.$executeRawUnsafe(sql, JSON.stringify(chunk));
  },

  async delete(client, table, column, values) {
    const type = typeof values[0] === 'number' ? 'bigint' : 'text';
    const sql = `DELETE FROM "${table}"
      WHERE "${column}" = ANY (ARRAY(SELECT json_array_elements_text($1::text::json)::${type}))`;
    for (const chunk of chunksOf(values)) await client.$executeRawUnsafe(sql, JSON.stringify(chunk));
  },

  async statedEvents(client, subjects) {
    const [row] = await client.$queryRaw<{ rows: string | null }[]>`
      SELECT json_agg(json_build_array(
        sequence, subject, kind, purpose, "dataProduct", "occurredAt", "expiresAt", "statedAt", source, evidence
      ))::text AS rows
      FROM "ConsentEvent" WHERE subject = ANY (${subjects}::int[])`;
    return JSON.parse(row?.rows ?? '[]');
  },

  async subjects(client, ids) {
    const [row] = await client.$queryRaw<{ rows: string | null }[]>`
      SELECT json_agg(json_build_array(
        wanted.position - 1, s.number, s.pseudonym,
        e.sequence, e.kind, e.purpose, e."dataProduct", e."occurredAt", e."expiresAt", e."atCommit"
      ))::text AS rows
      FROM unnest(${ids}::text[]) WITH ORDINALITY AS wanted (id, position)
      JOIN "DataSubject" AS s ON s.id = wanted.id
      LEFT JOIN "ConsentEvent" AS e ON e.subject = s.number`;
    return JSON.parse(row?.rows ?? '[]');
  },
};
