// The way in to comparing two models: who gains and who loses access.
import { isDeepStrictEqual } from 'node:util';
import { changesBetween, type EntityChange } from '../../model/changes.js';
import { indexBy } from '../../model/graph.js';
import { KIND_DEFINITIONS } from '../../model/kinds/registry.js';
import { EMPTY_MODEL, KINDS, type Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { retainedUntil } from '../../policy/retention.js';
import { type AccessSets, accessSets } from '../sets/access.js';
import { type Budget, QUERY_STEPS, withinBudget } from '../sets/budget.js';
import { all, any, conjuncts, type Formula, isSame, NOTHING, not } from '../sets/formula.js';
import { Memory } from '../sets/memory.js';
import { search } from '../sets/search.js';
import { type Slice, spaceOf, witnessIn } from '../sets/space.js';
import { isPermitted } from '../witness.js';
import { type AccessExample, BY_ROLE, type Requester, requestersOf } from './requesters.js';
import { changedTerms, type TermsChange } from './terms.js';

export interface AccessChange {
  /** Of the requests and the terms together, now or later. `unknown` if the budget ran out before it was clear. */
  direction: 'same' | 'narrower' | 'wider' | 'both' | 'unknown';
  /** Up to 20 requests that only the new model permits, each with another role, product or listed actor. */
  gained: AccessExample[];
  lost: AccessExample[];
  terms: TermsChange[];
  /** False if the comparison stopped early, so that more may change than is shown. */
  complete: boolean;
}

const MOST_EXAMPLES = 20;

/** Predicates and scenarios only test the decision. */
const DECIDING_KINDS = KINDS.filter(
  (kind) => KIND_DEFINITIONS[kind].readByProofs && kind !== 'predicates' && kind !== 'scenarios',
);

export function accessChange(
  before: Model,
  after: Model,
  now: Instant,
  steps = QUERY_STEPS,
  memory = new Memory(),
): AccessChange {
  const deciding = (model: Model): Model => ({
    ...EMPTY_MODEL,
    ...Object.fromEntries(DECIDING_KINDS.map((kind) => [kind, model[kind]])),
  });
  const changes = changesBetween(deciding(before), deciding(after));
  const found: Pick<AccessChange, 'gained' | 'lost' | 'terms'> = { gained: [], lost: [], terms: [] };
  if (changes.length === 0) return { direction: 'same', ...found, complete: true };

  const lineageChanged = changes.some(changesLineage);
  const isLocal = !lineageChanged && changes.every(({ kind }) => kind === 'dataProducts');
  const space = spaceOf([before, after], now, {
    dataProducts: isLocal ? changes.map(({ key }) => key) : undefined,
    instants: changes.flatMap(movedRetentionEnds),
  });
  const sides = { before: accessSets(before, space, memory), after: accessSets(after, space, memory) };
  const requesters = requestersOf(before, after);
  const finished = withinBudget(steps, (budget) => {
    for (const [examples, side, other] of [
      [found.gained, sides.after, sides.before],
      [found.lost, sides.before, sides.after],
    ] as const) {
      for (const example of permittedOnlyBy(side, other, requesters, budget)) {
        if (!isPermitted(side.model, example) || isPermitted(other.model, example)) return undefined;
        if (examples.push(example) === MOST_EXAMPLES) break;
      }
    }
    for (const change of changedTerms({ ...sides, requesters, lineageChanged }, budget))
      found.terms.push(change);
    return true;
  });

  const wider = found.gained.length > 0 || found.terms.some(({ direction }) => direction === 'wider');
  const narrower = found.lost.length > 0 || found.terms.some(({ direction }) => direction === 'narrower');
  const complete = finished === true;
  if (wider && narrower) return { direction: 'both', ...found, complete };
  if (!complete) return { direction: 'unknown', ...found, complete };
  return { direction: wider ? 'wider' : narrower ? 'narrower' : 'same', ...found, complete };
}

function changesLineage({ kind, before, after }: EntityChange): boolean {
  if (kind !== 'dataProducts' || !before || !after) return false;
  return (['anonymised', 'derivedFrom', 'formerIds'] as const).some(
    (key) => !isDeepStrictEqual(before[key], after[key]),
  );
}

function movedRetentionEnds({ kind, before, after }: EntityChange): Instant[] {
  if (kind !== 'dataProducts' || !before || !after || retainedUntil(before) === retainedUntil(after))
    return [];
  return [retainedUntil(before) + 1, retainedUntil(after) + 1];
}

function* permittedOnlyBy(
  side: AccessSets,
  other: AccessSets,
  requesters: readonly Requester[],
  budget: Budget,
): Iterable<AccessExample> {
  const { space } = side;
  for (const requester of requesters) {
    const roles = new Set<string>();
    const products = new Set<string>();
    for (const slice of space.slices) {
      if (requester === BY_ROLE && !canDiffer(side, other, slice, budget)) continue;
      const set = without(
        requester.permitted(side, slice, budget),
        requester.permitted(other, slice, budget),
      );
      while (set !== NOTHING) {
        const isNew = any([
          space.role.where((id) => !roles.has(id)),
          slice.product.where((id) => !products.has(id)),
        ]);
        const witness = witnessIn(space, slice, all([set, isNew]), slice.always, budget);
        if (!witness) break;
        // A listed actor has one role, whichever the witness names.
        for (const role of requester.actor === undefined ? [witness.role] : space.role.values)
          roles.add(role);
        products.add(witness.dataProduct);
        yield requester.example(side, witness);
      }
    }
  }
}

/** With the same products and permits, a side gains only what the other's own forbids stop, and its own do not. */
function canDiffer(side: AccessSets, other: AccessSets, slice: Slice, budget: Budget): boolean {
  if (side.names.of(slice).withPermits !== other.names.of(slice).withPermits) return true;
  const stoppedOnlyBy = ({ names, decided }: AccessSets, sparing: AccessSets): Formula => {
    const shared = sparing.names.of(slice).forbids.names;
    return any(
      names.of(slice).forbids.items.flatMap((rule) => (shared.has(rule.name) ? [] : decided.of(slice, rule))),
    );
  };
  const freed = all([stoppedOnlyBy(other, side), not(stoppedOnlyBy(side, other))]);
  return search(freed, slice.always, budget) !== undefined;
}

/** A request in the set meets the conditions that the other shares with it, so only the rest can keep it out of that. */
function without(set: Formula, other: Formula): Formula {
  if (set === NOTHING) return NOTHING;
  const alike = indexBy(conjuncts(set), ({ share }) => [String(share)]);
  const isShared = (part: Formula): boolean => alike(String(part.share)).some((each) => isSame(each, part));
  return all([set, not(all(conjuncts(other).filter((part) => !isShared(part))))]);
}
