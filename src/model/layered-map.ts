/** Beyond so many, the changes cost more to copy with each version than to merge once. */
const MOST_CHANGES = 2_000;

/** An immutable map for look-ups, whose next version shares all but the changes with it. No value is undefined. */
export class LayeredMap<Key, Value> {
  readonly #base: ReadonlyMap<Key, Value>;
  readonly #changes: ReadonlyMap<Key, Value | undefined>;

  /** Neither map may change again. */
  constructor(base: ReadonlyMap<Key, Value>, changes: ReadonlyMap<Key, Value | undefined> = new Map()) {
    this.#base = base;
    this.#changes = changes;
  }

  get(key: Key): Value | undefined {
    return this.#changes.size > 0 && this.#changes.has(key) ? this.#changes.get(key) : this.#base.get(key);
  }

  /** An entry whose value is undefined deletes its key. */
  with(entries: Iterable<readonly [Key, Value | undefined]>): LayeredMap<Key, Value> {
    const changes = new Map(this.#changes);
    for (const [key, value] of entries) changes.set(key, value);
    if (changes.size <= MOST_CHANGES) return new LayeredMap(this.#base, changes);
    const merged = new Map(this.#base);
    for (const [key, value] of changes) {
      if (value === undefined) merged.delete(key);
      else merged.set(key, value);
    }
    return new LayeredMap(merged);
  }
}
