import { isDeepStrictEqual } from 'node:util';
import { changedKeys, noteCopy } from './changed-keys.js';
import { groupBy } from './graph.js';
import { KIND_DEFINITIONS } from './kinds/registry.js';
import { copyWith, LayeredMap } from './layered-map.js';
import { byKind, type Entity, KINDS, type Kind, type Model } from './model.js';
import { compareText } from './text.js';
import type { Instant } from './time.js';

type Collection = ReadonlyMap<string, Entity>;

/**
 * An addition has no `before`, and a deletion no `after`. `imported` says whether an outside source made the change
 * or somebody here; it is missing if both had a part, or if that was not recorded.
 */
export type EntityChange<K extends Kind = Kind> = {
  [Each in K]: { kind: Each; key: string; before?: Entity<Each>; after?: Entity<Each>; imported?: boolean };
}[K];

/** A change as it would turn out, whatever documents, deletions or mode led to it. */
export interface IntendedChange {
  before: Model;
  after: Model;
  changes: readonly EntityChange[];
  now: Instant;
}

/** Tells an entity from all others, of whatever kind. */
export function identityOf({ kind, key }: { kind: Kind; key: string }): string {
  return `${kind}:${key}`;
}

/** By kind, then by key. */
export function changesBetween(before: Model, after: Model): EntityChange[] {
  return KINDS.flatMap((kind) => changesOfKind(kind, before[kind], after[kind]));
}

function changesOfKind(kind: Kind, before: Collection, after: Collection): EntityChange[] {
  if (before === after) return [];
  const changes: { kind: Kind; key: string; before?: Entity; after?: Entity }[] = [];
  for (const key of changedKeys(before, after)) {
    const [old, entity] = [before.get(key), after.get(key)];
    if (!isDeepStrictEqual(old, entity))
      changes.push({ kind, key, ...(old && { before: old }), ...(entity && { after: entity }) });
  }
  return changes.sort((a, b) => compareText(a.key, b.key)) as EntityChange[];
}

/** A smaller collection is copied in well under a millisecond. */
const LEAST_LAYERED = 2_000;

/** Puts each `after` in place, in order. Kinds without a change are shared with `model`. */
export function applyChanges(
  model: Model,
  changes: Iterable<{ kind: Kind; key: string; after?: Entity }>,
): Model {
  const result: Record<Kind, Collection> = { ...model };
  for (const [kind, ofKind] of groupBy(changes, (change) => [change.kind])) {
    const before: Collection = model[kind];
    const writes = ofKind.map(({ key, after }) => [key, after] as const);
    // What decisions and proofs read stays plain: it is read at every request, and often sent to another thread.
    const isLayered = before.size >= LEAST_LAYERED && !KIND_DEFINITIONS[kind].readByProofs;
    result[kind] = isLayered
      ? (before instanceof LayeredMap ? before : new LayeredMap(before)).with(writes)
      : copyWith(before, writes);
    noteCopy(
      before,
      result[kind],
      ofKind.map(({ key }) => key),
    );
  }
  return result as Model;
}

/** A model that can be sent to another thread, or given to `structuredClone`. */
export function clonable(model: Model): Model {
  return byKind((kind) => {
    const collection = model[kind];
    return collection instanceof LayeredMap ? collection.toMap() : collection;
  }) as Model;
}
