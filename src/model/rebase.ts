// Changes that were made to an earlier model, laid over the current one key by key. A key that both sides
// changed is a conflict. Proposals and reverts both work so.

import { isDeepStrictEqual } from 'node:util';
import { applyChanges, type EntityChange, identityOf } from './changes.js';
import type { Entity, Kind, Model } from './model.js';
import { parseEntity } from './parse.js';
import type { Problem } from './problem.js';
import { withViewsPruned } from './prune-views.js';
import { quote } from './text.js';
import { inDoubt } from './touched.js';
import { mention } from './validation/finding.js';
import { findingsIn } from './validation/rules.js';

export interface Conflict {
  kind: Kind;
  key: string;
  /** The entity's key that both sides changed; none if the conflict is over the whole of it. */
  field?: string;
  /** The two sides merge, but into something that is not valid. */
  isFault: boolean;
  message: string;
  /** The change that was to be made; a fault may lie in an entity that has none. */
  change?: EntityChange;
  current?: Entity;
}

export interface Rebased {
  /** With conflicts it has the changed side of each, and may not be valid. */
  model: Model;
  conflicts: Conflict[];
}

type Keyed = Record<string, unknown>;

export function rebase(changes: readonly EntityChange[], current: Model): Rebased {
  const conflicts: Conflict[] = [];
  const faults: Conflict[] = [];
  const merged = changes.flatMap((change): { kind: Kind; key: string; after?: Entity }[] => {
    const { kind, key, before, after } = change;
    const entity = current[kind].get(key);
    if (isDeepStrictEqual(entity, after)) return [];
    if (isDeepStrictEqual(entity, before)) return [change];
    conflicts.push(...conflictsOf(change, entity));
    if (!before || !after || !entity) return [change];
    const both = withKeysOf(after, changedKeys(before, after), entity);
    const parsed = parseEntity(kind, both, []);
    for (const { message } of parsed.faults)
      faults.push({
        kind,
        key,
        isFault: true,
        message: `${mention(kind, key)}: ${message}`,
        change,
        current: entity,
      });
    return [{ kind, key, after: parsed.faults.length > 0 ? after : parsed.entity }];
  });
  const model = withViewsPruned(applyChanges(current, merged), current, () => undefined);
  if (conflicts.length + faults.length > 0)
    return { model: inDoubt(model), conflicts: [...conflicts, ...faults] };

  const findings = findingsIn(model, current);
  const byIdentity = new Map(
    findings.length > 0 ? changes.map((change) => [identityOf(change), change]) : [],
  );
  return {
    model: findings.length > 0 ? inDoubt(model) : model,
    conflicts: findings.map(({ kind, key, message }) => ({
      kind,
      key,
      isFault: true,
      message,
      change: byIdentity.get(identityOf({ kind, key })),
      current: current[kind].get(key),
    })),
  };
}

/** Where one change meets what has become of its entity since. */
export function conflictsOf(change: EntityChange, current: Entity | undefined): Conflict[] {
  const { kind, key, before, after } = change;
  if (isDeepStrictEqual(current, before) || isDeepStrictEqual(current, after)) return [];
  const conflict = (complaint: string, field?: string): Conflict => ({
    kind,
    key,
    field,
    isFault: false,
    message: `${mention(kind, key)} ${complaint}.`,
    change,
    current,
  });
  if (!before) return [conflict('is to be added, but the model has one by now')];
  if (!after) return [conflict('is to be deleted, but has been changed since')];
  if (!current) return [conflict('is to be changed, but has been deleted since')];
  const [theirs, differing] = [changedKeys(before, current), changedKeys(after, current)];
  return changedKeys(before, after)
    .filter((field) => theirs.includes(field) && differing.includes(field))
    .map((field) => conflict(`has been given another ${quote(field)} since`, field));
}

export function conflictProblems(conflicts: readonly Conflict[]): Problem[] {
  return conflicts.map(({ message }) => ({ code: 'CONFLICT', message }));
}

export function changedKeys(one: Keyed, other: Keyed): string[] {
  return Object.keys({ ...one, ...other }).filter((key) => !isDeepStrictEqual(one[key], other[key]));
}

/** `rest`, but with some keys as `source` has or lacks them. */
export function withKeysOf<Whole extends Keyed>(source: Keyed, keys: readonly string[], rest: Whole): Whole {
  const entries = Object.keys({ ...rest, ...source }).map((key) => [
    key,
    (keys.includes(key) ? source : rest)[key],
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
