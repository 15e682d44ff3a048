// The way in to the decision. Each check has its own file beside this one.
import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { REASON_CODES } from '../model/vocabulary.js';
import { type ConsentEvent, type ConsentQuestion, type ConsentRefusal, consentRefusal } from './consent.js';
import { matchingForbids, unpermittedPurposes } from './matching.js';
import type { Reason } from './reasons.js';
import * as reasonFor from './reasons.js';
import { type AccessRequest, type Facts, isUsableId, resolveRequest } from './request.js';
import { appended, shortLived, shortLivedList } from './short-lived.js';

export interface Decision {
  permitted: boolean;
  reasons: readonly Reason[];
  maskedFields: readonly string[];
}

/** The part of a decision that is the same for every data subject. */
export interface Assessment {
  now: Instant;
  /** Undefined for an invalid request. */
  facts: Facts | undefined;
  reasons: readonly Reason[];
  questions: readonly ConsentQuestion[];
}

/** The one definition of the decision. `events` is the consent log of the request's data subject, in any order. */
export function decide(
  model: Model,
  request: AccessRequest,
  events: readonly ConsentEvent[],
  now: Instant,
): Decision {
  return conclude(assess(model, request, now), request.dataSubject, events);
}

/** Runs every check but consent, so that an audience pays for them once. */
export function assess(model: Model, request: AccessRequest, now: Instant): Assessment {
  const facts = resolveRequest(model, request, now);
  if (Array.isArray(facts))
    return { now, facts: undefined, reasons: shortLivedList(reasonFor.invalidRequest(facts)), questions: [] };
  const { prepared, product, purpose, collectedAt } = facts;
  const { isAllowed, questions } = prepared.use(product, purpose);
  let reasons = shortLivedList<Reason>();

  // Expired data must remain deletable, so only the policies judge a delete.
  const isUse = facts.action.id !== 'delete';
  if (isUse) {
    if (!product.isLive) reasons = appended(reasons, reasonFor.notLive(product));
    if (!isAllowed) reasons = appended(reasons, reasonFor.purposeNotAllowed(facts));
    const end = product.retention.end(collectedAt);
    if (now > end) reasons = appended(reasons, reasonFor.retentionExpired(product, end));
    if (product.retention.isUnknown(collectedAt))
      reasons = appended(reasons, reasonFor.retentionUnknown(product));
  }

  const unpermitted = unpermittedPurposes(facts, now);
  if (unpermitted) reasons = appended(reasons, reasonFor.noPermit(facts, unpermitted));
  const forbids = matchingForbids(facts, now);
  if (forbids) {
    const local = forbids.filter(({ policy }) => policy.scope !== 'global');
    const global = forbids.filter(({ policy }) => policy.scope === 'global');
    if (local.length > 0) reasons = appended(reasons, reasonFor.forbidden(local));
    if (global.length > 0) reasons = appended(reasons, reasonFor.forbidden(global));
  }
  return { now, facts, reasons, questions: isUse ? questions : [] };
}

/** Completes an assessment with one data subject's consent log. */
export function conclude(
  assessment: Assessment,
  dataSubject: string | undefined,
  events: readonly ConsentEvent[],
): Decision {
  const { facts } = assessment;
  const reasons = withConsentReasons(assessment, dataSubject, events);
  const decision = shortLived<Decision>();
  decision.permitted = reasons.length === 0 && facts !== undefined;
  decision.reasons = reasons;
  decision.maskedFields = decision.permitted && facts ? fieldsToMask(facts) : shortLivedList();
  return decision;
}

/** What a permit of the request lists. */
export function fieldsToMask({ action, product, role }: Facts): readonly string[] {
  return action.id === 'delete' ? shortLivedList() : (product.masked[role.clearance] as readonly string[]);
}

export function inCheckOrder(reasons: Reason[]): Reason[] {
  return reasons.sort((a, b) => rankOf(a) - rankOf(b));
}

function rankOf({ code }: Reason): number {
  return REASON_CODES.indexOf(code);
}

/** A copy of some reasons that are in order, with one more in its place. */
function withReason(reasons: readonly Reason[], added: Reason): Reason[] {
  if (reasons.length === 0) return shortLivedList(added);
  return reasons.toSpliced(reasons.findLastIndex((reason) => rankOf(reason) < rankOf(added)) + 1, 0, added);
}

function withConsentReasons(
  { reasons, questions, now }: Assessment,
  dataSubject: string | undefined,
  events: readonly ConsentEvent[],
): readonly Reason[] {
  if (questions.length === 0) return reasons;
  // A blank id has no events, which would pass for "has not objected".
  if (!isUsableId(dataSubject))
    return withReason(reasons, reasonFor.dataSubjectRequired(questions.map(({ purpose }) => purpose)));
  let refused: { code: ConsentRefusal; purposes: string[] }[] | undefined;
  for (const question of questions) {
    const code = consentRefusal(question, events, now);
    if (!code) continue;
    const alike = refused?.find((each) => each.code === code);
    if (alike) alike.purposes.push(question.purpose);
    else refused = appended(refused, { code, purposes: [question.purpose] });
  }
  if (!refused) return reasons;
  return refused.reduce(
    (all, { code, purposes }) => withReason(all, reasonFor.consentRefused(code, purposes)),
    reasons,
  );
}
