import type { EntityChange } from '../../model/changes.js';
import type { Actor, Entity, Kind } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { type Client, chunksOf, KEYS_PER_QUERY, type Row } from '../database.js';
import type { Revision as RevisionRow } from '../generated/sqlite/client.js';
import type { Writing } from '../writing.js';
import { storedEntity } from './read-tables.js';
import { CHANGES_PER_WRITE, writeTables } from './write-tables.js';

export const IDS_PER_QUERY = 500;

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

/** Gives the new revision's number. */
export async function appendRevision(
  writing: Writing,
  changes: readonly EntityChange[],
  origin: RevisionOrigin,
): Promise<number> {
  const { transaction, bulk, head, now } = writing;
  const revision = ++head.revision;
  await transaction.revision.create({ data: { number: revision, committedAt: now, ...origin } });
  await insertChanges(writing, 'EntityChange', { revision }, changes);
  await writeTables(transaction, bulk, changes);
  return revision;
}

/** A row for each change, with the columns that say whose it is. `changeOf` reads one back. */
export async function insertChanges(
  { transaction, bulk }: Writing,
  table: 'EntityChange' | 'ProposedChange',
  owner: Row,
  changes: readonly EntityChange[],
): Promise<void> {
  for (const chunk of chunksOf(changes, CHANGES_PER_WRITE)) {
    const rows = chunk.map(({ kind, key, before, after, imported }) => ({
      ...owner,
      kind,
      key,
      before: JSON.stringify(before),
      after: JSON.stringify(after),
      imported,
    }));
    await bulk.insert(transaction, table, rows);
  }
}

/** Newest first, from `newest` down. */
export async function readRevisions(client: Client, newest: number, most: number): Promise<Revision[]> {
  const rows = await client.revision.findMany({
    where: { number: { lte: newest } },
    orderBy: { number: 'desc' },
    take: most,
  });
  return rows.map(revisionOf);
}

/** The number of the revision that was current at an instant; 0 before the first. */
export async function readRevisionAt(client: Client, time: Instant): Promise<number> {
  const row = await client.revision.findFirst({
    where: { committedAt: { lte: time } },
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
    for (const row of await client.revision.findMany({ where: { number: { in: [...chunk] } } }))
      revisions.set(row.number, revisionOf(row));
  return revisions;
}

function revisionOf(row: RevisionRow): Revision {
  return {
    ...row,
    committedAt: Number(row.committedAt),
    message: row.message ?? undefined,
    proposal: row.proposal ?? undefined,
    approvedBy: row.approvedBy ?? undefined,
  };
}

/** The changes of the revisions after `from` up to `to`, oldest first. */
export async function readChanges(
  client: Client,
  from: number,
  to: number,
  kinds?: readonly Kind[],
): Promise<EntityChange[]> {
  const rows = await client.entityChange.findMany({
    where: { revision: { gt: from, lte: to }, ...(kinds && { kind: { in: [...kinds] } }) },
    orderBy: { revision: 'asc' },
  });
  return rows.map(changeOf);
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
  const where = { kind: { in: [...kinds] }, key };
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
      where: { kind, key: { in: [...chunk] }, after: null },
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
      where: { kind: 'actors', key: { in: [...chunk] } },
      select: { key: true, revision: true, after: true },
    });
    for (const { key, revision, after } of rows.sort((a, b) => b.revision - a.revision)) {
      const version = { revision, actor: after === null ? undefined : (JSON.parse(after) as Actor) };
      if (!versions.get(key)?.push(version)) versions.set(key, [version]);
    }
  }
  return (id, revision) => versions.get(id)?.find((version) => version.revision <= revision)?.actor;
}
