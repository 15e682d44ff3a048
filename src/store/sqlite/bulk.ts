import { type BulkSql, chunksOf } from '../database.js';

/** Table and column names come from our own code; every value travels as a parameter. */
export const sqliteBulk: BulkSql = {
  async insert(client, table, rows) {
    const columns = Object.keys(rows[0] ?? {});
    const sql = `INSERT INTO "${table}" (${columns.map((column) => `"${column}"`)})
      SELECT ${columns.map((_, index) => `value ->> ${index}`)} FROM jsonb_each(?)`;
    for (const chunk of chunksOf(rows)) {
      await client.$executeRawUnsafe(
        sql,
        JSON.stringify(chunk.map((row) => columns.map((column) => row[column]))),
      );
    }
  },

  async delete(client, table, column, values) {
    const sql = `DELETE FROM "${table}" WHERE "${column}" IN (SELECT value FROM json_each(?))`;
    for (const chunk of chunksOf(values)) await client.$executeRawUnsafe(sql, JSON.stringify(chunk));
  },

  async statedEvents(client, subjects) {
    const [row] = await client.$queryRaw<{ rows: string }[]>`
      SELECT json_group_array(json_array(
        sequence, subject, kind, purpose, dataProduct, occurredAt, expiresAt, statedAt, source, evidence
      )) AS rows
      FROM ConsentEvent WHERE subject IN (SELECT value FROM json_each(${JSON.stringify(subjects)}))`;
    return JSON.parse(row?.rows ?? '[]');
  },

  async subjects(client, ids) {
    const [row] = await client.$queryRaw<{ rows: string }[]>`
      SELECT json_group_array(json_array(
        wanted.key, s.number, s.pseudonym,
        e.sequence, e.kind, e.purpose, e.dataProduct, e.occurredAt, e.expiresAt, e.atCommit
      )) AS rows
      FROM json_each(${JSON.stringify(ids)}) AS wanted
      CROSS JOIN DataSubject AS s ON s.id = wanted.value
      LEFT JOIN ConsentEvent AS e ON e.subject = s.number`;
    return JSON.parse(row?.rows ?? '[]');
  },
};
