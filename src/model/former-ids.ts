import { changedKeys } from './changed-keys.js';
import { indexBy } from './graph.js';
import { memoise } from './memo.js';

/** The kinds that consent events name. Events outlive a change of id, so these may list `formerIds`. */
export const RENAMEABLE_KINDS = ['purposes', 'dataProducts'] as const;
export type RenameableKind = (typeof RENAMEABLE_KINDS)[number];

export interface Renameable {
  id: string;
  formerIds?: readonly string[];
}

/** Every id by which a consent event names a purpose or a product, the current one first. */
export const idsOf = memoise(({ id, formerIds = [] }: Renameable): readonly string[] => [id, ...formerIds]);

/**
 * The current ids of what an id names: itself if it is current, and otherwise all that list it as a former id.
 * After a split those are several, and an event counts for each. For an unknown id there are none.
 */
export const currentIdsIn = memoise(
  (entities: ReadonlyMap<string, Renameable>): ((id: string) => readonly string[]) => {
    const claimants = indexBy(entities.values(), ({ formerIds = [] }) => formerIds);
    return (id) => (entities.has(id) ? [id] : claimants(id).map((entity) => entity.id));
  },
);

/** As `currentIdsIn`, but an id that the model has dropped stands for itself, since events outlive what they name. */
export function idsNamedBy(entities: ReadonlyMap<string, Renameable>, id: string): readonly string[] {
  const current = currentIdsIn(entities)(id);
  return current.length > 0 ? current : [id];
}

/** Every id by which a consent event names any of some purposes or products. */
export function idsOfAll(entities: ReadonlyMap<string, Renameable>, ids: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const id of ids) {
    all.add(id);
    for (const former of entities.get(id)?.formerIds ?? []) all.add(former);
  }
  return all;
}

/** The ids, current or former, that name something in `entities` and nothing in `others`. */
export function idsOnlyIn(
  entities: ReadonlyMap<string, Renameable>,
  others: ReadonlyMap<string, Renameable>,
): string[] {
  if (entities === others) return [];
  const differing = changedKeys(others, entities).filter((id) => entities.has(id));
  return [...idsOfAll(entities, differing)]
    .filter((id) => !others.has(id) && currentIdsIn(others)(id).length === 0)
    .sort();
}

/** The former ids that something which stays, under whatever id, would not list any more. */
export function droppedFormerIds(
  before: ReadonlyMap<string, Renameable>,
  after: ReadonlyMap<string, Renameable>,
): Set<string> {
  const dropped = new Set<string>();
  for (const { id, formerIds } of before === after ? [] : before.values()) {
    const successors = formerIds ? currentIdsIn(after)(id) : [];
    if (successors.length === 0) continue;
    const kept = idsOfAll(after, successors);
    for (const former of formerIds ?? []) if (!kept.has(former)) dropped.add(former);
  }
  return dropped;
}
