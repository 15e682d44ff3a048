// Indexes of one kind's entities, which an edit patches instead of building them again.
import { memoiseAcrossEdits } from './across-edits.js';
import { groupBy } from './graph.js';
import { LayeredMap } from './layered-map.js';
import { memoise } from './memo.js';
import type { Entity, Kind, Model } from './model.js';
import { compareText } from './text.js';
import { WatchedMap } from './watched.js';

type Order<Item> = (a: Item, b: Item) => number;

const NONE: readonly never[] = [];

/**
 * From each key to the entities that have it, in the order of `compare`, which must tell any two apart. `keysOf` may
 * read nothing but the entity. A list that an edit leaves alone stays the same object.
 */
export function indexOf<K extends Kind, Key>(
  kind: K,
  keysOf: (entity: Entity<K>) => Iterable<Key | undefined>,
  compare: Order<Entity<K>> = usualOrder(kind),
): (entities: Model[K]) => (key: Key) => readonly Entity<K>[] {
  type Lists = LayeredMap<Key, readonly Entity<K>[]>;
  const entitiesIn = (model: Pick<Model, K>): ReadonlyMap<string, Entity<K>> => model[kind];

  const listsIn = memoiseAcrossEdits<K, Lists>(
    [kind],
    (model) => {
      const lists = groupBy(entitiesIn(model).values(), keysOf);
      // A list that has grown has room to spare, and its copy has none.
      for (const [key, list] of lists) if (list.length > 1) lists.set(key, list.toSorted(compare));
      return new LayeredMap(lists);
    },
    (earlier, { before, after, changed }) => {
      const [gone, come] = [before, after].map((model) =>
        groupBy(changed[kind].flatMap((key) => entitiesIn(model).get(key) ?? []) as Entity<K>[], keysOf),
      ) as [Map<Key, Entity<K>[]>, Map<Key, Entity<K>[]>];
      return earlier.with(
        [...new Set([...gone.keys(), ...come.keys()])].map((key) => {
          const list = patchedList(
            earlier.get(key) ?? NONE,
            gone.get(key) ?? NONE,
            come.get(key) ?? NONE,
            compare,
          );
          return [key, list.length > 0 ? list : undefined];
        }),
      );
    },
  );

  const indexFor = memoise((entities: Model[K]) => {
    const lists = listsIn({ [kind]: entities } as Pick<Model, K>);
    return (key: Key) => lists.get(key) ?? NONE;
  });
  return (entities) =>
    entities instanceof WatchedMap
      ? (key) => indexFor(entities.readAt(key, keysOf) as Model[K])(key)
      : indexFor(entities);
}

/** A copy of a sorted list, without some of its items and with others. `compare` must tell any two apart. */
export function patchedList<Item>(
  sorted: readonly Item[],
  gone: readonly Item[],
  come: readonly Item[],
  compare: Order<Item>,
): Item[] {
  const placeOf = (item: Item): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(sorted[middle] as Item, item) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const steps = [
    ...come.toSorted(compare).map((item) => ({ place: placeOf(item), item, comes: true })),
    ...gone.map((item) => ({ place: placeOf(item), item, comes: false })),
  ].sort((a, b) => a.place - b.place);
  const list: Item[] = [];
  let next = 0;
  for (const { place, item, comes } of steps) {
    while (next < place) list.push(sorted[next++] as Item);
    if (comes) list.push(item);
    else next++;
  }
  while (next < sorted.length) list.push(sorted[next++] as Item);
  return list;
}

function usualOrder<K extends Kind>(kind: K): Order<Entity<K>> {
  return (kind === 'traces' ? byEnds : byId) as Order<Entity<K>>;
}

const byId: Order<{ id: string }> = (a, b) => compareText(a.id, b.id);

const byEnds: Order<Entity<'traces'>> = (a, b) =>
  compareText(a.requirement, b.requirement) ||
  compareText(a.component, b.component) ||
  compareText(a.predicate ?? '', b.predicate ?? '');
