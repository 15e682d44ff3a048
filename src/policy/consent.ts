import { hierarchyOf } from '../model/hierarchy.js';
import { lineageOf } from '../model/lineage.js';
import type { DataProduct, Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { basisFor, subjectsSay } from './purposes.js';

/** One event in a data subject's consent log. */
export interface ConsentEvent {
  kind: 'grant' | 'withdraw';
  /** Left out of a withdrawal, it covers every purpose. */
  purpose?: string;
  /** Left out, it covers every data product. */
  dataProduct?: string;
  occurredAt: Instant;
  expiresAt?: Instant;
  /** For an event that took effect at its commit: its place in the order sent, which breaks ties within a millisecond. */
  sequence?: number;
}

/** One purpose of one product, for which the data subject has a say. */
export interface ConsentQuestion {
  purpose: string;
  say: 'consent' | 'objection';
  covers(event: ConsentEvent): boolean;
}

export type ConsentRefusal = 'CONSENT_MISSING' | 'CONSENT_WITHDRAWN' | 'CONSENT_EXPIRED' | 'OBJECTED';

/** Which events bear on a purpose of a product; with no product, those that name none. */
export function coveringEvents(
  model: Model,
  purpose: string,
  dataProduct: string | undefined,
): (event: ConsentEvent) => boolean {
  const above = hierarchyOf(model.purposes).above(purpose);
  const sources = dataProduct === undefined ? new Set() : lineageOf(model.dataProducts).sources(dataProduct);
  return (event) => {
    const withdraws = event.kind === 'withdraw';
    return (
      (event.purpose === undefined ? withdraws : above.has(event.purpose)) &&
      (event.dataProduct === undefined ||
        event.dataProduct === dataProduct ||
        (withdraws && sources.has(event.dataProduct)))
    );
  };
}

/** What a use for a purpose, and so for each purpose beneath it, must ask of the consent log. */
export function consentQuestions(
  model: Model,
  product: DataProduct,
  requested: string,
): readonly ConsentQuestion[] {
  return [...hierarchyOf(model.purposes).below(requested)].flatMap((purpose) => {
    const say = product.personalData && subjectsSay(basisFor(model, product, purpose));
    return say ? [{ purpose, say, covers: coveringEvents(model, purpose, product.id) }] : [];
  });
}

/** Equal under two models only if every consent log answers the questions alike under both. */
export function questionsKey(
  model: Model,
  dataProduct: string,
  questions: readonly ConsentQuestion[],
): string {
  if (questions.length === 0) return '';
  const { above } = hierarchyOf(model.purposes);
  const sources = [...lineageOf(model.dataProducts).sources(dataProduct)];
  return JSON.stringify([sources, questions.map(({ purpose, say }) => [purpose, say, [...above(purpose)]])]);
}

/** The latest covering event up to `now`. Under a basis open to objection, expired grants are left out. */
export function decidingEvent<Event extends ConsentEvent>(
  question: Omit<ConsentQuestion, 'purpose'>,
  events: readonly Event[],
  now: Instant,
): Event | undefined {
  let lastSent: Event | undefined;
  let stamped: Event | undefined;
  for (const event of events) {
    if (event.occurredAt > now || !question.covers(event)) continue;
    if (question.say === 'objection' && hasExpired(event, now)) continue;
    if (event.sequence === undefined) {
      if (!stamped || prevails(event, stamped)) stamped = event;
    } else if (
      !lastSent ||
      (event.occurredAt - lastSent.occurredAt || event.sequence - (lastSent.sequence ?? 0)) > 0
    ) {
      lastSent = event;
    }
  }
  return lastSent && (!stamped || prevails(lastSent, stamped)) ? lastSent : stamped;
}

/** Why the log stands in the way, if it does. */
export function consentRefusal(
  question: Omit<ConsentQuestion, 'purpose'>,
  events: readonly ConsentEvent[],
  now: Instant,
): ConsentRefusal | undefined {
  const latest = decidingEvent(question, events, now);
  if (question.say === 'objection') return latest?.kind === 'withdraw' ? 'OBJECTED' : undefined;
  if (!latest) return 'CONSENT_MISSING';
  if (latest.kind === 'withdraw') return 'CONSENT_WITHDRAWN';
  return hasExpired(latest, now) ? 'CONSENT_EXPIRED' : undefined;
}

export function hasExpired(event: ConsentEvent, now: Instant): boolean {
  return event.kind === 'grant' && now > (event.expiresAt ?? Infinity);
}

/** The later event; at one instant a withdrawal, then the grant that expires first. */
function prevails(event: ConsentEvent, other: ConsentEvent): boolean {
  if (event.occurredAt !== other.occurredAt) return event.occurredAt > other.occurredAt;
  if (event.kind !== other.kind) return event.kind === 'withdraw';
  return (event.expiresAt ?? Infinity) < (other.expiresAt ?? Infinity);
}
