import { memoise } from '../model/memo.js';
import type { DataProduct } from '../model/model.js';
import { addPeriod, endOf, type Instant } from '../model/time.js';

/** The last instant of a product's `until`; infinite without one. */
export const retainedUntil = memoise(
  ({ retention }: DataProduct): Instant =>
    retention?.until === undefined ? Infinity : endOf(retention.until),
);

/** The last instant at which a record may be used, as far as can be told; infinite if nothing ends it. */
export function retentionEnd(product: DataProduct, collectedAt: Instant | undefined): Instant {
  const period = product.retention?.period;
  const periodEnd =
    period === undefined || collectedAt === undefined ? Infinity : addPeriod(collectedAt, period);
  return Math.min(retainedUntil(product), periodEnd);
}

export function isRetentionUnknown(product: DataProduct, collectedAt: Instant | undefined): boolean {
  if (!product.retention) return product.personalData;
  return product.retention.period !== undefined && collectedAt === undefined;
}
