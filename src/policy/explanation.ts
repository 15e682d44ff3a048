import { rulesOf, sortedById } from '../model/lookup.js';
import { memoise } from '../model/memo.js';
import type { Model, Predicate } from '../model/model.js';
import type { Check, ReasonCode } from '../model/vocabulary.js';
import { type ConditionSet, conditionSets, crossesDomains, indexConditions } from './conditions.js';
import type { Reason } from './reasons.js';
import { attributeValue, type Facts } from './request.js';
import { holds } from './rules.js';

export const CHECKS_BY_REASON: Record<ReasonCode, readonly Check[]> = {
  INVALID_REQUEST: [],
  PRODUCT_NOT_LIVE: [],
  PURPOSE_NOT_ALLOWED: ['purpose-limitation'],
  RETENTION_EXPIRED: ['retention-bound'],
  RETENTION_UNKNOWN: ['retention-bound'],
  DATA_SUBJECT_REQUIRED: ['consent-before-use'],
  CONSENT_MISSING: ['consent-before-use'],
  CONSENT_EXPIRED: ['consent-before-use'],
  CONSENT_WITHDRAWN: ['consent-before-use', 'revocation'],
  OBJECTED: ['revocation'],
  LOCAL_POLICY_NO_PERMIT: ['global-dominance'],
  LOCAL_POLICY_FORBIDS: ['global-dominance'],
  GLOBAL_POLICY_FORBIDS: ['global-dominance'],
};

/**
 * The predicates that a reason enforces, the most particular first: those its rules say they enforce;
 * for a policy's denial, the `never` assertions that the request would have broken; then the built-in checks.
 */
export function predicatesEnforced(model: Model, reason: Reason, facts: Facts | undefined): Predicate[] {
  const checks = CHECKS_BY_REASON[reason.code];
  const named = reason.rules.flatMap((id) => rulesOf(model.policies).get(id)?.rule.enforces ?? []);
  const byPolicy = facts && checks.includes('global-dominance');
  const predicates = [
    ...named.flatMap((id) => model.predicates.get(id) ?? []),
    ...(byPolicy ? neverMatcher(model)(facts) : []),
    ...sortedPredicates(model.predicates).filter(({ check }) => check && checks.includes(check)),
  ];
  return [...new Set(predicates)];
}

const sortedPredicates = memoise((predicates: Model['predicates']): Predicate[] =>
  sortedById(predicates.values()),
);

const neverMatcher = memoise((model: Model): ((facts: Facts) => Predicate[]) => {
  const sets: ConditionSet[] = [];
  const assertions = sortedPredicates(model.predicates).flatMap((predicate) => {
    if (!predicate.never) return [];
    const { when, unless } = conditionSets(predicate.never, 'forbid');
    return { predicate, when: sets.push(when) - 1, unless: unless.map((set) => sets.push(set) - 1) };
  });
  const index = indexConditions(model, sets);
  return ({ role, actorDomain, action, jurisdiction, product, purpose, attributes }) => {
    const answers = [
      index.role(role.id),
      index.actorDomain(actorDomain.id),
      index.action(action.id),
      index.jurisdiction(jurisdiction?.id),
      index.crossDomain(crossesDomains(product.entity, actorDomain.id)),
      index.dataProduct(product.entity),
      index.purpose(purpose.id),
      ...index.attributes.map(({ id, value }) => value(attributeValue(attributes, id))),
    ];
    return assertions
      .filter(({ when, unless }) => holds(answers, when) && !unless.some((set) => holds(answers, set)))
      .map(({ predicate }) => predicate);
  };
});
