import { type Budget, spend } from './budget.js';
import { all, any, type Formula, NOTHING, not } from './formula.js';
import { type NamedSet, pointIn } from './pieces.js';
import type { Ground } from './rule-sets.js';
import { contains } from './search.js';
import { boxOf, type Point, type Slice } from './space.js';

/** Sets of requests, each with a key. */
export interface Parts<Key> {
  keysIn(slice: Slice): readonly Key[];
  setOf(slice: Slice, key: Key): Formula;
  /** For all that `setOf` reads, beyond what the set to be covered does. */
  nameOf(key: Key): string;
}

/** Parts that hold all of a set. If not `eachAlone`, they do so together, and none can be spared. */
export interface Cover<Key> {
  keys: Key[];
  eachAlone: boolean;
}

/**
 * The parts that hold every request of a set, now and later: none for an empty set, and undefined if all of
 * them do not. Where there is a choice, the preferred ones are taken first, and then the large ones.
 * `around` is a simpler set that holds the `whole`, and is tried first.
 */
export function findCover<Key>(
  ground: Ground,
  { whole, around }: { whole: NamedSet; around?: NamedSet },
  { keysIn, setOf, nameOf }: Parts<Key>,
  budget: Budget,
  isPreferred: (key: Key) => boolean = () => false,
): Cover<Key> | undefined {
  const { slices } = ground.space;
  const outside = (set: NamedSet, keys: readonly Key[], slice: Slice): Point | undefined => {
    const setIn = (): Formula => {
      if (set.setIn(slice) === NOTHING) return NOTHING;
      spend(budget, keys.length);
      return all([set.setIn(slice), not(any(keys.map((key) => setOf(slice, key))))]);
    };
    const name = `${set.name} outside ${keys.map(nameOf).join()}`;
    return pointIn(ground, { reads: set.reads, name, setIn }, slice, 'always', budget);
  };
  const escaping = (keys: readonly Key[], slice: Slice): Point | undefined =>
    around && keys.length > 0 && !outside(around, keys, slice) ? undefined : outside(whole, keys, slice);

  let keys: Key[] = [];
  for (const [position, slice] of slices.entries()) {
    for (let point = escaping(keys, slice); point; point = escaping(keys, slice)) {
      const box = boxOf(ground.space, point);
      const holding = keysIn(slice)
        .map((key): [Key, Formula] => [key, setOf(slice, key)])
        .filter(([, part]) => part !== NOTHING && contains(part, box, budget));
      if (keys.length === 0) {
        const left = slices.slice(position);
        const alone = holding
          .map(([key]) => key)
          .filter((key) => !left.some((each) => escaping([key], each)));
        if (alone.length > 0) return { keys: alone, eachAlone: true };
      }
      const weight = ([key, part]: [Key, Formula]): number => Number(isPreferred(key)) + part.share;
      const [best] = holding.sort((a, b) => weight(b) - weight(a));
      if (!best) return undefined;
      keys.push(best[0]);
    }
  }
  for (const key of keys.toSorted((a, b) => Number(isPreferred(a)) - Number(isPreferred(b)))) {
    const others = keys.filter((other) => other !== key);
    if (!slices.some((slice) => setOf(slice, key) !== NOTHING && escaping(others, slice))) keys = others;
  }
  return { keys, eachAlone: false };
}
