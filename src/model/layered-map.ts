import { memoise, memoiseByValue } from './memo.js';

/** Beyond so many, the changes cost more to copy with each version than to merge once. */
const MOST_CHANGES = 2_000;

const GONE = Symbol('A LayeredMap cannot be cloned, or sent to another thread. Send its toMap().');

/** What has become of a key. One that is `added` stands last, as it does in a `Map`, even if the base has it too. */
type Change<Value> = { value: Value; added: boolean } | typeof GONE;

/**
 * An immutable map whose next version shares all but the changes with it. It reads just like the `Map` that the same
 * writes would make, in the same order. No value is undefined.
 */
export class LayeredMap<Key, Value> implements ReadonlyMap<Key, Value> {
  /** `structuredClone` refuses a symbol, where it would otherwise give an empty object without a word. */
  readonly unclonable = GONE;
  readonly #base: ReadonlyMap<Key, Value>;
  #changes = new Map<Key, Change<Value>>();
  #size: number;

  /** The map may not change again. */
  constructor(base: ReadonlyMap<Key, Value>) {
    this.#base = base;
    this.#size = base.size;
  }

  get size(): number {
    return this.#size;
  }

  get(key: Key): Value | undefined {
    const change = this.#changes.get(key);
    if (change === undefined) return this.#base.get(key);
    return change === GONE ? undefined : change.value;
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  /** An entry whose value is undefined deletes its key. */
  with(entries: Iterable<readonly [Key, Value | undefined]>): LayeredMap<Key, Value> {
    const writes = [...entries];
    if (this.#changes.size + writes.length > MOST_CHANGES) return new LayeredMap(copyWith(this, writes));
    const next = new LayeredMap(this.#base);
    next.#changes = new Map(this.#changes);
    next.#size = this.#size;
    for (const [key, value] of writes) next.#write(key, value);
    return next;
  }

  #write(key: Key, value: Value | undefined): void {
    const [had, earlier] = [this.has(key), this.#changes.get(key)];
    if (!had) this.#changes.delete(key);
    const added = !had || (typeof earlier === 'object' && earlier.added);
    this.#changes.set(key, value === undefined ? GONE : { value, added });
    this.#size += Number(value !== undefined) - Number(had);
  }

  toMap(): ReadonlyMap<Key, Value> {
    return this.#changes.size === 0 ? this.#base : new Map(this);
  }

  forEach(visit: (value: Value, key: Key, map: ReadonlyMap<Key, Value>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }

  keys(): MapIterator<Key> {
    return this.#patched(this.#base.keys(), (key) => key);
  }

  values(): MapIterator<Value> {
    return this.#patched(this.#base.values(), (_, value) => value);
  }

  entries(): MapIterator<[Key, Value]> {
    return this.#patched(this.#base.entries(), (key, value) => [key, value]);
  }

  [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries();
  }

  #patched<Item>(ofBase: MapIterator<Item>, itemOf: (key: Key, value: Value) => Item): MapIterator<Item> {
    if (this.#changes.size === 0) return ofBase;
    const [replaced, added] = [new Map<number, Item | typeof GONE>(), [] as Item[]];
    for (const [key, change] of this.#changes) {
      const isInPlace = change !== GONE && !change.added;
      if (change !== GONE && change.added) added.push(itemOf(key, change.value));
      if (this.#base.has(key))
        replaced.set(positionIn(this.#base)(key), isInPlace ? itemOf(key, change.value) : GONE);
    }
    return spliced(ofBase, replaced, added);
  }
}

/** Counting positions is several times as fast as looking each key up among the changes. */
function* spliced<Item>(
  items: Iterable<Item>,
  replaced: ReadonlyMap<number, Item | typeof GONE>,
  added: readonly Item[],
): MapIterator<Item> {
  let position = 0;
  for (const item of items) {
    const other = replaced.get(position++);
    if (other !== GONE) yield other === undefined ? item : other;
  }
  yield* added;
}

const positionIn = memoise((map: ReadonlyMap<unknown, unknown>) => {
  const [keys, values] = [[...map.keys()], [...map.values()]];
  return memoiseByValue((key: unknown) => {
    // Objects are told apart without reading them, which keys are not.
    const position = values.indexOf(map.get(key));
    return keys[position] === key ? position : keys.indexOf(key);
  });
});

/** A plain copy of a map, with some writes. An entry whose value is undefined deletes its key. */
export function copyWith<Key, Value>(
  map: ReadonlyMap<Key, Value>,
  writes: Iterable<readonly [Key, Value | undefined]>,
): Map<Key, Value> {
  const copy = new Map(map);
  for (const [key, value] of writes) {
    if (value === undefined) copy.delete(key);
    else copy.set(key, value);
  }
  return copy;
}
