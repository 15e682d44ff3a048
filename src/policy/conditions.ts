import { type Hierarchy, hierarchyOf } from '../model/hierarchy.js';
import { memoiseByValue } from '../model/memo.js';
import type { DataProduct, Model } from '../model/model.js';
import { attributeConditions, type Conditions, type Matcher } from '../model/schema/conditions.js';
import { type Action, USES } from '../model/vocabulary.js';
import { type Bits, bitsWhere } from './bits.js';

/** A `when` or one set of an `unless`, with how it is to be read. */
export interface ConditionSet {
  conditions: Conditions;
  /** Whether a condition holds on a value that is absent, or too broad to tell. Always against the requester. */
  absentHolds: boolean;
  /** The domain whose products, or whose actors, the enclosing policy is about. */
  onlyOwner?: string;
  onlyActorDomain?: string;
}

/**
 * For each value of each part of a request, the condition sets that have no objection to it. A set
 * holds for a request when its bit is in the answers for all of the request's parts.
 */
export interface ConditionIndex {
  dataProduct(product: DataProduct): Bits;
  role(id: string): Bits;
  actorDomain(id: string): Bits;
  /** Undefined where the product has no owner. */
  crossDomain(value: boolean | undefined): Bits;
  action(action: Action): Bits;
  purpose(id: string): Bits;
  jurisdiction(id: string | undefined): Bits;
  /** The attributes that some set has a condition on. */
  attributes: readonly { id: string; value(value: string | undefined): Bits }[];
}

/** The sets of a rule, or of an assertion: `never` reads as a forbid, and `possible` as a permit. */
export function conditionSets(
  matcher: Matcher,
  effect: 'permit' | 'forbid',
): { when: ConditionSet; unless: ConditionSet[] } {
  const conditions = { ...matcher.when, action: matcher.when.action ?? [...USES] };
  return {
    when: { conditions, absentHolds: effect === 'forbid' },
    unless: matcher.unless.map((set) => ({ conditions: set, absentHolds: effect === 'permit' })),
  };
}

export function crossesDomains(product: DataProduct, actorDomain: string): boolean | undefined {
  return product.domain === undefined ? undefined : product.domain !== actorDomain;
}

/** Each answer is worked out when first asked for, so a large model costs only what is used of it. */
export function indexConditions(model: Model, sets: readonly ConditionSet[]): ConditionIndex {
  const purposes = hierarchyOf(model.purposes);
  const jurisdictions = hierarchyOf(model.jurisdictions);
  const categories = hierarchyOf(model.dataCategories);
  const by = <Value>(accepts: (set: ConditionSet, value: Value) => boolean): ((value: Value) => Bits) =>
    memoiseByValue((value: Value) => bitsWhere(sets, (set) => accepts(set, value)));
  const attributeValues = new Map(sets.map((set) => [set, new Map(attributeConditions(set.conditions))]));
  const attributeIds = new Set([...attributeValues.values()].flatMap((values) => [...values.keys()]));

  return {
    dataProduct: by(
      (set, product: DataProduct) =>
        (set.onlyOwner === undefined || set.onlyOwner === product.domain) &&
        isListed(set, set.conditions.dataProduct, product.id) &&
        isListed(set, set.conditions.ownerDomain, product.domain) &&
        isListed(set, set.conditions.risk, product.risk) &&
        isWithin(set, set.conditions.productJurisdiction, jurisdictions, product.jurisdiction) &&
        hasCategory(set, categories, product),
    ),
    role: by((set, id: string) => isListed(set, set.conditions.role, id)),
    actorDomain: by(
      (set, id: string) =>
        (set.onlyActorDomain ?? id) === id && isListed(set, set.conditions.actorDomain, id),
    ),
    crossDomain: by((set, value: boolean | undefined) => {
      const wanted = set.conditions.crossDomain;
      return isListed(set, wanted === undefined ? undefined : [wanted], value);
    }),
    action: by((set, action: Action) => isListed(set, set.conditions.action, action)),
    purpose: by(
      (set, id: string) => set.conditions.purpose?.some((listed) => purposes.above(id).has(listed)) ?? true,
    ),
    jurisdiction: by((set, id: string | undefined) =>
      isWithin(set, set.conditions.jurisdiction, jurisdictions, id),
    ),
    attributes: [...attributeIds].map((id) => ({
      id,
      value: by((set, value: string | undefined) => isListed(set, attributeValues.get(set)?.get(id), value)),
    })),
  };
}

function isListed<Value>(
  set: ConditionSet,
  listed: readonly Value[] | undefined,
  value: Value | undefined,
): boolean {
  if (listed === undefined) return true;
  return value === undefined ? set.absentHolds : listed.includes(value);
}

function isWithin(
  set: ConditionSet,
  listed: readonly string[] | undefined,
  terms: Hierarchy,
  value: string | undefined,
): boolean {
  if (listed === undefined) return true;
  if (value === undefined) return set.absentHolds;
  return listed.some(
    (term) => terms.above(value).has(term) || (set.absentHolds && terms.above(term).has(value)),
  );
}

function hasCategory(set: ConditionSet, categories: Hierarchy, product: DataProduct): boolean {
  const listed = set.conditions.dataCategory;
  if (listed === undefined) return true;
  const declared = product.fields.flatMap((field) => field.categories);
  if (declared.length === 0) return product.personalData && set.absentHolds;
  return declared.some((category) => isWithin(set, listed, categories, category));
}
