import { unwatched, WatchedMap } from './watched.js';

/**
 * Caches a function of an immutable object for as long as that object lives. Revisions share the
 * collections that they did not change, so an index keyed on a collection outlasts a revision.
 */
export function memoise<Key extends object, Value>(build: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return function cached(key): Value {
    let value = cache.get(key);
    if (value === undefined) {
      if (key instanceof WatchedMap) return cached(unwatched(key));
      value = build(key);
      cache.set(key, value);
    }
    return value;
  };
}

/** The same for a function of some of an object's parts. Objects that share those parts share the answer. */
export function memoiseByParts<Whole extends Record<keyof Whole, object>, Part extends keyof Whole, Value>(
  parts: readonly Part[],
  build: (whole: Pick<Whole, Part>) => Value,
): (whole: Pick<Whole, Part>) => Value {
  interface Branch {
    next: (part: object) => Branch;
    value?: Value;
  }
  const branch = (): Branch => ({ next: memoise(branch) });
  const root = branch();
  return (whole) => {
    const leaf = parts.reduce((found, part) => found.next(whole[part]), root);
    // Given only the parts, the answer cannot keep the rest alive.
    leaf.value ??= build(
      Object.fromEntries(parts.map((part) => [part, unwatched(whole[part])])) as Pick<Whole, Part>,
    );
    return leaf.value;
  };
}

/**
 * Caches a function of a value from a bounded set, such as the ids of a model. For values that callers
 * choose, give `most`: a cache that has grown so large starts again.
 */
export function memoiseByValue<Key, Value>(build: (key: Key) => Value, most = Infinity): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      value = build(key);
      if (cache.size >= most) cache.clear();
      cache.set(key, value);
    }
    return value;
  };
}

/** Works a value out when it is first asked for. */
export function lazily<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= build());
}
