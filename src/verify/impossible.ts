import type { AccessSets } from './sets/access.js';
import { withinBudget } from './sets/budget.js';
import { all, any, EVERYTHING, type Formula, NOTHING, not } from './sets/formula.js';
import type { NamedRule } from './sets/names.js';
import { type NamedSet, witnessOf } from './sets/pieces.js';
import type { Slice } from './sets/space.js';
import { decideWitness, describeRequest } from './witness.js';

const IMPOSSIBLE = 'No matching request can be permitted now.';

/** The verdict is settled by now, so the example has steps of its own, and is left out if they run out. */
const EXAMPLE_STEPS = 200_000;

/** Why a `possible` is violated: what the live decision says to a matching request that comes close. */
export function whyImpossible(access: AccessSets, matched: NamedSet): string {
  const { model, names, allowed } = access;
  const byAny = (slice: Slice, rules: readonly NamedRule[]): Formula =>
    any(rules.map((rule) => access.matched.of(slice, rule)));
  const permits = (slice: Slice): Formula => byAny(slice, names.of(slice).permits.items);
  const forbids = (slice: Slice): Formula => byAny(slice, names.of(slice).forbids.items);
  const closestFirst: [reads: NamedSet['reads'], close: (slice: Slice) => Formula][] = [
    ['withRules', (slice) => all([allowed(slice), permits(slice), not(forbids(slice))])],
    ['withPermits', (slice) => all([allowed(slice), permits(slice)])],
    ['withPermits', permits],
    ['withPermits', allowed],
    ['withPermits', () => EVERYTHING],
  ];
  const explanation = withinBudget(EXAMPLE_STEPS, (budget) => {
    for (const [rank, [reads, close]] of closestFirst.entries()) {
      const setIn = (slice: Slice): Formula => {
        const requests = matched.setIn(slice);
        return requests === NOTHING ? NOTHING : all([requests, close(slice)]);
      };
      const example = witnessOf(
        access,
        { reads, name: `close ${rank} ${matched.name}`, setIn },
        'now',
        budget,
      );
      if (!example) continue;
      const reasons = decideWitness(model, example).reasons.map(({ message }) => message);
      return `${IMPOSSIBLE} For example, ${describeRequest(example)}, and is denied. ${reasons.join(' ')}`;
    }
    return 'No request matches it at all.';
  });
  return explanation ?? IMPOSSIBLE;
}
