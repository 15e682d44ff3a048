import { hierarchyOf } from '../model/hierarchy.js';
import { lineageOf } from '../model/lineage.js';
import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { type ConsentEvent, coveringEvents, decidingEvent, hasExpired } from './consent.js';

export interface ConsentState {
  purpose: string;
  dataProduct: string | undefined;
  status: 'granted' | 'withdrawn' | 'expired';
  event: ConsentEvent;
}

/**
 * A data subject's latest word on each purpose that their events cover. Unless one product is asked about:
 * first in general, then for each product on which another event decides.
 */
export function consentStates(
  model: Model,
  events: readonly ConsentEvent[],
  now: Instant,
  onlyProduct?: string,
): ConsentState[] {
  const { heirs } = lineageOf(model.dataProducts);
  const named = new Set(
    events.flatMap(({ dataProduct }) => (dataProduct ? [dataProduct, ...heirs(dataProduct)] : [])),
  );
  const products = onlyProduct === undefined ? [undefined, ...[...named].sort()] : [onlyProduct];
  return [...model.purposes.keys()].sort().flatMap((purpose) => {
    const latest = (dataProduct: string | undefined): ConsentEvent | undefined =>
      decidingEvent({ say: 'consent', covers: coveringEvents(model, purpose, dataProduct) }, events, now);
    const general = latest(undefined);
    return products.flatMap((dataProduct): ConsentState[] => {
      const event = latest(dataProduct);
      if (!event || (event === general && dataProduct !== onlyProduct)) return [];
      const status = event.kind === 'withdraw' ? 'withdrawn' : hasExpired(event, now) ? 'expired' : 'granted';
      return [{ purpose, dataProduct, status, event }];
    });
  });
}

/** For a withdrawal: when the first later grant took back any of what it covers. */
export function supersededAt(
  model: Model,
  event: ConsentEvent,
  events: readonly ConsentEvent[],
): Instant | undefined {
  if (event.kind !== 'withdraw') return undefined;
  const overlaps = (grant: ConsentEvent): boolean =>
    [...hierarchyOf(model.purposes).below(grant.purpose ?? '')].some((purpose) =>
      coveringEvents(model, purpose, grant.dataProduct ?? event.dataProduct)(event),
    );
  return events
    .filter((other) => other.kind === 'grant' && other.occurredAt > event.occurredAt && overlaps(other))
    .map((grant) => grant.occurredAt)
    .sort((a, b) => a - b)[0];
}
