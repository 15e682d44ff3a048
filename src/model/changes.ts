import { isDeepStrictEqual } from 'node:util';
import { changedKeys, editedKeys, noteCopy } from './changed-keys.js';
import { type Entity, KINDS, type Kind, type Model } from './model.js';
import { compareText } from './text.js';
import type { Instant } from './time.js';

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

function changesOfKind(
  kind: Kind,
  before: ReadonlyMap<string, Entity>,
  after: ReadonlyMap<string, Entity>,
): EntityChange[] {
  if (before === after) return [];
  const changes: { kind: Kind; key: string; before?: Entity; after?: Entity }[] = [];
  for (const key of changedKeys(before, after)) {
    const [old, entity] = [before.get(key), after.get(key)];
    if (!isDeepStrictEqual(old, entity))
      changes.push({ kind, key, ...(old && { before: old }), ...(entity && { after: entity }) });
  }
  return changes.sort((a, b) => compareText(a.key, b.key)) as EntityChange[];
}

/** Whether `after` is known to be what `applyChanges` makes of `before` and the changes between the two. */
export function isMadeOnlyBy(changes: readonly EntityChange[], before: Model, after: Model): boolean {
  return KINDS.every((kind) => {
    if (before[kind] === after[kind]) return true;
    const ofKind = changes.filter((change) => change.kind === kind);
    // Several additions may stand in another order.
    const added = ofKind.filter((change) => !change.before);
    return (
      ofKind.length > 0 &&
      added.length <= 1 &&
      editedKeys(before[kind], after[kind])?.length === ofKind.length
    );
  });
}

/** Puts each `after` in place, in order. Kinds without a change are shared with `model`. */
export function applyChanges(
  model: Model,
  changes: Iterable<{ kind: Kind; key: string; after?: Entity }>,
): Model {
  const copies: Partial<Record<Kind, Map<string, Entity>>> = {};
  const written: Partial<Record<Kind, string[]>> = {};
  for (const { kind, key, after } of changes) {
    copies[kind] ??= new Map<string, Entity>(model[kind]);
    written[kind] ??= [];
    written[kind].push(key);
    if (after) copies[kind].set(key, after);
    else copies[kind].delete(key);
  }
  for (const kind of KINDS) if (copies[kind]) noteCopy(model[kind], copies[kind], written[kind] ?? []);
  return { ...model, ...copies } as Model;
}
