import { indexBy } from '../../model/graph.js';
import { KIND_DEFINITIONS } from '../../model/kinds/registry.js';
import { type Entity, KINDS, type Kind, keyOf, type Model } from '../../model/model.js';
import type { Client, TableName } from '../database.js';
import { ENTITY_TABLES, type EntityTable, type ListTable } from './tables.js';

type Values = Record<string, unknown>;

/** What the model's tables hold, but for some entities whose rows may be half written: one query to a table. */
export async function readTables(
  transaction: Client,
  leftOut: readonly { kind: Kind; key: string }[],
  kinds: readonly Kind[] = KINDS,
): Promise<Model> {
  const model: Partial<Record<Kind, Map<string, Entity>>> = {};
  for (const kind of KINDS) model[kind] = notLoaded(kind);
  for (const kind of kinds) {
    const skipped = new Set<unknown>(leftOut.flatMap((each) => (each.kind === kind ? each.key : [])));
    const entities = (await readRows(transaction, ENTITY_TABLES[kind]))
      .filter((row) => !skipped.has(row.id))
      .map((row) => storedEntity(kind, nested(kind, row)));
    model[kind] = new Map(entities.map((entity) => [keyOf(entity), entity]));
  }
  return model as Model;
}

/** An empty collection in its place would give wrong answers without a word. */
function notLoaded(kind: Kind): Map<string, Entity> {
  return new Proxy(new Map(), {
    get() {
      throw new Error(`This store has not loaded the model's ${kind}.`);
    },
  });
}

/** Through the validator, which fills in the defaults of keys that came after the entity was stored. */
export function storedEntity(kind: Kind, stored: unknown): Entity {
  return KIND_DEFINITIONS[kind].schema.parse(stored);
}

function nested(kind: Kind, row: Values): Values {
  if (kind === 'traces') return without(row, ['id']);
  if (kind !== 'dataProducts') return row;
  const { retentionUntil: until, retentionPeriod: period, ...rest } = row;
  return { ...rest, retention: { until, period } };
}

async function readRows(transaction: Client, { table, json, lists }: EntityTable): Promise<Values[]> {
  const rows = (await everyRow(transaction, table)).map((stored) => {
    const row: Values = {};
    for (const [column, value] of Object.entries(stored)) {
      if (value !== null) row[column] = json.has(column) ? JSON.parse(String(value)) : value;
    }
    return row;
  });
  for (const [key, list] of Object.entries(lists)) {
    const itemsOf = await readList(transaction, list);
    for (const row of rows) row[key] = itemsOf(row);
  }
  return rows;
}

async function readList(transaction: Client, list: ListTable): Promise<(parent: Values) => unknown[]> {
  const [own, parents] = [Object.keys(list.parent), Object.values(list.parent)];
  const link = (row: Values, columns: string[]): string =>
    JSON.stringify(columns.map((column) => row[column]));
  const rows = (await readRows(transaction, list)).sort((a, b) => Number(a.position) - Number(b.position));
  const byParent = indexBy(rows, (row) => [link(row, own)]);
  return (parent) =>
    byParent(link(parent, parents)).map((row) =>
      list.value ? row[list.value] : without(row, [...own, 'position']),
    );
}

function everyRow(transaction: Client, table: TableName): Promise<Values[]> {
  const delegate = `${table.charAt(0).toLowerCase()}${table.slice(1)}` as Uncapitalize<TableName>;
  return (transaction[delegate] as { findMany(): Promise<Values[]> }).findMany();
}

function without(row: Values, columns: string[]): Values {
  return Object.fromEntries(Object.entries(row).filter(([column]) => !columns.includes(column)));
}
