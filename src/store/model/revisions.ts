import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EntityChange } from '../../model/changes.js';
import type { Actor, Entity, Kind } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { type Client, chunksOf, KEYS_PER_QUERY, type Row } from '../database.js';
import type { Prisma, Revision as RevisionRow } from '../generated/sqlite/client.js';
import { type RowWrite, writeRows } from '../row-writes.js';
import { closeStage, readStage, type Stage, turnStageInto } from '../stages.js';
import type { Writing } from '../writing.js';
import { type ModelSource, storedEntity } from './read-tables.js';
import { writeTables } from './write-tables.js';

export const IDS_PER_QUERY = 500;
const CHANGES_PER_READ = 2_000;

/** What was written in the same format needs no validating: it lacks no default, and has no key that is unknown here. */
const FORMAT = hash(
  'sha256',
  readFileSync(new URL('../../../schema/model.schema.json', import.meta.url)),
  'base64',
);

export interface Revision {
  number: number;
  committedAt: Instant;
  author: string;
  message: string | undefined;
  forced: boolean;
  /** The proposal that it merged, and who approved that. `author` then names those who wrote it. */
  proposal?: number;
  approvedBy?: string;
}

export type RevisionOrigin = Omit<Revision, 'number' | 'committedAt'> & { governed: boolean };

/** The `committedAt` of a revision that is only staged. Every reader of revisions and their changes leaves it out. */
export const NOT_COMMITTED = Number.MAX_SAFE_INTEGER;

const IS_COMMITTED = { committedAt: { lt: NOT_COMMITTED } };

/** The condition for the changes that count. */
export async function committedChanges(client: Client): Promise<{ revision: { lte: number } }> {
  return { revision: { lte: await readRevisionAt(client, NOT_COMMITTED) } };
}

/** With a stage, its changes have been written already. Gives the new revision's number. */
export async function appendRevision(
  writing: Writing,
  changes: readonly EntityChange[],
  origin: RevisionOrigin,
  stage?: Stage,
): Promise<number> {
  const { transaction, head, now } = writing;
  const number = ++head.revision;
  const data = { number, committedAt: now, format: FORMAT, ...origin };
  if (stage) {
    await transaction.revision.update({ where: { number }, data });
    if (await readStage(transaction, { kind: 'tables' })) await closeStage(writing, stage.id);
    else await turnStageInto(writing, stage.id, { kind: 'tables', number });
  } else {
    await transaction.revision.create({ data });
    await writeRows(writing, changeRows('EntityChange', number, changes));
    await writeTables(writing, changes);
  }
  return number;
}

/** A row for each change, filed under the number of a revision or of a proposal's list. `changeOf` reads one back. */
export function changeRows(
  table: 'EntityChange' | 'ProposedChange',
  number: number,
  changes: readonly EntityChange[],
): RowWrite {
  const owner = table === 'EntityChange' ? 'revision' : 'proposal';
  function* rows(): Iterable<Row> {
    for (const { kind, key, before, after, imported } of changes)
      yield {
        kind,
        key,
        before: JSON.stringify(before),
        after: JSON.stringify(after),
        imported,
        [owner]: number,
      };
  }
  return { table, rows: rows() };
}

/** Newest first, from `newest` down. */
export async function readRevisions(client: Client, newest: number, most: number): Promise<Revision[]> {
  const rows = await client.revision.findMany({
    where: { number: { lte: newest }, ...IS_COMMITTED },
    orderBy: { number: 'desc' },
    take: most,
  });
  return rows.map(revisionOf);
}

/** The number of the revision that was current at an instant; 0 before the first. */
export async function readRevisionAt(client: Client, time: Instant): Promise<number> {
  const row = await client.revision.findFirst({
    where: { committedAt: { lte: Math.min(time, NOT_COMMITTED - 1) } },
    orderBy: { number: 'desc' },
    select: { number: true },
  });
  return row?.number ?? 0;
}

/** Those of these revisions that exist, by number. */
export async function readRevisionsNumbered(
  client: Client,
  numbers: readonly number[],
): Promise<Map<number, Revision>> {
  const revisions = new Map<number, Revision>();
  for (const chunk of chunksOf([...new Set(numbers)], IDS_PER_QUERY))
    for (const row of await client.revision.findMany({
      where: { number: { in: [...chunk] }, ...IS_COMMITTED },
    }))
      revisions.set(row.number, revisionOf(row));
  return revisions;
}

function revisionOf({ format: _, ...row }: RevisionRow): Revision {
  return {
    ...row,
    committedAt: Number(row.committedAt),
    message: row.message ?? undefined,
    proposal: row.proposal ?? undefined,
    approvedBy: row.approvedBy ?? undefined,
  };
}

function changesIn(from: number, to: number, kinds?: readonly Kind[]): Prisma.EntityChangeWhereInput {
  // The key leads straight to some kinds of one revision, but not of a range.
  const revision = to === from + 1 ? to : { gt: from, lte: to };
  return { revision, ...(kinds && { kind: { in: [...kinds] } }) };
}

/** The changes of the revisions after `from` up to `to`, which must be committed, oldest first. */
export async function readChanges(
  client: Client,
  from: number,
  to: number,
  kinds?: readonly Kind[],
): Promise<EntityChange[]> {
  const rows = await client.entityChange.findMany({
    where: changesIn(from, to, kinds),
    orderBy: { revision: 'asc' },
  });
  return rows.map(changeOf);
}

/** The same without what each entity was before, which is all that catching up needs. It lets other work in. */
export async function readOutcomes(
  { client, bulk }: ModelSource,
  from: number,
  to: number,
  kinds?: readonly Kind[],
): Promise<EntityChange[]> {
  const groups = await client.entityChange.groupBy({
    by: ['revision', 'kind'],
    where: changesIn(from, to, kinds),
    orderBy: { revision: 'asc' },
  });
  const raw = bulk.repeated(client);
  const numbers = (await raw.$queryRaw`SELECT "number" FROM "Revision"
    WHERE "number" > ${from} AND "number" <= ${to} AND "format" = ${FORMAT}`) as {
    number: number | bigint;
  }[];
  const inOurFormat = new Set(numbers.map(({ number }) => Number(number)));
  const outcomes: EntityChange[] = [];
  for (const { revision, kind } of groups) {
    const entityOf = (json: string): Entity =>
      inOurFormat.has(revision) ? JSON.parse(json) : storedEntity(kind as Kind, JSON.parse(json));
    for (let last: string | undefined = ''; last !== undefined; ) {
      const rows = (await raw.$queryRaw`SELECT "key", "after" FROM "EntityChange"
        WHERE "revision" = ${revision} AND "kind" = ${kind} AND "key" > ${last}
        ORDER BY "key" LIMIT ${CHANGES_PER_READ}`) as { key: string; after: string | null }[];
      for (const { key, after } of rows)
        outcomes.push({ kind, key, after: after === null ? undefined : entityOf(after) } as EntityChange);
      last = rows[CHANGES_PER_READ - 1]?.key;
      if (last !== undefined) await nextTurn();
    }
  }
  return outcomes;
}

/** Whether those revisions have more than `most` changes, at a cost that does not grow with how many more. */
export async function hasMoreChanges(
  client: Client,
  most: number,
  from: number,
  to: number,
  kinds?: readonly Kind[],
): Promise<boolean> {
  return (await client.entityChange.count({ where: changesIn(from, to, kinds), take: most + 1 })) > most;
}

export function changeOf({
  kind,
  key,
  before,
  after,
  imported = null,
}: Record<'kind' | 'key', string> &
  Record<'before' | 'after', string | null> & { imported?: boolean | null }): EntityChange {
  const entity = (json: string | null): Entity | undefined =>
    json === null ? undefined : storedEntity(kind as Kind, JSON.parse(json));
  return {
    kind,
    key,
    before: entity(before),
    after: entity(after),
    ...(imported !== null && { imported }),
  } as EntityChange;
}

interface RevisionOfEntity {
  revision: Revision;
  changes: EntityChange[];
}

/** The revisions that changed an entity of one of these kinds, newest first from `newest` down, and how many there are in all. */
export async function readEntityHistory(
  client: Client,
  { kinds, key }: { kinds: readonly Kind[]; key: string },
  newest: number,
  most: number,
): Promise<{ entries: RevisionOfEntity[]; total: number }> {
  const where = { kind: { in: [...kinds] }, key, ...(await committedChanges(client)) };
  const touched = await client.entityChange.findMany({
    where,
    select: { revision: true },
    orderBy: { revision: 'desc' },
  });
  const numbers = [...new Set(touched.map(({ revision }) => revision))];
  const entries: RevisionOfEntity[] = [];
  for (const chunk of chunksOf(numbers.filter((number) => number <= newest).slice(0, most), IDS_PER_QUERY)) {
    const rows = await client.revision.findMany({
      where: { number: { in: [...chunk] } },
      include: { changes: { where, orderBy: { kind: 'asc' } } },
      orderBy: { number: 'desc' },
    });
    entries.push(
      ...rows.map(({ changes, ...row }) => ({ revision: revisionOf(row), changes: changes.map(changeOf) })),
    );
  }
  return { entries, total: numbers.length };
}

/** An entity as it last was, and whether whoever deleted it had GOVERN. */
export interface DeletedEntity<K extends Kind> {
  entity: Entity<K>;
  governed: boolean;
}

/** The last deletion of each of these ids that has had one. */
export async function readDeletions<K extends Kind>(
  client: Client,
  kind: K,
  ids: readonly string[],
): Promise<Map<string, DeletedEntity<K>>> {
  const deletions = new Map<string, DeletedEntity<K>>();
  for (const chunk of chunksOf(ids, IDS_PER_QUERY)) {
    const rows = await client.entityChange.findMany({
      where: { kind, key: { in: [...chunk] }, after: null, inRevision: IS_COMMITTED },
      select: { key: true, before: true, inRevision: { select: { governed: true } } },
      orderBy: { revision: 'asc' },
    });
    for (const { key, before, inRevision } of rows) {
      if (before === null) continue;
      deletions.set(key, { entity: storedEntity(kind, JSON.parse(before)) as Entity<K>, ...inRevision });
    }
  }
  return deletions;
}

/** The actor with an id as a revision had it, if that listed one. */
type ActorsAt = (id: string, revision: number) => Actor | undefined;

/** Answers for these ids only, and so need not rebuild any revision. */
export async function readActorVersions(client: Client, ids: readonly string[]): Promise<ActorsAt> {
  const versions = new Map<string, { revision: number; actor: Actor | undefined }[]>();
  for (const chunk of chunksOf(ids, KEYS_PER_QUERY)) {
    const rows = await client.entityChange.findMany({
      where: { kind: 'actors', key: { in: [...chunk] }, inRevision: IS_COMMITTED },
      select: { key: true, revision: true, after: true },
    });
    for (const { key, revision, after } of rows.sort((a, b) => b.revision - a.revision)) {
      const version = { revision, actor: after === null ? undefined : (JSON.parse(after) as Actor) };
      if (!versions.get(key)?.push(version)) versions.set(key, [version]);
    }
  }
  return (id, revision) => versions.get(id)?.find((version) => version.revision <= revision)?.actor;
}
