/**
 * A second reading of rules and assertions, straight from the model. The checker judges the decision
 * by it, so it takes nothing from src/policy: a fault there would be on both sides of the comparison.
 */
import { hierarchyOf } from '../../model/hierarchy.js';
import { type RuleInPolicy, rulesOf } from '../../model/lookup.js';
import { memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model, Policy, Rule, Term } from '../../model/model.js';
import type { Conditions, Matcher } from '../../model/schema/conditions.js';
import { endOf, type Instant, startOf } from '../../model/time.js';
import { USES } from '../../model/vocabulary.js';
import type { Witness } from '../verdict.js';

/** One condition, as a test of one part of a request. */
export type Test = (
  | { part: 'dataProduct' | 'role' | 'actorDomain' | 'purpose' | 'action' | 'jurisdiction' }
  | { part: 'attribute'; attribute: string }
) & { holds(value: string | undefined, owner: string | undefined): boolean };

export interface ReferenceMatcher {
  when: readonly Test[];
  unless: readonly (readonly Test[])[];
}

export interface ReferenceRule extends RuleInPolicy, ReferenceMatcher {
  /** The first and last instants in force. */
  from: Instant;
  until: Instant;
}

/** Undefined where the value is absent, or too broad to tell. */
type Answer = boolean | undefined;

export function referenceMatcher(
  model: Model,
  { when, unless }: Matcher,
  effect: 'permit' | 'forbid',
): ReferenceMatcher {
  return {
    when: testsOf(model, { ...when, action: when.action ?? [...USES] }, effect === 'forbid'),
    unless: unless.map((set) => testsOf(model, set, effect === 'permit')),
  };
}

export const referenceRuleIn = memoise((model: Model) => {
  const read = memoise((rule: Rule): ReferenceRule => {
    const { policy } = rulesOf(model.policies).get(rule.id) as RuleInPolicy;
    const { when, unless } = referenceMatcher(model, rule, rule.effect);
    const ownActors: Test = { part: 'actorDomain', holds: (id) => id === policy.domain };
    return {
      rule,
      policy,
      when: policy.scope === 'actors' ? [ownActors, ...when] : when,
      unless,
      ...datesOf(rule),
    };
  });
  return ({ rule }: RuleInPolicy): ReferenceRule => read(rule);
});

export const datesOf = memoise(({ from, until }: Rule) => ({
  from: from === undefined ? -Infinity : startOf(from),
  until: until === undefined ? Infinity : endOf(until),
}));

export function binds({ scope, domain }: Policy, owner: string | undefined): boolean {
  return scope !== 'products' || domain === owner;
}

/** The rules that can bear on the products of an owner. */
export const rulesOverOwner = memoise((model: Model) =>
  memoiseByValue((owner: string | undefined) =>
    [...rulesOf(model.policies).values()].filter(({ policy }) => binds(policy, owner)),
  ),
);

/** The instants at which a rule comes into force or has just left it. */
export function ruleChanges(rules: Iterable<RuleInPolicy>): Instant[] {
  return [...rules]
    .flatMap(({ rule }) => [datesOf(rule).from, datesOf(rule).until + 1])
    .filter(Number.isFinite);
}

/** Those of the purposes for which the request matches, whatever its own purpose is. */
export function purposesMatched(
  { when, unless }: ReferenceMatcher,
  request: Omit<Witness, 'at'>,
  owner: string | undefined,
  purposes: readonly string[],
): string[] {
  const holds = (test: Test, purpose?: string): boolean => {
    if (test.part === 'attribute')
      return test.holds(request.attributes.find(({ id }) => id === test.attribute)?.value, owner);
    return test.holds(test.part === 'purpose' ? purpose : request[test.part], owner);
  };
  if (!when.every((test) => test.part === 'purpose' || holds(test))) return [];
  return purposes.filter(
    (purpose) =>
      when.every((test) => test.part !== 'purpose' || holds(test, purpose)) &&
      !unless.some((set) => set.every((test) => holds(test, purpose))),
  );
}

function testsOf(model: Model, conditions: Conditions, ifAbsent: boolean): Test[] {
  const { crossDomain, ...lists } = conditions;
  const tests = Object.entries<readonly string[] | undefined>(lists).flatMap(([key, listed]) =>
    listed ? testOf(model, key, listed, ifAbsent) : [],
  );
  const crossing: Test = {
    part: 'actorDomain',
    holds: (id, owner) => (owner === undefined ? ifAbsent : (id !== owner) === crossDomain),
  };
  return crossDomain === undefined ? tests : [...tests, crossing];
}

function testOf(model: Model, key: string, listed: readonly string[], ifAbsent: boolean): Test {
  const isListed = (value: string | undefined): boolean =>
    value === undefined ? ifAbsent : listed.includes(value);
  const ofProduct = (answer: (product: DataProduct) => Answer): Test => ({
    part: 'dataProduct',
    holds: (id = '') => answer(model.dataProducts.get(id) as DataProduct) ?? ifAbsent,
  });
  const categories = (product: DataProduct): Answer[] =>
    categoriesOf(product).map((category) => within(model.dataCategories, listed, category));

  if (model.attributes.has(key)) return { part: 'attribute', attribute: key, holds: isListed };
  switch (key) {
    case 'role':
    case 'actorDomain':
    case 'action':
    case 'dataProduct':
      return { part: key, holds: isListed };
    case 'purpose':
      return { part: key, holds: (id) => within(model.purposes, listed, id) === true };
    case 'jurisdiction':
      return { part: key, holds: (id) => within(model.jurisdictions, listed, id) ?? ifAbsent };
    case 'ownerDomain':
      return ofProduct(({ domain }) => isListed(domain));
    case 'risk':
      return ofProduct(({ risk }) => isListed(risk));
    case 'productJurisdiction':
      return ofProduct(({ jurisdiction }) => within(model.jurisdictions, listed, jurisdiction));
    case 'dataCategory':
      return ofProduct((product) => settledBy(true, categories(product)));
    case 'onlyDataCategory':
      return ofProduct((product) => settledBy(false, categories(product)));
    default:
      throw new Error(`The checker cannot read the condition ${key}.`);
  }
}

function within(terms: ReadonlyMap<string, Term>, listed: readonly string[], id: string | undefined): Answer {
  if (id === undefined) return undefined;
  const { below } = hierarchyOf(terms);
  const isInside = (term: string): boolean => listed.some((outer) => below(outer).has(term));
  if (isInside(id)) return true;
  for (const narrower of below(id)) if (isInside(narrower)) return undefined;
  return false;
}

/** Undefined stands for personal data of a category that the product does not declare. */
const categoriesOf = memoise(({ fields, personalData }: DataProduct): (string | undefined)[] => {
  const known = [...new Set(fields.flatMap((field) => field.categories))];
  const hidden = fields.some((field) => field.personalData === true && field.categories.length === 0);
  return personalData && (known.length === 0 || hidden) ? [...known, undefined] : known;
});

/** One `decisive` answer settles it. Short of that, an open one leaves it open. With no category it fails. */
function settledBy(decisive: boolean, answers: readonly Answer[]): Answer {
  if (answers.length === 0) return false;
  if (answers.includes(decisive)) return decisive;
  return answers.includes(undefined) ? undefined : !decisive;
}
