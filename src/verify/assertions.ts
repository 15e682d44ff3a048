import { sortedById } from '../model/lookup.js';
import { lazily, memoise } from '../model/memo.js';
import type { Predicate } from '../model/model.js';
import { conditionSets, indexConditions } from '../policy/conditions.js';
import { whyImpossible } from './impossible.js';
import { type Assertion, assertionOf } from './reference/assertion.js';
import { sampleRequests } from './reference/samples.js';
import { type ReferenceSets, referenceSets } from './reference/sets.js';
import type { AccessSets } from './sets/access.js';
import { type Budget, PROOF_STEPS, sharingBudget, withinBudget } from './sets/budget.js';
import { all, type Formula, NOTHING } from './sets/formula.js';
import { matchingIn } from './sets/matching.js';
import type { NamedRule } from './sets/names.js';
import { type NamedSet, occurs, piecePastForbids, witnessOf, witnessPastForbids } from './sets/pieces.js';
import type { Slice } from './sets/space.js';
import type { Verdict, Witness } from './verdict.js';
import { isPermitted } from './witness.js';

/** For the replays of all of a model's `never` predicates. They come on top of the proofs, so running out is no failure. */
const REPLAY_BUDGET = 10_000_000;

/** The verdict of each `never` and `possible` predicate, by id. None may take more than `steps`. */
export function proveAssertions(access: AccessSets, steps = PROOF_STEPS): Map<string, Verdict> {
  const predicates = sortedById(access.model.predicates.values()).filter(
    ({ never, possible }) => never ?? possible,
  );
  const attempt = sharingBudget(steps);
  const reference = referenceSets(access);
  const replaySteps = REPLAY_BUDGET / Math.max(5, predicates.filter(({ never }) => never).length);
  const verdictOf = (predicate: Predicate): Verdict => {
    const assertion = assertionOf(reference, predicate) as Assertion;
    const verdict = attempt((budget) => prove(access, assertion, budget));
    if (!verdict) return { status: 'UNKNOWN', explanation: 'The proof ran out of its budget of steps.' };
    const isReplayed = predicate.never && verdict.status === 'HOLDS';
    const witness = isReplayed && permittedSample(reference, predicate.id, assertion, replaySteps);
    if (!witness) return verdict;
    access.memory.forget();
    const explanation =
      'The live decision permits a request that it rules out, against the proof, which is a fault in fpcm.';
    return { status: 'VIOLATED', explanation, witness };
  };
  return new Map(predicates.map((predicate) => [predicate.id, verdictOf(predicate)]));
}

/** A proof is about the compiled rules. This puts requests that a `never` rules out to the decision itself. */
function permittedSample(
  reference: ReferenceSets,
  id: string,
  { name, matched }: Assertion,
  steps: number,
): Witness | undefined {
  const { compiled, space, permitted } = reference;
  const { model } = compiled;
  const sampleIn = (slice: Slice, budget: Budget): Witness | undefined => {
    const setDespite = (forbids: readonly NamedRule[]): Formula =>
      matched.setIn(slice) === NOTHING ? NOTHING : all([matched.setIn(slice), permitted(slice, forbids)]);
    return piecePastForbids(reference, slice, { name: `replay ${name}`, setDespite }, budget, (find, met) => {
      const near = matched.setIn(slice);
      if (near === NOTHING) return undefined;
      // This meets the forbids that uphold it. No other is ever all that stands in the way of such a request.
      find(slice.always);
      for (const sample of sampleRequests(reference, slice, met(), { near, wanted: near }, budget))
        if (isPermitted(model, sample)) return sample;
      return undefined;
    });
  };
  return withinBudget(steps, (budget) => {
    // This one is cheap to find, so that even the largest model has a replay.
    const first = witnessOf(reference, matched, 'now', budget);
    if (first && isPermitted(model, first)) return first;
    // The steps last for a few slices, so each predicate starts at one of its own.
    const start = [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % space.slices.length, 0);
    for (const slice of [...space.slices.slice(start), ...space.slices.slice(0, start)]) {
      const sample = sampleIn(slice, budget);
      if (sample) return sample;
    }
    return undefined;
  });
}

/** What an assertion matches, by the same kind of index as decides live requests. */
function compiledSet({ model, space }: AccessSets, { name, matcher, effect }: Assertion): NamedSet {
  const matching = lazily(() => {
    const { when, unless } = conditionSets(matcher, effect);
    return matchingIn(space, model, indexConditions(model, [when, ...unless]));
  });
  const positions = { when: 0, unless: matcher.unless.map((_, position) => position + 1) };
  return {
    reads: 'content',
    name: `compiled ${name}`,
    setIn: memoise((slice: Slice) => matching()(slice)(positions)),
  };
}

function prove(access: AccessSets, assertion: Assertion, budget: Budget): Verdict {
  const { model, permitted } = access;
  const isNever = assertion.effect === 'forbid';
  const matched = compiledSet(access, assertion);
  const witness = witnessPastForbids(
    access,
    `permitted ${assertion.name}`,
    (slice, forbids) => {
      const requests = matched.setIn(slice);
      return requests === NOTHING ? NOTHING : all([requests, permitted(slice, forbids)]);
    },
    isNever ? 'always' : 'now',
    budget,
  );
  if (witness && !isPermitted(model, witness)) {
    access.memory.forget();
    return {
      status: 'UNKNOWN',
      explanation: 'The prover found a request that the live decision then denied, which is a fault in fpcm.',
    };
  }
  if (witness) {
    return isNever
      ? { status: 'VIOLATED', explanation: 'A request that it rules out can be permitted.', witness }
      : { status: 'HOLDS', explanation: 'A matching request can be permitted now.', witness };
  }
  if (!isNever) return { status: 'VIOLATED', explanation: whyImpossible(access, matched) };
  return occurs(access, matched, budget)
    ? { status: 'HOLDS', explanation: 'No matching request can be permitted, now or later.' }
    : { status: 'VACUOUS', explanation: 'No request matches it, so it rules nothing out.' };
}
