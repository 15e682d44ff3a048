import { CLOCK_SKEW, type Instant } from '../model/time.js';
import type { Action, ReasonCode } from '../model/vocabulary.js';
import type { ConsentEvent as LoggedEvent } from '../policy/consent.js';
import { normalId } from '../policy/data-subjects.js';
import { decide as decideRequest } from '../policy/decision.js';
import { appended } from '../policy/short-lived.js';
import { entitiesOf, type Model } from './model.js';
import { instantOf, type Time } from './time.js';

/** As `AccessRequestInput` in the GraphQL API. */
export interface AccessRequest {
  actor: string;
  role?: string;
  actorDomain?: string;
  dataProduct: string;
  purpose: string;
  action?: Uppercase<Action>;
  dataSubject?: string;
  jurisdiction?: string;
  collectedAt?: Time;
  attributes?: readonly { id: string; value: string }[];
}

/** As `ConsentEventInput` in the GraphQL API, except that there is no commit for `occurredAt` to default to. */
export interface ConsentEvent {
  kind: 'GRANT' | 'WITHDRAW';
  dataSubject: string;
  purpose?: string;
  dataProduct?: string;
  occurredAt: Time;
  expiresAt?: Time;
}

export interface Decision {
  permitted: boolean;
  reasons: readonly { code: ReasonCode; message: string; rules: readonly string[] }[];
  maskedFields: readonly string[];
}

export interface DecideOptions {
  /** Must hold every event of the request's data subject: one that is left out cannot object. Others' are ignored. */
  consent?: readonly ConsentEvent[];
  /** Now, by default. */
  at?: Time;
}

/** The decision that the server would make. Nothing is logged. */
export function decide(
  model: Model,
  request: AccessRequest,
  { consent = [], at }: DecideOptions = {},
): Decision {
  const { dataSubject, collectedAt } = request;
  const now = at === undefined ? Date.now() : instantOf(at, 'at');
  let events: LoggedEvent[] = [];
  let person: string | undefined;
  for (const event of consent) {
    const spelling = event.dataSubject;
    // A number would never equal the request's id, and its withdrawal would go unseen.
    if (typeof spelling !== 'string') throw new TypeError("A consent event's dataSubject is text.");
    if (typeof dataSubject !== 'string') continue;
    if (spelling !== dataSubject) {
      person ??= normalId(dataSubject);
      if (normalId(spelling) !== person) continue;
    }
    events = appended(events, at === undefined ? heard(eventOf(event), now) : eventOf(event));
  }
  const asked = {
    actor: request.actor,
    role: request.role ?? undefined,
    actorDomain: request.actorDomain ?? undefined,
    dataProduct: request.dataProduct,
    purpose: request.purpose,
    action: actionOf(request),
    dataSubject,
    jurisdiction: request.jurisdiction ?? undefined,
    collectedAt: collectedAt == null ? undefined : instantOf(collectedAt, 'collectedAt'),
    attributes: request.attributes ?? undefined,
  };
  return decideRequest(entitiesOf(model), asked, events, now);
}

function actionOf(request: AccessRequest): Action | undefined {
  // Text that is lowered on each call is slow to compare as well.
  if (request.action === 'READ') return 'read';
  if (request.action === 'WRITE') return 'write';
  if (request.action === 'PROCESS') return 'process';
  return request.action?.toLowerCase() as Action | undefined;
}

/** A withdrawal from a fast clock is stamped a little after the present, but has been made. */
function heard(event: LoggedEvent, now: Instant): LoggedEvent {
  const isEarly = event.kind === 'withdraw' && event.occurredAt > now && event.occurredAt <= now + CLOCK_SKEW;
  return isEarly ? { ...event, occurredAt: now } : event;
}

function eventOf({ kind, purpose, dataProduct, occurredAt, expiresAt }: ConsentEvent): LoggedEvent {
  if (kind !== 'GRANT' && kind !== 'WITHDRAW')
    throw new TypeError("A consent event's kind is GRANT or WITHDRAW.");
  return {
    kind: kind === 'GRANT' ? 'grant' : 'withdraw',
    // From a spreadsheet or a database, what is left out arrives as blank text or null.
    purpose: purpose?.trim() ? purpose : undefined,
    dataProduct: dataProduct?.trim() ? dataProduct : undefined,
    occurredAt: instantOf(occurredAt, 'occurredAt'),
    expiresAt: expiresAt == null ? undefined : instantOf(expiresAt, 'expiresAt'),
  };
}
