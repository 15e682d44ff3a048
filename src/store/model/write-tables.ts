// How changes reach the model's tables. The writes come in an order that leaves every foreign key whole after any
// row, so they can be spread over many commits.
import { type EntityChange, identityOf } from '../../model/changes.js';
import { indexBy } from '../../model/graph.js';
import { CONCEPT_KINDS, type Entity, KINDS, type Kind, type Model } from '../../model/model.js';
import type { Row, TableName } from '../database.js';
import { Prisma } from '../generated/sqlite/browser.js';
import { type RowWrite, writeRows } from '../row-writes.js';
import { readStage } from '../stages.js';
import type { Writing } from '../writing.js';
import { ENTITY_TABLES, type EntityTable, type ListTable } from './tables.js';

type Values = Record<string, unknown>;

/** Some entities of a kind, each with its key. */
type Entities = (kind: Kind) => Iterable<[key: string, entity: Entity]>;

/** A table, and what some entities put in it. */
interface Destination {
  layout: EntityTable;
  /** The column with the entity's key, if its rows have no id. Nothing outside their entity refers to those. */
  owner?: string;
  valuesIn(entities: Entities): Iterable<Values>;
}

const columnsOf = (table: TableName): object => Prisma[`${table}ScalarFieldEnum`];

function withLists(parent: Destination): Destination[] {
  const destinationOf = (key: string, list: ListTable): Destination => ({
    layout: list,
    owner: 'id' in columnsOf(list.table) ? undefined : Object.keys(list.parent)[0],
    *valuesIn(entities) {
      for (const values of parent.valuesIn(entities)) {
        for (const [position, item] of (values[key] as unknown[]).entries()) {
          const own: Values = { ...(list.value ? { [list.value]: item } : (item as Values)), position };
          for (const [column, from] of Object.entries(list.parent)) own[column] = values[from];
          yield own;
        }
      }
    },
  });
  const lists = Object.entries(parent.layout.lists);
  return [parent, ...lists.flatMap(([key, list]) => withLists(destinationOf(key, list)))];
}

/** A table whose rows have ids comes after every table that it refers to. */
const DESTINATIONS: Destination[] = [
  {
    layout: { table: 'Concept', json: new Set(), lists: {} },
    *valuesIn(entities) {
      for (const kind of CONCEPT_KINDS) for (const [id] of entities(kind)) yield { id };
    },
  },
  ...KINDS.flatMap((kind) =>
    withLists({
      layout: ENTITY_TABLES[kind],
      *valuesIn(entities) {
        for (const [key, entity] of entities(kind)) yield flattened(kind, key, entity);
      },
    }),
  ),
];

/**
 * For the changes of one revision, or of several, oldest first. With `mayHaveBegun`, some of these writes may have
 * been made already.
 */
export function* tableWrites(changes: readonly EntityChange[], mayHaveBegun = false): Iterable<RowWrite> {
  const stale = entitiesIn(changes, mayHaveBegun ? ['before', 'after'] : ['before']);
  const fresh = entitiesIn(mayHaveBegun ? lastOfEach(changes) : changes, ['after']);
  const withIds = DESTINATIONS.filter(({ owner }) => !owner);
  const withOwners = DESTINATIONS.filter(({ owner }) => owner);
  const write = ({ layout }: Destination, values: Iterable<Values>): RowWrite => ({
    table: layout.table,
    rows: rowsOf(layout, values),
  });
  const mayHaveStale = (to: Destination): boolean => !to.valuesIn(stale)[Symbol.iterator]().next().done;

  for (const to of withOwners.toReversed())
    yield { ...write(to, to.valuesIn(stale)), replacing: to.owner, onlyDeletes: true };
  for (const to of withIds)
    yield { ...write(to, to.valuesIn(fresh)), replacing: mayHaveStale(to) ? 'id' : undefined };
  for (const to of withOwners) yield write(to, to.valuesIn(fresh));
  for (const to of withIds.toReversed().filter(mayHaveStale))
    yield {
      ...write(to, except(to.valuesIn(stale), to.valuesIn(fresh))),
      replacing: 'id',
      onlyDeletes: true,
    };
}

/** Tables that lag are left to whoever is bringing them up to date. */
export async function writeTables(writing: Writing, changes: readonly EntityChange[]): Promise<void> {
  if (await readStage(writing.transaction, { kind: 'tables' })) return;
  for (const write of tableWrites(changes)) await writeRows(writing, write);
}

/** The first release kept what imports remember in `properties`. Reading has moved it out, and this stores it so. */
export function rewriteImported(writing: Writing, model: Model): Promise<void> {
  const changes = CONCEPT_KINDS.flatMap((kind) =>
    [...model[kind].values()]
      .filter((entity) => 'lastImport' in entity || 'fromMatrix' in entity)
      .map((entity) => ({ kind, key: entity.id, before: entity, after: entity }) as EntityChange),
  );
  return writeTables(writing, changes);
}

function entitiesIn(changes: readonly EntityChange[], sides: ('before' | 'after')[]): Entities {
  const ofKind = indexBy(changes, (change) => (sides.some((side) => change[side]) ? [change.kind] : []));
  return function* (kind) {
    for (const change of ofKind(kind))
      for (const side of sides) if (change[side]) yield [change.key, change[side]];
  };
}

function lastOfEach(changes: readonly EntityChange[]): EntityChange[] {
  return [...new Map(changes.map((change) => [identityOf(change), change])).values()];
}

function* except(values: Iterable<Values>, kept: Iterable<Values>): Iterable<Values> {
  const ids = new Set<unknown>();
  for (const { id } of kept) ids.add(id);
  for (const each of values) if (!ids.has(each.id)) yield each;
}

function flattened(kind: Kind, key: string, entity: Entity): Values {
  if (kind === 'traces') return { ...entity, id: key };
  if (kind !== 'dataProducts') return entity;
  const { retention, ...rest } = entity as Entity<'dataProducts'>;
  return { ...rest, retentionUntil: retention?.until, retentionPeriod: retention?.period };
}

function* rowsOf({ table, json, lists }: EntityTable, all: Iterable<Values>): Iterable<Row> {
  const columns = columnsOf(table);
  const names = Object.keys(columns);
  for (const values of all) {
    for (const key in values) {
      if (!(key in columns) && !(key in lists))
        throw new Error(`The table ${table} has no place for "${key}", which would be lost.`);
    }
    const row: Row = {};
    for (const column of names) {
      const value = values[column];
      row[column] = value !== undefined && json.has(column) ? JSON.stringify(value) : (value as Row[string]);
    }
    yield row;
  }
}
