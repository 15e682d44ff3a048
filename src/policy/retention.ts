import { memoise } from '../model/memo.js';
import type { DataProduct } from '../model/model.js';
import { endOf, type Instant, periodAdder } from '../model/time.js';

/** How long a product's records may be used. */
export interface Retention {
  /** The last instant of its `until`; infinite without one. */
  until: Instant;
  /** The last instant at which a record may be used, as far as can be told; infinite if nothing ends it. */
  end(collectedAt: Instant | undefined): Instant;
  isUnknown(collectedAt: Instant | undefined): boolean;
}

export const retentionOf = memoise(({ retention, personalData }: DataProduct): Retention => {
  const until = retention?.until === undefined ? Infinity : endOf(retention.until);
  const addPeriod = retention?.period === undefined ? undefined : periodAdder(retention.period);
  const isUndeclared = !retention && personalData;
  return {
    until,
    end: (collectedAt) =>
      addPeriod && collectedAt !== undefined ? Math.min(until, addPeriod(collectedAt)) : until,
    isUnknown: (collectedAt) => isUndeclared || (addPeriod !== undefined && collectedAt === undefined),
  };
});

export function retainedUntil(product: DataProduct): Instant {
  return retentionOf(product).until;
}

export function retentionEnd(product: DataProduct, collectedAt: Instant | undefined): Instant {
  return retentionOf(product).end(collectedAt);
}

export function isRetentionUnknown(product: DataProduct, collectedAt: Instant | undefined): boolean {
  return retentionOf(product).isUnknown(collectedAt);
}
