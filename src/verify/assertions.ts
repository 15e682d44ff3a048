import { sortedById } from '../model/lookup.js';
import { type ConditionSet, conditionSets, indexConditions } from '../policy/conditions.js';
import { whyImpossible } from './impossible.js';
import type { AccessSets } from './sets/access.js';
import { type Budget, PROOF_STEPS, sharingBudget } from './sets/budget.js';
import { all, type Formula, NOTHING } from './sets/formula.js';
import { matchingIn } from './sets/matching.js';
import { findWitness, type Slice } from './sets/space.js';
import type { Verdict } from './verdict.js';
import { isPermitted } from './witness.js';

/** The verdict of each `never` and `possible` predicate, by id. None may take more than `steps`. */
export function proveAssertions(access: AccessSets, steps = PROOF_STEPS): Map<string, Verdict> {
  const { model, space } = access;
  const sets: ConditionSet[] = [];
  const assertions = sortedById(model.predicates.values()).flatMap(({ id, never, possible }) => {
    const matcher = never ?? possible;
    if (!matcher) return [];
    const { when, unless } = conditionSets(matcher, never ? 'forbid' : 'permit');
    const kind = never ? ('never' as const) : ('possible' as const);
    return { id, kind, when: sets.push(when) - 1, unless: unless.map((set) => sets.push(set) - 1) };
  });
  const matching = matchingIn(space, model, indexConditions(model, sets));
  const attempt = sharingBudget(steps);
  return new Map(
    assertions.map((assertion) => [
      assertion.id,
      attempt((budget) => prove(access, assertion.kind, (slice) => matching(slice)(assertion), budget)) ?? {
        status: 'UNKNOWN',
        explanation: 'The proof ran out of its budget of steps.',
      },
    ]),
  );
}

function prove(
  access: AccessSets,
  kind: 'never' | 'possible',
  matched: (slice: Slice) => Formula,
  budget: Budget,
): Verdict {
  const { model, space, permitted } = access;
  const matchedAndPermitted = (slice: Slice): Formula => {
    const requests = matched(slice);
    return requests === NOTHING ? NOTHING : all([requests, permitted(slice)]);
  };
  const witness = findWitness(space, matchedAndPermitted, kind === 'never' ? 'always' : 'now', budget);
  if (witness && !isPermitted(model, witness)) {
    return {
      status: 'UNKNOWN',
      explanation: 'The prover found a request that the live decision then denied, which is a fault in fpcm.',
    };
  }
  if (witness) {
    return kind === 'never'
      ? { status: 'VIOLATED', explanation: 'A request that it rules out can be permitted.', witness }
      : { status: 'HOLDS', explanation: 'A matching request can be permitted now.', witness };
  }
  if (kind === 'possible') return { status: 'VIOLATED', explanation: whyImpossible(access, matched) };
  return findWitness(space, matched, 'now', budget)
    ? { status: 'HOLDS', explanation: 'No matching request can be permitted, now or later.' }
    : { status: 'VACUOUS', explanation: 'No request matches it, so it rules nothing out.' };
}
