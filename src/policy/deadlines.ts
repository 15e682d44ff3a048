import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { type ConsentEvent, consentRefusal } from './consent.js';
import { type Assessment, assess } from './decision.js';
import type { AccessRequest } from './request.js';
import { retentionEnd } from './retention.js';
import { compileRules } from './rules.js';

/** The first instant after `now` at which time alone fails a request, whoever its data subject is. */
export function requestDeadline(model: Model, request: AccessRequest, now: Instant): Instant | undefined {
  const product = model.dataProducts.get(request.dataProduct);
  const pastRetention = product ? retentionEnd(product, request.collectedAt) + 1 : Infinity;
  return firstAfter(
    now,
    [...compileRules(model).boundaries, pastRetention],
    (instant) => assess(model, request, instant).reasons.length > 0,
  );
}

/** The first instant after an assessment at which a grant's expiry fails it for one data subject. */
export function consentDeadline(
  assessment: Assessment,
  events: readonly ConsentEvent[],
): Instant | undefined {
  return firstAfter(
    assessment.now,
    events.map((event) => (event.expiresAt ?? Infinity) + 1),
    (instant) => assessment.questions.some((question) => consentRefusal(question, events, instant)),
  );
}

/** The first instant after `now` at which one of the grants has just expired; infinite if none will. */
export function nextExpiry(events: readonly ConsentEvent[], now: Instant): Instant {
  let next = Infinity;
  for (const { expiresAt = Infinity } of events) if (expiresAt >= now) next = Math.min(next, expiresAt + 1);
  return next;
}

function firstAfter(
  now: Instant,
  instants: Instant[],
  fails: (instant: Instant) => boolean,
): Instant | undefined {
  return instants
    .filter((instant) => instant > now && instant < Infinity)
    .sort((a, b) => a - b)
    .find(fails);
}
