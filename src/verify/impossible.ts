import type { AccessSets } from './sets/access.js';
import { withinBudget } from './sets/budget.js';
import { all, any, EVERYTHING, type Formula, NOTHING, not } from './sets/formula.js';
import { findWitness, type Slice } from './sets/space.js';
import { decideWitness, describeRequest } from './witness.js';

const IMPOSSIBLE = 'No matching request can be permitted now.';

/** The verdict is settled by now, so the example has steps of its own, and is left out if they run out. */
const EXAMPLE_STEPS = 200_000;

/** Why a `possible` is violated: what the live decision says to a matching request that comes close. */
export function whyImpossible(
  { model, space, rules, allowed }: AccessSets,
  matched: (slice: Slice) => Formula,
): string {
  const byRules = (slice: Slice, effect: string): Formula =>
    any([...rules(slice)].flatMap(([{ rule }, requests]) => (rule.effect === effect ? requests : [])));
  const closestFirst: ((slice: Slice) => Formula)[] = [
    (slice) => all([allowed(slice), byRules(slice, 'permit'), not(byRules(slice, 'forbid'))]),
    (slice) => all([allowed(slice), byRules(slice, 'permit')]),
    (slice) => byRules(slice, 'permit'),
    allowed,
    () => EVERYTHING,
  ];
  const explanation = withinBudget(EXAMPLE_STEPS, (budget) => {
    for (const close of closestFirst) {
      const setIn = (slice: Slice): Formula => {
        const requests = matched(slice);
        return requests === NOTHING ? NOTHING : all([requests, close(slice)]);
      };
      const example = findWitness(space, setIn, 'now', budget);
      if (!example) continue;
      const reasons = decideWitness(model, example).reasons.map(({ message }) => message);
      return `${IMPOSSIBLE} For example, ${describeRequest(example)}, and is denied. ${reasons.join(' ')}`;
    }
    return 'No request matches it at all.';
  });
  return explanation ?? IMPOSSIBLE;
}
