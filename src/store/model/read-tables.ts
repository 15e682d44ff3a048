import { indexBy } from '../../model/graph.js';
import { KIND_DEFINITIONS } from '../../model/kinds/registry.js';
import { type Entity, KINDS, type Kind, keyOf, type Model } from '../../model/model.js';
import type { BulkSql, Client } from '../database.js';
import { ENTITY_TABLES, type EntityTable, type ListTable } from './tables.js';

type Values = Record<string, unknown>;

export interface ModelSource {
  client: Client;
  bulk: BulkSql;
}

/** What the model's tables hold, but for some entities whose rows may be half written: one query to a table. */
export async function readTables(
  source: ModelSource,
  leftOut: readonly { kind: Kind; key: string }[],
  kinds: readonly Kind[] = KINDS,
): Promise<Model> {
  const model: Partial<Record<Kind, Map<string, Entity>>> = {};
  for (const kind of KINDS) model[kind] = notLoaded(kind);
  for (const kind of kinds) {
    const skipped = new Set<unknown>(leftOut.flatMap((each) => (each.kind === kind ? each.key : [])));
    const entities = new Map<string, Entity>();
    for (const row of await readRows(source, ENTITY_TABLES[kind])) {
      if (skipped.has(row.id)) continue;
      const entity = storedEntity(kind, nested(kind, row));
      entities.set(keyOf(entity), entity);
    }
    model[kind] = entities;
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

/** One at a time, so that each is garbage again before the collector has to copy it. */
async function readRows(source: ModelSource, { table, json, lists }: EntityTable): Promise<Iterable<Values>> {
  const itemsOfLists: [key: string, itemsOf: (parent: Values) => unknown[]][] = [];
  for (const [key, list] of Object.entries(lists)) itemsOfLists.push([key, await readList(source, list)]);
  const stored = await source.bulk.everyRow(source.client, table);
  function* rows(): Iterable<Values> {
    for (const row of stored) {
      for (const column of json) if (column in row) row[column] = JSON.parse(String(row[column]));
      for (const [key, itemsOf] of itemsOfLists) row[key] = itemsOf(row);
      yield row;
    }
  }
  return rows();
}

async function readList(source: ModelSource, list: ListTable): Promise<(parent: Values) => unknown[]> {
  const [own, parents] = [Object.keys(list.parent), Object.values(list.parent)];
  const link = (row: Values, columns: string[]): string =>
    JSON.stringify(columns.map((column) => row[column]));
  const rows = [...(await readRows(source, list))].sort((a, b) => Number(a.position) - Number(b.position));
  const byParent = indexBy(rows, (row) => [link(row, own)]);
  return (parent) =>
    byParent(link(parent, parents)).map((row) =>
      list.value ? row[list.value] : without(row, [...own, 'position']),
    );
}

function without(row: Values, columns: string[]): Values {
  return Object.fromEntries(Object.entries(row).filter(([column]) => !columns.includes(column)));
}
