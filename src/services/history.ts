import { isDeepStrictEqual } from 'node:util';
import DataLoader from 'dataloader';
import { changesBetween, type EntityChange } from '../model/changes.js';
import { memoise } from '../model/memo.js';
import { byKind, type Kind } from '../model/model.js';
import type { Origins } from '../model/source.js';
import type { Instant } from '../model/time.js';
import {
  type Revision,
  readChanges,
  readEntityHistory,
  readRevisions,
  readRevisionsNumbered,
} from '../store/model/revisions.js';
import { type Caller, requireScope } from './caller.js';
import { type Impact, impactOf } from './impact.js';
import { type ModelHandle, openModel } from './model-handle.js';
import type { Repository } from './repository.js';

export interface ChangeCount {
  kind: Kind;
  added: number;
  changed: number;
  deleted: number;
}

/** Anyone who makes a change may see how large it is; what it holds needs READ. */
export interface ModelDiff {
  counts: ChangeCount[];
  /** Of a change that is being made: what its documents say. */
  origins?: Origins;
  readChanges(): readonly EntityChange[];
  readImpact(): Promise<Impact>;
  readSides: Sides;
}

/** Earlier models have to be rebuilt, so they are opened only for those who need them. */
type Sides = () => Promise<[before: ModelHandle, after: ModelHandle]>;

export function once<Value>(work: () => Promise<Value>): () => Promise<Value> {
  let value: Promise<Value> | undefined;
  return () => {
    value ??= work();
    return value;
  };
}

function sidesOfRevision(repository: Repository, caller: Caller, revision: number, time?: Instant): Sides {
  return async () => [
    await openModel(repository, caller, revision - 1, time),
    await openModel(repository, caller, revision, time),
  ];
}

export function countChanges(changes: readonly EntityChange[]): ChangeCount[] {
  const counts = byKind((kind) => ({ kind, added: 0, changed: 0, deleted: 0 }));
  for (const { kind, before, after } of changes)
    counts[kind][!before ? 'added' : after ? 'changed' : 'deleted']++;
  return Object.values(counts).filter(({ added, changed, deleted }) => added + changed + deleted > 0);
}

export function diffOf(
  repository: Repository,
  caller: Caller,
  changes: readonly EntityChange[],
  sides: Sides,
  counts = countChanges(changes),
): ModelDiff {
  let impact: Promise<Impact> | undefined;
  const readSides = once(sides);
  return {
    counts,
    readSides,
    readChanges() {
      requireScope(caller, 'READ');
      return changes;
    },
    readImpact() {
      impact ??= readSides().then(([before, after]) => impactOf(repository, before, after));
      return impact;
    },
  };
}

/** Up to `most` revisions, newest first, from the one before `before`. */
export async function listRevisions(
  { store }: Repository,
  caller: Caller,
  page: { before: number | undefined; most: number },
): Promise<{ revisions: Revision[]; total: number }> {
  requireScope(caller, 'READ');
  const total = (await store.present()).snapshot.revision;
  const newest = Math.min(total, (page.before ?? Infinity) - 1);
  return { revisions: await readRevisions(store.database.reader, newest, page.most), total };
}

/** Those that the items of one page ask for are read together. */
const revisionLoaderOf = memoise(
  ({ store }: Repository) =>
    new DataLoader<number, Revision | undefined>(
      async (numbers) => {
        const found = await readRevisionsNumbered(store.database.reader, numbers);
        return numbers.map((number) => found.get(number));
      },
      { cache: false },
    ),
);

export async function findRevision(
  repository: Repository,
  caller: Caller,
  number: number,
): Promise<Revision | undefined> {
  requireScope(caller, 'READ');
  return revisionLoaderOf(repository).load(number);
}

/** What a revision did at the time, which leaves out all that the clock has done since. */
export async function impactOfRevision(
  repository: Repository,
  caller: Caller,
  { number, committedAt }: Revision,
): Promise<Impact> {
  return impactOf(repository, ...(await sidesOfRevision(repository, caller, number, committedAt)()));
}

export async function diffOfRevision(
  repository: Repository,
  caller: Caller,
  revision: number,
): Promise<ModelDiff> {
  requireScope(caller, 'READ');
  const changes = await readChanges(repository.store.database.reader, revision - 1, revision);
  return diffOf(repository, caller, changes, sidesOfRevision(repository, caller, revision));
}

export interface EntityRevision {
  revision: Revision;
  diff: ModelDiff;
}

/** Like `listRevisions`, for those that changed one entity. Each diff holds that entity alone. */
export async function listEntityHistory(
  repository: Repository,
  caller: Caller,
  entity: { kinds: readonly Kind[]; key: string },
  page: { before: number | undefined; most: number },
): Promise<{ entries: EntityRevision[]; total: number }> {
  requireScope(caller, 'READ');
  const newest = (page.before ?? Infinity) - 1;
  const { entries, total } = await readEntityHistory(
    repository.store.database.reader,
    entity,
    newest,
    page.most,
  );
  return {
    entries: entries.map(({ revision, changes }) => ({
      revision,
      diff: diffOf(repository, caller, changes, sidesOfRevision(repository, caller, revision.number)),
    })),
    total,
  };
}

/**
 * The revision that made a waiver what it is in this model, and who approved or wrote that. What the waiver itself
 * calls its approver is only text.
 */
export async function approvalOfWaiver(
  { store }: Repository,
  { model, revision: newest }: ModelHandle,
  key: string,
): Promise<{ by: string; revision: Revision } | undefined> {
  const [last] = (await readEntityHistory(store.database.reader, { kinds: ['waivers'], key }, newest, 1))
    .entries;
  if (!last || !isDeepStrictEqual(last.changes[0]?.after, model.waivers.get(key))) return undefined;
  return { by: last.revision.approvedBy ?? last.revision.author, revision: last.revision };
}

export async function diffBetween(
  repository: Repository,
  caller: Caller,
  from: number,
  to?: number,
): Promise<ModelDiff> {
  const [before, after] = [
    await openModel(repository, caller, from),
    await openModel(repository, caller, to),
  ];
  return diffOf(repository, caller, changesBetween(before.model, after.model), async () => [before, after]);
}
