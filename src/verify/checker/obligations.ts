import { hierarchyOf } from '../../model/hierarchy.js';
import { lineageOf } from '../../model/lineage.js';
import type { RuleInPolicy } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { ACTIONS, SENSITIVITIES } from '../../model/vocabulary.js';
import {
  binds,
  purposesMatched,
  type ReferenceRule,
  referenceRuleIn,
  rulesOverOwner,
} from '../reference/matchers.js';
import { retentionOf, termsOf } from '../reference/terms.js';
import type { WorldRequest } from './world.js';

/**
 * What the model demands of one request. All of it is read from the model afresh: were it taken from
 * the decision, a fault there would be on both sides of the comparison.
 */
export interface Obligations {
  isValid: boolean;
  /** False for a delete, which only the policies judge. */
  isUse: boolean;
  /** The purpose asked for, and all beneath it. */
  purposes: readonly string[];
  allowedPurposes: ReadonlySet<string>;
  needingConsent: readonly string[];
  openToObjection: readonly string[];
  /** The products whose withdrawals this one inherits. */
  sources: ReadonlySet<string>;
  /** Before all time where it cannot be told. */
  retentionEnd: Instant;
  /** The rules whose conditions hold, each with the purposes for which they do. */
  rules: readonly { rule: ReferenceRule; purposes: readonly string[] }[];
  secretFields: readonly string[];
}

/** `among` must hold every rule that matches the request, if `rules` is to be read. */
export function obligationsOf(
  model: Model,
  request: WorldRequest,
  among: readonly RuleInPolicy[] = rulesOverOwner(model)(model.dataProducts.get(request.dataProduct)?.domain),
): Obligations {
  const [product, role] = [model.dataProducts.get(request.dataProduct), model.roles.get(request.role)];
  const asked = withJurisdiction(model, request);
  if (!product || !role || !isValid(model, asked))
    return { ...OF_INVALID_REQUEST, purposes: [asked.purpose] };
  const purposesOf = purposesMatchedBy(model, request);
  const purposes = [...hierarchyOf(model.purposes).below(asked.purpose)];
  const { allowed, consentMode } = termsOf(model)(product);
  const isUse = asked.action !== 'delete';
  const clearance = SENSITIVITIES.indexOf(role.clearance ?? 'public');
  const cleared = new Set(SENSITIVITIES.slice(0, clearance + 1));
  return {
    isValid: true,
    isUse,
    purposes,
    allowedPurposes: allowed,
    needingConsent: purposes.filter((each) => isUse && consentMode(each) === 'consent'),
    openToObjection: purposes.filter((each) => isUse && consentMode(each) === 'objection'),
    sources: lineageOf(model.dataProducts).sources(product.id),
    retentionEnd: retentionOf(product, asked.collectedAt),
    rules: among.flatMap((rule) => {
      const matched = purposesOf(rule);
      return matched.length > 0 ? { rule: referenceRuleIn(model)(rule), purposes: matched } : [];
    }),
    secretFields: product.fields.flatMap(({ name, sensitivity = 'restricted' }) =>
      cleared.has(sensitivity) ? [] : name,
    ),
  };
}

/** For which of a request's purposes each rule's conditions hold. */
export function purposesMatchedBy(
  model: Model,
  request: WorldRequest,
): (rule: RuleInPolicy) => readonly string[] {
  const product = model.dataProducts.get(request.dataProduct);
  const asked = withJurisdiction(model, request);
  const purposes = [...hierarchyOf(model.purposes).below(asked.purpose)];
  const read = referenceRuleIn(model);
  return (rule) =>
    product && binds(rule.policy, product.domain)
      ? purposesMatched(read(rule), asked, product.domain, purposes)
      : [];
}

function withJurisdiction(model: Model, request: WorldRequest): WorldRequest {
  const jurisdiction = request.jurisdiction ?? model.actors.get(request.actor)?.jurisdiction;
  return jurisdiction === request.jurisdiction ? request : { ...request, jurisdiction };
}

/** The strongest say that the data subject has in any of the request's purposes. */
export function consentModeIn({
  needingConsent,
  openToObjection,
}: Obligations): 'consent' | 'objection' | undefined {
  if (needingConsent.length > 0) return 'consent';
  return openToObjection.length > 0 ? 'objection' : undefined;
}

const OF_INVALID_REQUEST: Omit<Obligations, 'purposes'> = {
  isValid: false,
  isUse: true,
  allowedPurposes: new Set(),
  needingConsent: [],
  openToObjection: [],
  sources: new Set(),
  retentionEnd: -Infinity,
  rules: [],
  secretFields: [],
};

function isValid(model: Model, request: WorldRequest): boolean {
  const { actor, role, actorDomain, purpose, action, jurisdiction, attributes } = request;
  const listed = model.actors.get(actor);
  const isWithin = (outer: string): boolean =>
    hierarchyOf(model.jurisdictions)
      .above(jurisdiction ?? '')
      .has(outer);
  return (
    actor.trim() !== '' &&
    model.domains.has(actorDomain) &&
    model.purposes.has(purpose) &&
    ACTIONS.includes(action) &&
    (jurisdiction === undefined || model.jurisdictions.has(jurisdiction)) &&
    attributes.every(
      ({ id, value }) =>
        model.attributes.get(id)?.values.includes(value) &&
        attributes.every((other) => other.id !== id || other.value === value),
    ) &&
    (!listed || (listed.role === role && listed.domain === actorDomain)) &&
    (listed?.jurisdiction === undefined || isWithin(listed.jurisdiction))
  );
}
