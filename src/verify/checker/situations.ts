import type { DataProduct, Model } from '../../model/model.js';
import { DAY, type Instant } from '../../model/time.js';
import { compileRules } from '../../policy/rules.js';
import { accessSets } from '../sets/access.js';
import { type Budget, spend } from '../sets/budget.js';
import type { Formula } from '../sets/formula.js';
import { type Box, given, search } from '../sets/search.js';
import { spaceOf, witnessAt } from '../sets/space.js';
import type { Witness } from '../verdict.js';
import { fieldKinds, kindsOf, productKind, purposeKinds, timeKinds } from './kinds.js';
import { lastDayOf } from './obligations.js';
import { LAPSES, policyOutcomes } from './policy-outcomes.js';

/**
 * One request for each situation that the model can give rise to: each combination of a kind of
 * product, a kind of purpose, a side of the end of retention, and an outcome of the policies. The
 * search is exact, so a situation that is left out cannot occur.
 */
export function situationsOf(
  model: Model,
  now: Instant,
  budget: Budget,
  dataProducts?: readonly string[],
): Witness[] {
  const space = spaceOf([model], originOf(model, now), { dataProducts });
  const { action, purpose, role, time } = space;
  const access = accessSets(model, space);
  const clearances = kindsOf(role, (id) => model.roles.get(id)?.clearance ?? 'public');
  const deletes = action.mask((each) => each === 'delete');
  const uses = action.whole ^ deletes;
  const found = new Map<string, Witness>();

  for (const slice of space.slices) {
    const { permitted, others } = policyOutcomes(access, slice);
    const occurring = (actions: bigint): [string, Formula][] =>
      [['permitted', permitted] as [string, Formula], ...others].filter(([, outcome]) =>
        search(outcome, slice.always.with(action.index, actions), budget),
      );
    const [ofUses, ofDeletes] = [occurring(uses), occurring(deletes)];
    const seek = (situation: string, outcome: Formula, box: Box, at?: Instant): void => {
      const point = found.has(situation) ? undefined : search(outcome, box, budget);
      if (point) found.set(situation, { ...witnessAt(space, slice, point), ...(at !== undefined && { at }) });
    };

    for (const [position, id] of slice.product.values.entries()) {
      const product = model.dataProducts.get(id) as DataProduct;
      const kind = productKind(model, product);
      const ofProduct = slice.always.with(slice.product.index, 1n << BigInt(position));
      for (const [name, outcome] of ofDeletes)
        seek(`delete ${kind} ${name}`, outcome, ofProduct.with(action.index, deletes));
      if (ofUses.length === 0) continue;

      spend(budget, purpose.values.length + time.values.length);
      const pastRetention = lastDayOf(product) + 1;
      const times = timeKinds(time, pastRetention);
      const purposes = purposeKinds(model, purpose, product);
      const using = (some: bigint, instants: bigint): Box =>
        ofProduct.with(action.index, uses).with(purpose.index, some).with(time.index, instants);
      for (const [purposeKind, some] of purposes.every) {
        for (const [timeKind, instants] of Object.entries(times)) {
          const [box, at] = [using(some, instants), timeKind === 'ending' ? pastRetention : undefined];
          for (const [name, outcome] of ofUses) {
            // A permit can only lapse under a running task, and none runs past retention.
            if (timeKind !== 'kept' && name.startsWith(LAPSES)) continue;
            seek(`use ${kind} ${purposeKind} ${timeKind} ${name}`, outcome, box, at);
          }
        }
      }

      // Where access can be granted, each product is tried, and each clearance on each mix of fields.
      const open = given(permitted, [[slice.product.index, 1n << BigInt(position)]], budget);
      for (const [purposeKind, some] of purposes.allowed) {
        const [situation, box] = [`product ${purposeKind} ${id}`, using(some, times.kept)];
        seek(situation, open, box);
        for (const [clearance, roles] of found.has(situation) ? clearances : [])
          seek(`fields ${kind} ${fieldKinds(product)} ${clearance}`, open, box.with(role.index, roles));
      }
    }
  }
  return [...found.values()];
}

/** Before every date in the model, so that a verdict covers its past too and does not change with the clock. */
function originOf(model: Model, now: Instant): Instant {
  const firstChange = [...model.dataProducts.values()].reduce(
    (first, product) => Math.min(first, lastDayOf(product) + 1),
    compileRules(model).boundaries[0] ?? Infinity,
  );
  return Math.min(now, firstChange - DAY);
}
