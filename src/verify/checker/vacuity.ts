import { type Emptiness, whyNoRequest } from '../explanations/unmatched.js';
import type { ReferenceSets } from '../reference/sets.js';
import type { Budget } from '../sets/budget.js';
import { all, type Formula, not } from '../sets/formula.js';
import { occurs, witnessPastForbids } from '../sets/pieces.js';
import type { Slice } from '../sets/space.js';

/** Why no read, write or process can be permitted, now or later. Undefined if one can. */
export function whyNoUse(sets: ReferenceSets, budget: Budget): Emptiness | undefined {
  const { compiled, space, unusable, unpermitted, permitted } = sets;
  const lack = whyNoRequest(compiled.model);
  if (lack) return lack;

  const uses = space.action.where((action) => action !== 'delete');
  if (
    witnessPastForbids(
      sets,
      'any use',
      (slice, forbids) => all([uses, permitted(slice, forbids)]),
      'always',
      budget,
    )
  )
    return undefined;

  const hurdles: [obstacle: (slice: Slice) => Formula, cause: string, remedy: string][] = [
    [(slice) => unusable(slice).notLive, 'no data product is live', 'Add a live data product.'],
    [
      (slice) => unusable(slice).pastRetention,
      'no live data product is within a declared retention',
      'Give a live data product a retention that has not ended.',
    ],
    [
      (slice) => unusable(slice).notAllowed,
      'no data product that is live and within retention allows a purpose',
      'Give such a data product an allowed purpose.',
    ],
    [
      unpermitted,
      'no rule permits a use that a data product allows',
      "Add a permit for such a use to a policy of the product's owner.",
    ],
  ];
  let clear = (_slice: Slice): Formula => uses;
  for (const [obstacle, cause, remedy] of hurdles) {
    const before = clear;
    clear = (slice) => all([before(slice), not(obstacle(slice))]);
    if (!occurs(sets, { reads: 'withPermits', name: `unless ${cause}`, setIn: clear }, budget))
      return { cause, remedy };
  }
  return {
    cause: 'a forbid overrides every permit',
    remedy: 'Narrow the forbids, or permit a use that they leave open.',
  };
}
