// Searches as pieces that a later proof can use again.
import type { Witness } from '../verdict.js';
import { type Budget, withinPartOf } from './budget.js';
import type { Formula } from './formula.js';
import type { NamedRule } from './names.js';
import type { Ground, RuleSets } from './rule-sets.js';
import { type Box, search } from './search.js';
import { earliestWitness, type Point, pointAt, type Slice, type When } from './space.js';

/** Requests, slice by slice. */
export interface NamedSet {
  /** Which of a slice's names covers what `setIn` reads of it, and a name for all else that it reads. */
  reads: 'content' | 'withPermits' | 'withRules';
  name: string;
  setIn(slice: Slice): Formula;
  /** Left out, all of them. */
  slices?: readonly Slice[];
}

export function pointIn(
  { space, memory, names }: Ground,
  { reads, name, setIn }: NamedSet,
  slice: Slice,
  when: When,
  budget: Budget,
): Point | undefined {
  return memory.piece([names.of(slice)[reads], `${when} ${name}`], budget, () =>
    pointAt(space, search(setIn(slice), slice[when], budget)),
  );
}

/** A request in the set, made now if there is one. */
export function witnessOf(ground: Ground, set: NamedSet, when: When, budget: Budget): Witness | undefined {
  const find = (slice: Slice, time: When): Point | undefined => pointIn(ground, set, slice, time, budget);
  return earliestWitness(ground.space, find, when, set.slices);
}

/** Whether the set holds a request, now or later. */
export function occurs(ground: Ground, set: NamedSet, budget: Budget): boolean {
  return (set.slices ?? ground.space.slices).some((slice) => pointIn(ground, set, slice, 'always', budget));
}

/** Requests of one slice, less those that its forbids stop. */
interface Unforbidden {
  /** For all that the two functions read, but the slice's products and permits and the forbids that they are given. */
  name: string;
  setDespite(forbids: readonly NamedRule[]): Formula;
  /** Which forbids count. Left out, all do. */
  heeds?(forbid: NamedRule): boolean;
}

/** After so many rounds of meeting forbids, or a round of so many steps, a piece takes in all forbids at once. */
const ROUNDS = 12;
const ROUND_STEPS = 100_000;

/**
 * A piece whose searches leave out each forbid until it stops a request that they have found, so that the piece
 * depends only on the forbids that it `met`. Where a search finds nothing, those alone leave nothing.
 */
export function piecePastForbids<Value>(
  { space, memory, names, decided }: RuleSets,
  slice: Slice,
  { name, setDespite, heeds = () => true }: Unforbidden,
  budget: Budget,
  work: (find: (box: Box) => Point | undefined, met: () => readonly NamedRule[]) => Value,
): Value {
  const bearingOn = (point: Point | 'all'): ((forbid: NamedRule) => boolean) => {
    const stops = point === 'all' ? () => true : decided.holding(slice, point);
    return (forbid) => stops(forbid) && heeds(forbid);
  };
  const { withPermits, forbids } = names.of(slice);
  return memory.pieceAsking([withPermits, name], budget, { list: forbids, bearingOn, steps: 0.25 }, (ask) => {
    let [met, set, rounds]: [readonly NamedRule[], Formula, number] = [[], setDespite([]), 0];
    const meet = (more: readonly NamedRule[] | undefined): void => {
      rounds = more ? rounds + 1 : ROUNDS;
      met = more && rounds < ROUNDS ? [...met, ...more] : ask('all');
      set = setDespite(met);
    };
    const find = (box: Box): Point | undefined => {
      while (rounds < ROUNDS) {
        const found = withinPartOf(budget, ROUND_STEPS, (part) => [pointAt(space, search(set, box, part))]);
        const more = found && (found[0] ? ask(found[0]).filter((forbid) => !met.includes(forbid)) : []);
        if (more?.length === 0) return found?.[0];
        meet(more);
      }
      return pointAt(space, search(set, box, budget));
    };
    return work(find, () => met);
  });
}

/** A request in such a set, made now if there is one. */
export function witnessPastForbids(
  sets: RuleSets,
  name: string,
  setIn: (slice: Slice, forbids: readonly NamedRule[]) => Formula,
  when: When,
  budget: Budget,
): Witness | undefined {
  const nameFor = { now: `now past ${name}`, always: `always past ${name}` };
  const find = (slice: Slice, time: When): Point | undefined =>
    piecePastForbids(
      sets,
      slice,
      { name: nameFor[time], setDespite: (forbids) => setIn(slice, forbids) },
      budget,
      (within) => within(slice[time]),
    );
  return earliestWitness(sets.space, find, when);
}
