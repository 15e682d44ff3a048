// A collection that says what is read of it, so that whatever was worked out from it can be kept until that changes.

/** In place of a key, for a read that any change could alter. */
export const EVERY_KEY = Symbol('every key');

/** What an index files an entity under. */
export type KeysOf = (entity: never) => Iterable<unknown>;

/** Is told of each read: of a key of the collection, or with `index` of a key of that index. */
export type Watcher = (key: unknown, index?: KeysOf) => void;

/** Each is made for one reader, so no cache that is keyed on it can answer another without a read. */
export class WatchedMap<Value> implements ReadonlyMap<string, Value> {
  readonly #map: ReadonlyMap<string, Value>;
  readonly #watcher: Watcher;

  constructor(map: ReadonlyMap<string, Value>, watcher: Watcher) {
    this.#map = map;
    this.#watcher = watcher;
  }

  /** The collection itself, of which the caller will read only this key, or only this key of an index. */
  readAt(key: unknown, index?: KeysOf): ReadonlyMap<string, Value> {
    this.#watcher(key, index);
    return this.#map;
  }

  get(key: string): Value | undefined {
    return this.readAt(key).get(key);
  }

  has(key: string): boolean {
    return this.readAt(key).has(key);
  }

  get size(): number {
    return this.readAt(EVERY_KEY).size;
  }

  keys(): MapIterator<string> {
    return this.readAt(EVERY_KEY).keys();
  }

  values(): MapIterator<Value> {
    return this.readAt(EVERY_KEY).values();
  }

  entries(): MapIterator<[string, Value]> {
    return this.readAt(EVERY_KEY).entries();
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  forEach(visit: (value: Value, key: string, map: ReadonlyMap<string, Value>) => void): void {
    this.readAt(EVERY_KEY).forEach(visit);
  }
}

/** A watched collection as itself, which counts as reading all of it. Anything else is given back. */
export function unwatched<Part>(part: Part): Part {
  return part instanceof WatchedMap ? (part.readAt(EVERY_KEY) as Part) : part;
}
