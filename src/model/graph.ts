/** Everything that can be reached from `start` in any number of steps, itself included, nearest first. */
export function reachable(start: string, next: (id: string) => Iterable<string>): Set<string> {
  return reachableFromAny([start], next);
}

export function reachableFromAny(
  starts: Iterable<string>,
  next: (id: string) => Iterable<string>,
): Set<string> {
  const found = new Set(starts);
  for (const id of found) for (const neighbour of next(id)) found.add(neighbour);
  return found;
}

/** An index from each key to the items that have it. */
export function indexBy<Item, Key>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<Key | undefined>,
): (key: Key) => readonly Item[] {
  const index = groupBy(items, keysOf);
  return (key) => index.get(key) ?? [];
}

/** The same as a map. An item that has a key twice is listed once. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<Key | undefined>,
): Map<Key, Item[]> {
  const index = new Map<Key, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      if (key === undefined) continue;
      const group = index.get(key);
      if (!group) index.set(key, [item]);
      else if (group.at(-1) !== item) group.push(item);
    }
  }
  return index;
}

const LONGEST_CYCLE = 20;

/**
 * One cycle for each edge that closes one, as the ids along it: the last leads back to the first.
 * Without those closing edges the graph is acyclic. Iterative, so that a long chain is no danger.
 * A long cycle is cut to its first ids and its last, or many of them would take quadratic space.
 */
export function findCycles(ids: Iterable<string>, next: (id: string) => readonly string[]): string[][] {
  const cycles: string[][] = [];
  const finished = new Set<string>();
  const depthOnPath = new Map<string, number>();
  for (const root of ids) {
    if (finished.has(root)) continue;
    const path = [{ id: root, edge: 0 }];
    depthOnPath.set(root, 0);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const target = next(top.id)[top.edge++];
      if (target === undefined) {
        finished.add(top.id);
        depthOnPath.delete(top.id);
        path.pop();
      } else if (depthOnPath.has(target)) {
        const start = depthOnPath.get(target) ?? 0;
        const first = path.slice(start, Math.min(start + LONGEST_CYCLE, path.length) - 1);
        cycles.push([...first.map((step) => step.id), top.id]);
      } else if (!finished.has(target)) {
        depthOnPath.set(target, path.length);
        path.push({ id: target, edge: 0 });
      }
    }
  }
  return cycles;
}
