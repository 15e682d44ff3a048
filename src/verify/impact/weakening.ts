/** Whether a change makes a predicate assert less. Whatever cannot be shown to be as strong counts as weaker. */
import { isDeepStrictEqual } from 'node:util';
import { currentIdsIn } from '../../model/former-ids.js';
import type { Model, Predicate } from '../../model/model.js';
import { conditionSetsOf } from '../../model/references.js';
import { type Conditions, type Matcher, splitConditions } from '../../model/schema/conditions.js';
import { compareText, quote, quoteAll } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { conditionSets, indexConditions } from '../../policy/conditions.js';
import { declaredIn } from '../sets/access.js';
import { type Budget, PROOF_STEPS, sharingBudget } from '../sets/budget.js';
import { all, any, type Formula, NOTHING, not } from '../sets/formula.js';
import { matchingIn } from '../sets/matching.js';
import { findWitness, type Slice, type Space, spaceOf } from '../sets/space.js';
import { describeRequest } from '../witness.js';

/** By the id of each weakened predicate, a sentence on how it is weaker. */
export type Weakenings = ReadonlyMap<string, string>;

/** The ids of the predicates that both models have, but that assert something else in each. */
export function editedPredicates(before: Model, after: Model): string[] {
  const claimOf = (model: Model, predicate: Predicate): unknown => {
    const { name, description, formula, tags, properties, ...claim } = predicate;
    // The same key can name an attribute in one model and a built-in condition in the other.
    return [claim, conditionSetsOf(predicate).map(([, set]) => splitConditions(set, model.attributes))];
  };
  return [...before.predicates.values()]
    .filter((old) => {
      const current = after.predicates.get(old.id);
      if (current === old && before.attributes === after.attributes) return false;
      return current && !isDeepStrictEqual(claimOf(before, old), claimOf(after, current));
    })
    .map(({ id }) => id)
    .sort(compareText);
}

/** Which of the predicates `ids`, that both models have, assert less in the later one. */
export function weakeningsOf(
  before: Model,
  after: Model,
  ids: readonly string[],
  now: Instant,
  steps = PROOF_STEPS,
): Weakenings {
  const found = new Map<string, string>();
  if (ids.length === 0) return found;
  const change = { before, after, space: spaceOf([before, after], now) };
  const attempt = sharingBudget(steps);
  for (const id of ids) {
    const [old, current] = [before.predicates.get(id), after.predicates.get(id)];
    if (!old || !current) continue;
    const { weakening } = attempt((budget) => ({ weakening: weakeningOf(change, old, current, budget) })) ?? {
      weakening: 'The proof that it is as strong as it was ran out of its budget of steps.',
    };
    if (weakening) found.set(id, weakening);
  }
  return found;
}

interface Change {
  before: Model;
  after: Model;
  space: Space;
}

type Requests = (slice: Slice) => Formula;

/** A kind of claim that can be made stronger has a line here. Any other edit weakens. */
function weakeningOf(change: Change, old: Predicate, current: Predicate, budget: Budget): string | undefined {
  if (old.architecture && !current.architecture) return 'It would no longer require the architecture.';
  if (old.check && old.check === current.check) return undefined;
  if (old.every && current.every) return 'Any edit of an every counts as weakening it.';
  if (old.noGaps && current.noGaps) {
    const dropped = old.noGaps.filter((kind) => !current.noGaps?.includes(kind));
    return dropped.length > 0 ? `It would no longer rule out ${quoteAll(dropped)}.` : undefined;
  }
  if (old.never && current.never) return weakerNever(change, old.never, current.never, budget);
  if (old.possible && current.possible) return weakerPossible(change, old.possible, current.possible, budget);
  return old.check
    ? `It would no longer assert the check ${quote(old.check)}.`
    : 'It would assert another kind of thing.';
}

function weakerNever(change: Change, old: Matcher, current: Matcher, budget: Budget): string | undefined {
  const { before, after, space } = change;
  const did = matchedIn(space, before, old, 'forbid');
  const would = oldMatcherInNewModel(change, old, 'forbid');
  // The old model is read too, or renaming a category would hide what the edit gives up.
  const ruledOut: Requests = (slice) => any([would(slice), did(slice)]);
  const lost = requestOnlyIn(change, ruledOut, matchedIn(space, after, current, 'forbid'), budget);
  if (lost) return `It would no longer rule out that ${lost}.`;
  // Anything at all is as strong as a `never` with nothing left to rule out, so that would be a way to remove it.
  const isLeft = requestOnlyIn(change, ruledOut, () => NOTHING, budget) !== undefined;
  return isLeft ? undefined : 'None of the requests that it ruled out would be left.';
}

function weakerPossible(change: Change, old: Matcher, current: Matcher, budget: Budget): string | undefined {
  const { before, after, space } = change;
  const does = matchedIn(space, after, current, 'permit');
  // An exception for a category or jurisdiction that is gone would except nothing in the new model.
  const losesException = old.unless.some((set) => namesLostTerm(change, set));
  const further =
    requestOnlyIn(change, does, oldMatcherInNewModel(change, old, 'permit'), budget) ??
    (losesException
      ? requestOnlyIn(change, does, matchedIn(space, before, old, 'permit'), budget)
      : undefined);
  return further && `It would match a request that it did not: ${further}.`;
}

function namesLostTerm({ before, after }: Change, set: Conditions): boolean {
  const { builtIn } = splitConditions(set, before.attributes);
  const { dataCategory = [], onlyDataCategory = [], jurisdiction = [], productJurisdiction = [] } = builtIn;
  return (
    [...dataCategory, ...onlyDataCategory].some((id) => !after.dataCategories.has(id)) ||
    [...jurisdiction, ...productJurisdiction].some((id) => !after.jurisdictions.has(id))
  );
}

/** A request that the new model can be asked, and that is in one set but not in the other. */
function requestOnlyIn(
  { after, space }: Change,
  set: Requests,
  other: Requests,
  budget: Budget,
): string | undefined {
  const declared = declaredIn(after, space);
  const difference: Requests = (slice) =>
    all([set(slice), not(other(slice)), declared, slice.product.where((id) => after.dataProducts.has(id))]);
  const witness = findWitness(space, difference, 'now', budget);
  return witness && describeRequest(witness);
}

/** A purpose or a product that it names by a former id is the one that lists that id. */
function oldMatcherInNewModel(
  { before, after, space }: Change,
  { when, unless }: Matcher,
  effect: 'permit' | 'forbid',
): Requests {
  const updated = (set: Conditions): Conditions => ({
    ...set,
    purpose: set.purpose?.flatMap(currentIdsIn(after.purposes)),
    dataProduct: set.dataProduct?.flatMap(currentIdsIn(after.dataProducts)),
  });
  return matchedIn(space, after, { when: updated(when), unless: unless.map(updated) }, effect, before);
}

/** The requests of a model that a matcher takes. `writtenFor` says which of its keys name attributes. */
function matchedIn(
  space: Space,
  model: Model,
  matcher: Matcher,
  effect: 'permit' | 'forbid',
  writtenFor = model,
): Requests {
  const { when, unless } = conditionSets(matcher, effect);
  const index = indexConditions({ ...model, attributes: writtenFor.attributes }, [when, ...unless]);
  const matching = matchingIn(space, model, index);
  const bits = { when: 0, unless: unless.map((_, position) => position + 1) };
  const declared = declaredIn(model, space);
  return (slice) => all([matching(slice)(bits), declared]);
}
