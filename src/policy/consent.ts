import { idsOfAll } from '../model/former-ids.js';
import { hierarchyOf } from '../model/hierarchy.js';
import { lineageOf } from '../model/lineage.js';
import { memoise, memoiseByValue } from '../model/memo.js';
import type { DataProduct, Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { latestOf, liftingIn, type TimedEvent } from './consent-order.js';
import { basisFor, consentModeOf } from './purposes.js';

/** One event in a data subject's consent log. */
export interface ConsentEvent extends TimedEvent {
  /** Left out of a withdrawal, it covers every purpose. */
  purpose?: string;
  /** Left out, it covers every data product. */
  dataProduct?: string;
}

/** One purpose of one product, for which the data subject has a say. */
export interface ConsentQuestion {
  purpose: string;
  consentMode: 'consent' | 'objection';
  covers(event: ConsentEvent): boolean;
}

export type ConsentRefusal = 'CONSENT_MISSING' | 'CONSENT_WITHDRAWN' | 'CONSENT_EXPIRED' | 'OBJECTED';

/** Which events bear on a purpose of a product; with no product, those that name none. */
export function coveringEvents(
  model: Model,
  purpose: string,
  dataProduct: string | undefined,
): (event: ConsentEvent) => boolean {
  return namedBy(purposeNames(model.purposes)(purpose), productNames(model, dataProduct));
}

function namedBy(
  purposes: ReadonlySet<string>,
  { products, sources }: ProductNames,
): (event: ConsentEvent) => boolean {
  return (event) => {
    const withdraws = event.kind === 'withdraw';
    return (
      (event.purpose === undefined ? withdraws : purposes.has(event.purpose)) &&
      (event.dataProduct === undefined ||
        products.has(event.dataProduct) ||
        (withdraws && sources.has(event.dataProduct)))
    );
  };
}

/** The ids, current and former, by which an event can bear on a purpose. */
const purposeNames = memoise((purposes: Model['purposes']) =>
  memoiseByValue(
    (purpose: string): ReadonlySet<string> => idsOfAll(purposes, hierarchyOf(purposes).above(purpose)),
  ),
);

type ProductNames = Record<'products' | 'sources', ReadonlySet<string>>;

/** The same for a product, and for those that it is derived from. */
function productNames({ dataProducts }: Model, dataProduct: string | undefined): ProductNames {
  if (dataProduct === undefined) return { products: new Set(), sources: new Set() };
  return {
    products: idsOfAll(dataProducts, [dataProduct]),
    sources: idsOfAll(dataProducts, lineageOf(dataProducts).sources(dataProduct)),
  };
}

/** What a use for a purpose, and so for each purpose beneath it, must ask of the consent log. */
export function consentQuestions(
  model: Model,
  product: DataProduct,
  requested: string,
): readonly ConsentQuestion[] {
  const questions: ConsentQuestion[] = [];
  let names: ProductNames | undefined;
  for (const purpose of product.personalData ? hierarchyOf(model.purposes).below(requested) : []) {
    const consentMode = consentModeOf(basisFor(model, product, purpose));
    if (!consentMode) continue;
    names ??= productNames(model, product.id);
    questions.push({ purpose, consentMode, covers: namedBy(purposeNames(model.purposes)(purpose), names) });
  }
  // A copy has no room to spare, and these are kept.
  return questions.slice();
}

/** Equal under two models only if every consent log answers the questions alike under both. */
export function questionsKey(
  model: Model,
  dataProduct: string,
  questions: readonly ConsentQuestion[],
): string {
  if (questions.length === 0) return '';
  const { products, sources } = productNames(model, dataProduct);
  return JSON.stringify(
    questions.map(({ purpose, consentMode }) => [
      consentMode,
      ...[purposeNames(model.purposes)(purpose), products, sources].map((ids) => [...ids]),
    ]),
  );
}

/**
 * The latest covering event up to `now`. Under a basis open to objection, expired grants are left out. A grant
 * that may be older than a withdrawal is left out too, unless the others already amount to consent.
 */
export function decidingEvent<Event extends ConsentEvent>(
  question: Omit<ConsentQuestion, 'purpose'>,
  events: readonly Event[],
  now: Instant,
): Event | undefined {
  let first: Event | undefined;
  let several: Event[] | undefined;
  for (const event of events) {
    if (!(event.occurredAt <= now && question.covers(event))) continue;
    if (question.consentMode === 'objection' && hasExpired(event, now)) continue;
    if (!first) first = event;
    else if (several) several.push(event);
    else several = [first, event];
  }
  return several ? decidingAmong(several, now) : first;
}

function decidingAmong<Event extends ConsentEvent>(covering: Event[], now: Instant): Event | undefined {
  const latest = latestOf(covering);
  if (latest?.kind !== 'grant') return latest;
  const lifts = liftingIn(covering);
  const isSure = (event: Event): boolean =>
    event.kind === 'withdraw' || covering.every((other) => other.kind === 'grant' || lifts(event, other));
  if (isSure(latest)) return latest;
  const sure = latestOf(covering.filter(isSure));
  return sure?.kind === 'grant' && !hasExpired(sure, now) ? latest : sure;
}

/** Why the log stands in the way, if it does. */
export function consentRefusal(
  question: Omit<ConsentQuestion, 'purpose'>,
  events: readonly ConsentEvent[],
  now: Instant,
): ConsentRefusal | undefined {
  const latest = decidingEvent(question, events, now);
  if (question.consentMode === 'objection') return latest?.kind === 'withdraw' ? 'OBJECTED' : undefined;
  if (!latest) return 'CONSENT_MISSING';
  if (latest.kind === 'withdraw') return 'CONSENT_WITHDRAWN';
  return hasExpired(latest, now) ? 'CONSENT_EXPIRED' : undefined;
}

export function hasExpired(event: ConsentEvent, now: Instant): boolean {
  return event.kind === 'grant' && now > (event.expiresAt ?? Infinity);
}
