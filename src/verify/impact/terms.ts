import type { DataProduct } from '../../model/model.js';
import { quote } from '../../model/text.js';
import { periodComparer, periodInWords } from '../../model/time.js';
import { type Budget, spend } from '../sets/budget.js';
import { all, EVERYTHING } from '../sets/formula.js';
import { witnessIn } from '../sets/space.js';
import type { Comparison, Shift } from './comparison.js';
import { consentShifts } from './consent.js';
import { fieldReadersOf, maskingShifts } from './masking.js';
import { type AccessExample, BY_ROLE } from './requesters.js';

/** A change in the terms of a use that both models permit. */
export interface TermsChange extends Pick<Shift, 'kind' | 'direction' | 'message'> {
  dataProduct: string;
  example: AccessExample;
}

export function* changedTerms(comparison: Comparison, budget: Budget): Iterable<TermsChange> {
  const { before, after } = comparison;
  const { space } = after;
  const uses = space.action.where((action) => action !== 'delete');
  const readers = fieldReadersOf(comparison);
  const consentShiftsOf = consentShifts(comparison, budget);
  const isLonger = periodComparer();
  for (const slice of space.slices) {
    for (const [position, dataProduct] of slice.product.values.entries()) {
      const [old, current] = [before, after].map(({ model }) => model.dataProducts.get(dataProduct));
      if (!old || !current) continue;
      if (
        comparison.requesters.length === 1 &&
        before.names.product(dataProduct) === after.names.product(dataProduct)
      )
        continue;
      spend(budget, readers.length * current.fields.length);
      const shifts = [
        ...readers.flatMap((reader) => maskingShifts(old, current, reader)),
        ...periodShifts(old, current, isLonger),
        ...consentShiftsOf(old, current),
      ];
      for (const { requests, requester = BY_ROLE, ...shift } of shifts) {
        const permitted = [before, after].map((side) => requester.permitted(side, slice, budget));
        const set = all([slice.product.among(1n << BigInt(position)), uses, requests, ...permitted]);
        const witness = witnessIn(space, slice, set, slice.always, budget);
        if (witness) yield { ...shift, dataProduct, example: requester.example(after, witness) };
      }
    }
  }
}

function periodShifts(
  old: DataProduct,
  current: DataProduct,
  isLonger: (a: string, b: string) => boolean,
): Shift[] {
  const [was, is] = [old.retention?.period, current.retention?.period];
  if (was === is) return [];
  const outlasts = (a: string | undefined, b: string | undefined): boolean =>
    b !== undefined && (a === undefined || isLonger(a, b));
  const inWords = (period: string | undefined): string => (period ? periodInWords(period) : 'none');
  const message = `The retention period of ${quote(current.id)} goes from ${inWords(was)} to ${inWords(is)}.`;
  return (['wider', 'narrower'] as const)
    .filter((direction) => (direction === 'wider' ? outlasts(is, was) : outlasts(was, is)))
    .map((direction) => ({ kind: 'retention', direction, message, requests: EVERYTHING }));
}
