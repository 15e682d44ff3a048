// Drawn uses that the policies would never let happen.
import { isDeepStrictEqual } from 'node:util';
import { pathInWords, pathThrough } from '../../architecture/data-paths.js';
import { following } from '../../architecture/following.js';
import { productsNamedBy } from '../../architecture/holdings.js';
import { type DrawnRequest, type UseGroup, type Uses, usesOf } from '../../architecture/uses.js';
import { changedKeys } from '../../model/changed-keys.js';
import { sortedById } from '../../model/lookup.js';
import { memoiseByParts, memoiseByValue } from '../../model/memo.js';
import { type DataProduct, EMPTY_MODEL, type Model, type Policy } from '../../model/model.js';
import { compareText } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import type { Bits } from '../../policy/bits.js';
import type { ConditionSet } from '../../policy/conditions.js';
import { retainedUntil } from '../../policy/retention.js';
import { compileRules } from '../../policy/rules.js';
import { type AccessSets, accessSets } from '../sets/access.js';
import { sharingBudget } from '../sets/budget.js';
import { all } from '../sets/formula.js';
import { findWitness, spaceOf } from '../sets/space.js';
import { hasId, withItems } from '../sorted-ids.js';
import type { Witness } from '../verdict.js';
import { decideWitness, isPermitted, unlistedActor } from '../witness.js';
import { indexRequests, intersect } from './matching.js';
import { certainUsesToRetell, type Told } from './retelling.js';
import { termsOf } from './terms.js';

export interface DeniedUse {
  relationship: string;
  /** The path, in words. */
  summary: string;
  /** The request, with no attributes. */
  example: Witness;
  /** Why the live decision denies that. */
  reasons: string[];
}

/** For one search for attribute values. It runs beside coverage, so it gets less than a proof. */
const SEARCH_STEPS = 2_000_000;

/** Searches that took fewer in all were nowhere near their shared allowance, so their order did not matter. */
const UNHURRIED_STEPS = 5 * SEARCH_STEPS;

interface Denials extends Told {
  model: Model;
  now: Instant;
  denied: readonly DeniedUse[];
  /** Of the searches for these and for all the earlier answers that they go on from. */
  steps: number;
}

const keptDenials = following(
  (earlier: Denials | undefined, model: Model, now: Instant, verdicts: Told['verdicts']): Denials => {
    const told = { model, now, verdicts, uses: usesOf(model), terms: termsOf(model) };
    return { ...told, ...((earlier && denyAgain(earlier, told)) ?? denyAll(told)) };
  },
);

/**
 * For each relationship that breaks none of the verdicts, in order of id, one request of its certain uses that cannot
 * be permitted now.
 */
export function deniedUses(model: Model, now: Instant, verdicts: Told['verdicts']): readonly DeniedUse[] {
  if (model.actors.size === 0) return [];
  return keptDenials(usesOf(model).drawing.register, model, now, verdicts).denied;
}

type Answer = Pick<Denials, 'denied' | 'steps'>;
type Question = Omit<Denials, keyof Answer>;

function isAsked({ certain, storage, requests }: UseGroup): boolean {
  return certain && !storage && requests[0]?.role !== undefined;
}

function denyAll({ model, now, verdicts, uses }: Question): Answer {
  const { slots } = uses.drawing.register;
  const breaking = new Set<string>();
  for (const verdict of verdicts.values()) for (const id of verdict.breaking) breaking.add(id);
  const asked = uses.groups
    .filter(isAsked)
    .flatMap((group) => group.uses.filter(({ relationship }) => !breaking.has(relationship.id)));
  const search = attributeSearch(model, now);
  const deniedAlong = denials(model, now, uses, search);
  const denied = slots.sorted(asked.map(({ slot }) => slot)).flatMap((slot) => deniedAlong(slot) ?? []);
  return { denied, steps: search.steps };
}

function denyAgain(earlier: Denials, later: Question): Answer | undefined {
  const { model, now, verdicts, uses } = later;
  if (earlier.steps > UNHURRIED_STEPS || unlistedActor(earlier.model) !== unlistedActor(model))
    return undefined;
  const ids = certainUsesToRetell(earlier, later);
  if (!ids || !isSamePeriod(earlier, later)) return undefined;
  for (const id of usesUnderEditedRules(earlier.model, later)) ids.add(id);

  const search = attributeSearch(model, now);
  const deniedAlong = denials(model, now, uses, search);
  const isBreaking = (id: string): boolean =>
    [...verdicts.values()].some(({ breaking }) => hasId(breaking, id));
  const denied = withItems(
    earlier.now === now
      ? earlier.denied
      : earlier.denied.map((each) => ({ ...each, example: { ...each.example, at: now } })),
    ({ relationship }) => relationship,
    [...ids].sort(compareText),
    (id) => (isBreaking(id) ? undefined : deniedAlong(uses.drawing.register.slots.find(id))),
  );
  const steps = earlier.steps + search.steps;
  return steps > UNHURRIED_STEPS ? undefined : { denied, steps };
}

/** Whether no rule comes into force or leaves it, and no product's retention ends, between the two instants. */
function isSamePeriod(earlier: Question, { model, now }: Question): boolean {
  const isAlike = (first: Instant): boolean => first <= earlier.now === first <= now;
  return (
    boundariesOf(model).every(isAlike) &&
    [...model.dataProducts.values()].every((product) => isAlike(retainedUntil(product) + 1))
  );
}

const boundariesOf = memoiseByParts<Model, 'policies', readonly Instant[]>(
  ['policies'],
  (part) => compileRules({ ...EMPTY_MODEL, ...part }).boundaries,
);

/** The ids of the relationships with a request that an edited rule may match, as it was or as it is. */
function usesUnderEditedRules(before: Model, { model, terms, uses }: Question): string[] {
  const sets = changedKeys(before.policies, model.policies).flatMap((id) => {
    const [was, is] = [before.policies.get(id), model.policies.get(id)];
    return [...scopesOnlyIn(was, is), ...scopesOnlyIn(is, was)];
  });
  if (sets.length === 0) return [];
  const { index, answersTo, everySet } = indexRequests(terms, sets);
  const isAny = (answers: Bits[]): boolean => intersect(everySet.slice(), answers).some((word) => word !== 0);
  const products = uses.drawing.productsWhere((product) => isAny([index.dataProduct(product)]));
  return uses.groups
    .filter((group) => isAsked(group) && group.products & products)
    .filter(({ requests }) => requests.some((request) => isAny(answersTo(request))))
    .flatMap((group) => group.uses.filter((use) => use.products & products))
    .map(({ relationship }) => relationship.id);
}

/** For each rule that the other policy does not have just so, conditions that hold wherever it could match. */
function scopesOnlyIn(policy: Policy | undefined, other: Policy | undefined): ConditionSet[] {
  if (!policy) return [];
  const isAlike = isDeepStrictEqual({ ...policy, rules: [] }, { ...other, rules: [] });
  const others = new Map(isAlike ? other?.rules.map((rule) => [rule.id, rule]) : []);
  return policy.rules
    .filter((rule) => !isDeepStrictEqual(rule, others.get(rule.id)))
    .map(({ when }) => ({
      conditions: when,
      absentHolds: true,
      onlyOwner: policy.scope === 'products' ? policy.domain : undefined,
      onlyActorDomain: policy.scope === 'actors' ? policy.domain : undefined,
    }));
}

/** Of the relationship in a slot. */
function denials(
  model: Model,
  now: Instant,
  uses: Uses,
  { canBePermitted }: AttributeSearch,
): (slot: number) => DeniedUse | undefined {
  const denialOf = memoiseByValue((request: DrawnRequest) =>
    memoiseByValue((product: DataProduct): Pick<DeniedUse, 'example' | 'reasons'> | null => {
      const { role, domain: actorDomain, purpose, action, jurisdiction } = request;
      if (role === undefined || actorDomain === undefined || purpose === undefined || action === 'either')
        return null;
      const example = {
        role,
        actorDomain,
        dataProduct: product.id,
        purpose,
        action,
        jurisdiction,
        attributes: [],
        at: now,
      };
      const { permitted, reasons } = decideWitness(model, example);
      const isByPolicy = reasons.every(({ code }) => code.includes('_POLICY_'));
      if (permitted || (isByPolicy && canBePermitted(example))) return null;
      return { example, reasons: reasons.map(({ message }) => message) };
    }),
  );

  return (slot) => {
    const { use, group } = uses.along(slot).find(({ group }) => isAsked(group)) ?? {};
    if (!use || !group) return undefined;
    for (const product of sortedById(productsNamedBy(model, use))) {
      for (const request of group.requests) {
        const denial = denialOf(request)(product);
        if (!denial) continue;
        const summary = pathInWords(pathThrough(model, use, uses.drawing.maskOf(product.id)));
        return { relationship: use.relationship.id, summary, ...denial };
      }
    }
    return undefined;
  };
}

interface AttributeSearch {
  /** Whether some attribute values get a request permitted. If the search runs out of steps, none were found. */
  canBePermitted(request: Witness): boolean;
  /** Taken so far. Infinite once a search has come near its own limit. */
  steps: number;
}

function attributeSearch(model: Model, now: Instant): AttributeSearch {
  const attempt = sharingBudget(SEARCH_STEPS);
  let access: AccessSets | undefined;
  const search = { canBePermitted, steps: 0 };
  return search;

  function canBePermitted({
    role,
    actorDomain,
    dataProduct,
    purpose,
    action,
    jurisdiction,
  }: Witness): boolean {
    if (compileRules(model).index.attributes.length === 0) return false;
    access ??= accessSets(model, spaceOf([model], now));
    const { space, permitted } = access;
    const slices = space.slices.filter(({ product }) => product.values.includes(dataProduct));
    const asked = all([
      space.role.where((id) => id === role),
      space.actorDomain.where((id) => id === actorDomain),
      space.purpose.where((id) => id === purpose),
      space.action.where((each) => each === action),
      space.jurisdiction.where((id) => id === jurisdiction),
    ]);
    let taken = Infinity;
    const witness = attempt((budget) => {
      const granted = budget.steps;
      const found = findWitness(
        { ...space, slices },
        (slice) => all([asked, slice.product.where((id) => id === dataProduct), permitted(slice)]),
        'now',
        budget,
      );
      taken = granted - budget.steps;
      return found;
    });
    search.steps += taken < SEARCH_STEPS / 2 ? taken : Infinity;
    return witness !== undefined && isPermitted(model, witness);
  }
}
