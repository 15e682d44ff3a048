import { hierarchyOf } from '../../model/hierarchy.js';
import { lineageOf } from '../../model/lineage.js';
import type { DataProduct, Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { termsOf } from '../reference/terms.js';
import type { Dimension } from '../sets/dimension.js';

/** Groups of the values of one dimension that the properties do not tell apart, each with a name and a mask. */
type Kinds = ReadonlyMap<string, bigint>;

export function kindsOf(part: Dimension<string>, nameOf: (value: string) => string | undefined): Kinds {
  const masks = new Map<string, bigint>();
  for (const [position, value] of part.values.entries()) {
    const name = nameOf(value);
    if (name !== undefined) masks.set(name, (masks.get(name) ?? 0n) | (1n << BigInt(position)));
  }
  return masks;
}

export function productKind(model: Model, { id, lifecycle, personalData, retention }: DataProduct): string {
  const derived = lineageOf(model.dataProducts).sources(id).size > 0;
  return [lifecycle === 'live', personalData, !retention, !retention?.period, derived].join();
}

export function fieldKinds({ fields }: DataProduct): string {
  return [...new Set(fields.map(({ sensitivity }) => sensitivity ?? 'unclassified'))].sort().join();
}

/** Every purpose by whether it is allowed and the subject has a say; the allowed ones also by which say, and by their bases. */
export function purposeKinds(
  model: Model,
  purposes: Dimension<string>,
  product: DataProduct,
): Record<'every' | 'allowed' | 'bases', Kinds> {
  const { allowed, consentMode, bases } = termsOf(model)(product);
  const below = (purpose: string): string[] => [...hierarchyOf(model.purposes).below(purpose)];
  const asksSubject = (purpose: string): boolean => consentMode(purpose) !== 'none';
  return {
    every: kindsOf(
      purposes,
      (purpose) =>
        `${allowed.has(purpose)},${asksSubject(purpose) || (product.personalData && below(purpose).some(asksSubject))}`,
    ),
    allowed: kindsOf(purposes, (purpose) => {
      if (!allowed.has(purpose)) return undefined;
      const beneath = new Set(below(purpose).flatMap((each) => (each === purpose ? [] : consentMode(each))));
      return [consentMode(purpose), ...[...beneath].sort()].join();
    }),
    bases: kindsOf(purposes, (purpose) => (allowed.has(purpose) ? bases(purpose) : undefined)),
  };
}

/** Given the last instant of a retention, the first and last of each side of its end. */
export const TIME_KINDS = {
  any: () => [-Infinity, Infinity],
  kept: (last) => [-Infinity, last],
  ending: (last) => [last + 1, last + 1],
  expired: (last) => [last + 2, Infinity],
} satisfies Record<string, (last: Instant) => [Instant, Instant]>;

export type TimeKind = keyof typeof TIME_KINDS;
