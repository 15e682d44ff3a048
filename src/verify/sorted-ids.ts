// Lists in order of id, as verdicts and gaps keep them. One that an edit leaves alone stays the same object.
import { isDeepStrictEqual } from 'node:util';

function placeOf<Item>(sorted: readonly Item[], idOf: (item: Item) => string, id: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (idOf(sorted[middle] as Item) < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

const itself = (id: string): string => id;

export function hasId(sorted: readonly string[], id: string): boolean {
  return sorted[placeOf(sorted, itself, id)] === id;
}

/** The ids that only the first list has. */
export function onlyIn(sorted: readonly string[], others: readonly string[]): string[] {
  if (sorted === others) return [];
  let at = 0;
  return sorted.filter((id) => {
    while (at < others.length && others[at] !== id && (others[at] as string) < id) at++;
    return others[at] !== id;
  });
}

/** The list with what `itemFor` gives, or nothing, under each of some ids. Those must be in order too. */
export function withItems<Item>(
  sorted: readonly Item[],
  idOf: (item: Item) => string,
  ids: readonly string[],
  itemFor: (id: string, index: number) => Item | undefined,
): readonly Item[] {
  const pieces: (readonly Item[])[] = [];
  let copied = 0;
  for (const [index, id] of ids.entries()) {
    const [at, item] = [placeOf(sorted, idOf, id), itemFor(id, index)];
    const old = at < sorted.length && idOf(sorted[at] as Item) === id ? sorted[at] : undefined;
    if (old === item || (old && item && isDeepStrictEqual(old, item))) continue;
    pieces.push(sorted.slice(copied, at), item === undefined ? [] : [item]);
    copied = old === undefined ? at : at + 1;
  }
  if (pieces.length === 0) return sorted;
  pieces.push(sorted.slice(copied));
  // `flat` is far slower, and a call takes only so many arguments.
  return pieces.length < 1000 ? ([] as Item[]).concat(...pieces) : pieces.flat();
}

/** The same for a list of ids, with or without each of some. */
export function withIds(
  sorted: readonly string[],
  ids: readonly string[],
  isIn: (id: string, index: number) => boolean,
): readonly string[] {
  return withItems(sorted, itself, ids, (id, index) => (isIn(id, index) ? id : undefined));
}
