// Which entities differ between two collections, found at the cost of the difference where one was made from the other.

type Collection = ReadonlyMap<string, unknown>;

/** The making of one collection. It names no collection, so it keeps no earlier one alive. */
interface Step {
  keys: readonly string[];
}

const STEPS_KEPT = 64;
const MOST_KEYS = 5_000;

/** Oldest first, ending with the collection's own. */
const stepsTo = new WeakMap<Collection, readonly Step[]>();

/** Notes that `after` is a copy of `before` in which only these keys were written. Neither may change again. */
export function noteCopy(before: Collection, after: Collection, keys: readonly string[]): void {
  if (keys.length > MOST_KEYS) return;
  const earlier = stepsTo.get(before) ?? [{ keys: [] }];
  stepsTo.set(before, earlier);
  stepsTo.set(after, [...earlier.slice(1 - STEPS_KEPT), { keys }]);
}

/** The keys that were added, deleted or given another object. Undefined unless a few small edits link the two. */
export function editedKeys(before: Collection, after: Collection): string[] | undefined {
  if (before === after) return [];
  const [ours = [], theirs = []] = [stepsTo.get(before), stepsTo.get(after)];
  const shared = ours.findLast((step) => theirs.includes(step));
  if (!shared) return undefined;
  const steps = [ours, theirs].flatMap((each) => each.slice(each.indexOf(shared) + 1));
  return [...new Set(steps.flatMap(({ keys }) => keys))].filter((key) => before.get(key) !== after.get(key));
}

/** The same for any two collections, in no particular order. */
export function changedKeys(before: Collection, after: Collection): string[] {
  const edited = editedKeys(before, after);
  if (edited) return edited;
  const keys: string[] = [];
  for (const [key, entity] of after) if (before.get(key) !== entity) keys.push(key);
  for (const key of before.keys()) if (!after.has(key)) keys.push(key);
  return keys;
}
