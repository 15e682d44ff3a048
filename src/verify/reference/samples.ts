import { type Budget, spend } from '../sets/budget.js';
import { all, any, type Formula, NOTHING, not } from '../sets/formula.js';
import type { NamedRule } from '../sets/names.js';
import { type Box, contains, search } from '../sets/search.js';
import { type Slice, witnessAt } from '../sets/space.js';
import type { Witness } from '../verdict.js';
import { ruleChanges } from './matchers.js';
import type { ReferenceSets } from './sets.js';

/** About what it costs to put one request to the decision, in steps of the set search. */
export const REPLAY_STEPS = 100;
/** How many other values of one part are tried beside a request. */
const MOST_VALUES = 32;

/**
 * Requests on which a fault would show: those in `near` that one thing alone stops or permits, and those
 * that differ from them in one part. Only the ones in `wanted` are given, and only `forbids` are heeded.
 */
export function* sampleRequests(
  reference: ReferenceSets,
  slice: Slice,
  forbids: readonly NamedRule[],
  { near, wanted }: Record<'near' | 'wanted', Formula>,
  budget: Budget,
): Iterable<Witness> {
  const { space, names } = reference;
  const start = space.time.values[0] ?? 0;
  const changes = ruleChanges([...names.of(slice).permits.items, ...forbids]).filter((at) => at > start);
  const instants = [...new Set([start, ...changes])].sort((a, b) => a - b);
  const times = instants.slice(0, MOST_VALUES).map((at) => space.time.during(at, at));
  const seen = new Set<string>();
  for (const target of closeCalls(reference, slice, forbids, budget)) {
    const found = search(all([near, target]), slice.always, budget);
    for (const point of found ? neighbours(found, slice, space.time.index, times) : []) {
      const key = point.map((value) => value.toString(32)).join();
      if (seen.has(key)) continue;
      seen.add(key);
      if (!contains(wanted, point, budget)) continue;
      spend(budget, REPLAY_STEPS);
      const witness = witnessAt(space, slice, point);
      yield witness;
      // The last instant of its stretch of time, in which a rule that starts too early would show.
      const next = instants.find((at) => at > witness.at);
      if (next !== undefined) yield { ...witness, at: next - 1 };
    }
  }
}

function* closeCalls(
  { compiled, obstacles, permitted, names, matched }: ReferenceSets,
  slice: Slice,
  forbids: readonly NamedRule[],
  budget: Budget,
): Iterable<Formula> {
  const [byReference, asCompiled] = [permitted(slice, forbids), compiled.permitted(slice, forbids)];
  const inTheWay = obstacles(slice, forbids);
  const clear = inTheWay.map(not);
  yield byReference;
  for (const [position, obstacle] of inTheWay.entries()) {
    if (obstacle === NOTHING) continue;
    spend(budget, 2 * clear.length);
    yield all(clear.with(position, obstacle));
    // Empty, unless the rules were compiled wrongly.
    yield all([obstacle, asCompiled]);
  }
  const permits = names.of(slice).permits.items.map((rule) => matched.of(slice, rule));
  for (const [position, permit] of permits.entries()) {
    spend(budget, clear.length + permits.length);
    yield all([permit, not(any(permits.toSpliced(position, 1))), byReference]);
  }
}

function* neighbours(point: Box, slice: Slice, time: number, times: readonly bigint[]): Iterable<Box> {
  yield point;
  for (const stretch of times) yield point.with(time, stretch);
  for (const [dimension, whole] of slice.always.entries()) {
    if (dimension === time) continue;
    for (let [value, tried] = [1n, 0]; value <= whole && tried < MOST_VALUES; value <<= 1n, tried++)
      yield point.with(dimension, value);
  }
}
