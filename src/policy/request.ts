import { hierarchyOf } from '../model/hierarchy.js';
import type { Model } from '../model/model.js';
import { LONGEST_ID } from '../model/schema/values.js';
import { isStorable, quote } from '../model/text.js';
import { CLOCK_SKEW, type Instant } from '../model/time.js';
import type { Action } from '../model/vocabulary.js';
import type { Bits } from './bits.js';
import { isPlainId, normalId } from './data-subjects.js';
import {
  type Lookup,
  type Named,
  type PreparedModel,
  type PreparedProduct,
  type PreparedPurpose,
  type PreparedRole,
  prepare,
} from './prepared.js';

export interface AccessRequest {
  actor: string;
  /** With `actorDomain`, needed for an actor that the model does not list. */
  role?: string;
  actorDomain?: string;
  dataProduct: string;
  purpose: string;
  /** Left out, `read`. */
  action?: Action;
  dataSubject?: string;
  /** Left out, the actor's. */
  jurisdiction?: string;
  collectedAt?: Instant;
  attributes?: Attributes;
}

/** A valid request, with what the model knows filled in. */
export interface Facts {
  prepared: PreparedModel;
  role: PreparedRole;
  actorDomain: Named;
  product: PreparedProduct;
  purpose: PreparedPurpose;
  action: Named<Action>;
  jurisdiction: Named | undefined;
  collectedAt: Instant | undefined;
  attributes: Attributes;
  /** The rules' answers for whether the request crosses domains, and for each attribute that they test. */
  crossing: Bits;
  attributeAnswers: readonly Bits[];
}

type Attributes = readonly { id: string; value: string }[];
const NO_ATTRIBUTES: Attributes = [];

/** The facts of a request, or a sentence for each thing that makes it invalid. */
export function resolveRequest(model: Model, request: AccessRequest, now: Instant): Facts | string[] {
  const prepared = prepare(model);
  const faults: string[] = [];
  const { actor, collectedAt, action: actionId = 'read', attributes = NO_ATTRIBUTES } = request;
  const listed = prepared.actor(actor);
  const roleId = request.role ?? listed?.roleId;
  const domainId = request.actorDomain ?? listed?.domainId;
  const jurisdictionId = request.jurisdiction ?? listed?.jurisdictionId;

  const role = ofActor(prepared.role, 'role', roleId, listed?.role, faults);
  const product =
    prepared.product(request.dataProduct) ?? undeclared('data product', request.dataProduct, faults);
  const purpose = prepared.purpose(request.purpose) ?? undeclared('purpose', request.purpose, faults);
  const actorDomain = ofActor(prepared.domain, 'domain', domainId, listed?.domain, faults);
  const jurisdiction = ofActor(
    prepared.jurisdiction,
    'jurisdiction',
    jurisdictionId,
    listed?.jurisdiction,
    faults,
  );
  const action = prepared.action(actionId);
  if (!action) faults.push(`There is no action ${quote(String(actionId))}.`);
  if (attributes.length > MOST_ATTRIBUTES)
    return [`A request can give at most ${MOST_ATTRIBUTES} attributes.`];
  const attributeAnswers = resolveAttributes(prepared, attributes, faults);
  // Written so that NaN, which compares false with everything, is refused too.
  if (collectedAt !== undefined && !(collectedAt <= now + CLOCK_SKEW && collectedAt >= EARLIEST)) {
    faults.push('collectedAt is more than five minutes in the future, or is not a time.');
  }

  if (listed) {
    if (roleId !== listed.roleId) faults.push(modelSays(actor, 'has the role', listed.roleId));
    if (domainId !== listed.domainId) faults.push(modelSays(actor, 'is in the domain', listed.domainId));
    if (listed.jurisdictionId !== undefined && !isInside(model, jurisdictionId, listed.jurisdictionId))
      faults.push(modelSays(actor, 'works within', listed.jurisdictionId));
  } else if (!isUsableId(actor)) {
    faults.push('The actor has no usable id.');
  } else if (roleId === undefined || domainId === undefined) {
    faults.push(
      `The model does not list the actor ${quote(actor)}, so the request needs its role and actorDomain.`,
    );
  }

  if (faults.length > 0 || !role || !actorDomain || !product || !purpose || !action) return faults;
  const ownedCrossing = product.owner === actorDomain ? prepared.sameDomain : prepared.otherDomain;
  const crossing = product.owner ? ownedCrossing : prepared.noOwner;
  return {
    prepared,
    role,
    actorDomain,
    product,
    purpose,
    action,
    jurisdiction,
    collectedAt,
    attributes,
    crossing,
    attributeAnswers,
  };
}

/** Something about the actor, which needs no looking up if it is what the model lists for them. */
function ofActor<Prepared extends Named>(
  lookup: Lookup<Prepared>,
  noun: string,
  id: string | undefined,
  listed: Prepared | undefined,
  faults: string[],
): Prepared | undefined {
  if (id === undefined) return undefined;
  return listed !== undefined && id === listed.id ? listed : (lookup(id) ?? undeclared(noun, id, faults));
}

function undeclared(noun: string, id: string, faults: string[]): undefined {
  faults.push(`The model declares no ${noun} ${quote(String(id))}.`);
}

function resolveAttributes(
  prepared: PreparedModel,
  attributes: Attributes,
  faults: string[],
): readonly Bits[] {
  if (attributes === NO_ATTRIBUTES) return prepared.noAttributes;
  const answers = prepared.noAttributes.slice();
  for (const { id, value } of attributes) {
    const attribute = prepared.attribute(id) ?? undeclared('attribute', id, faults);
    const given = attribute?.value(value);
    if (attribute && !given) {
      faults.push(`The attribute ${quote(id)} has no value ${quote(value)}.`);
    } else if (attributeValue(attributes, id) !== value) {
      faults.push(`The attribute ${quote(id)} is given two values.`);
    }
    if (attribute && given?.answer) answers[attribute.position] = given.answer;
  }
  return answers;
}

export function attributeValue(attributes: Attributes, id: string): string | undefined {
  for (const given of attributes) if (given.id === id) return given.value;
  return undefined;
}

const EARLIEST = Date.parse('0000-01-01T00:00:00Z');
export const MOST_ATTRIBUTES = 200;

/** Whether text can identify an actor or a data subject: one that could not be stored could not be looked up. */
export function isUsableId(id: unknown): id is string {
  if (typeof id !== 'string' || id.length > LONGEST_ID) return false;
  return isPlainId(id) || (normalId(id) !== '' && isStorable(id));
}

function modelSays(actor: string, how: string, id: string): string {
  return `The model says that the actor ${quote(actor)} ${how} ${quote(id)}.`;
}

function isInside(model: Model, jurisdiction: string | undefined, outer: string): boolean {
  if (jurisdiction === undefined) return false;
  return jurisdiction === outer || hierarchyOf(model.jurisdictions).below(outer).has(jurisdiction);
}
