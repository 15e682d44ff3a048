import type { EntityChange } from '../../model/changes.js';
import { CONCEPT_KINDS, type Entity, KINDS, type Kind } from '../../model/model.js';
import type { BulkSql, Client, Row, TableName } from '../database.js';
import { Prisma } from '../generated/sqlite/browser.js';
import { ENTITY_TABLES, type EntityTable, JSON_COLUMNS } from './tables.js';

type Values = Record<string, unknown>;

/** Brings the model's tables up to date: a changed entity's rows are all deleted, then written again. */
export async function writeTables(
  transaction: Client,
  bulk: BulkSql,
  changes: readonly EntityChange[],
): Promise<void> {
  const inserts = new Map<TableName, Row[]>();
  for (const kind of KINDS) {
    const ofKind = changes.filter((change) => change.kind === kind);
    const isConcept = CONCEPT_KINDS.some((concept) => concept === kind);
    const tables: EntityTable[] = isConcept
      ? [{ table: 'Concept' }, ENTITY_TABLES[kind]]
      : [ENTITY_TABLES[kind]];
    const stale = ofKind.filter((change) => change.before).map((change) => change.key);
    for (const table of tables) await deleteRows(transaction, bulk, table, 'id', stale);
    for (const { key, after } of ofKind) {
      if (after && isConcept) addRows(inserts, { table: 'Concept' }, { id: key });
      if (after) addRows(inserts, ENTITY_TABLES[kind], flattened(kind, key, after));
    }
  }
  for (const [table, rows] of inserts) await bulk.insert(transaction, table, rows);
}

function flattened(kind: Kind, key: string, entity: Entity): Values {
  if (kind !== 'dataProducts') return { ...entity, id: key };
  const { retention, ...rest } = entity as Entity<'dataProducts'>;
  return { ...rest, retentionUntil: retention?.until, retentionPeriod: retention?.period };
}

async function deleteRows(
  transaction: Client,
  bulk: BulkSql,
  { table, lists = {} }: EntityTable,
  keyColumn: string,
  keys: readonly string[],
): Promise<void> {
  for (const list of Object.values(lists)) {
    await deleteRows(transaction, bulk, list, Object.keys(list.parent)[0] ?? '', keys);
  }
  await bulk.delete(transaction, table, keyColumn, keys);
}

function addRows(inserts: Map<TableName, Row[]>, { table, lists = {} }: EntityTable, values: Values): void {
  const columns = Prisma[`${table}ScalarFieldEnum`];
  const homeless = Object.keys(values).find((key) => !(key in columns) && !(key in lists));
  if (homeless) throw new Error(`The table ${table} has no place for "${homeless}", which would be lost.`);

  const row: Row = {};
  for (const column in columns) {
    row[column] = JSON_COLUMNS.has(column) ? JSON.stringify(values[column]) : (values[column] as Row[string]);
  }
  if (!inserts.get(table)?.push(row)) inserts.set(table, [row]);

  for (const [key, list] of Object.entries(lists)) {
    const link = Object.fromEntries(
      Object.entries(list.parent).map(([column, from]) => [column, values[from]]),
    );
    for (const [position, item] of (values[key] as unknown[]).entries()) {
      addRows(inserts, list, {
        ...(list.value ? { [list.value]: item } : (item as Values)),
        ...link,
        position,
      });
    }
  }
}
