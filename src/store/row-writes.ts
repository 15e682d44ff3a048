import { chunksOf, type Row, type TableName } from './database.js';
import type { Writing } from './writing.js';

/** One thing to do to one table, which may be done in one commit or in many. */
export interface RowWrite {
  table: TableName;
  /** Made as they are needed, and only once. */
  rows: Iterable<Row>;
  /** Stored rows that have the same value in this column as one of these are deleted first. */
  replacing?: string;
  /** Then nothing is inserted. */
  onlyDeletes?: boolean;
}

/** About as many characters cost as much to write as a row does. */
const CHARACTERS_PER_ROW = 500;

export function weightOf(row: Row): number {
  let characters = 0;
  for (const column in row) {
    const value = row[column];
    if (typeof value === 'string') characters += value.length;
  }
  return 1 + characters / CHARACTERS_PER_ROW;
}

export function weighMoreThan(most: number, writes: Iterable<RowWrite>): boolean {
  let weight = 0;
  for (const { rows } of writes) {
    for (const row of rows) {
      weight += weightOf(row);
      if (weight > most) return true;
    }
  }
  return false;
}

export async function writeRows(
  { transaction, bulk }: Writing,
  { table, replacing, onlyDeletes, ...write }: RowWrite,
): Promise<void> {
  for (const rows of chunksOf([...write.rows])) {
    if (replacing)
      await bulk.delete(transaction, table, replacing, [...new Set(rows.map((row) => `${row[replacing]}`))]);
    if (!onlyDeletes) await bulk.insert(transaction, table, rows);
  }
}
