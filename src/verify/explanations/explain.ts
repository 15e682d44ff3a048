// The way in to explanations: why a `never` holds, and why an assertion matches nothing. No status changes here.
import type { Predicate } from '../../model/model.js';
import { assertionOf } from '../reference/assertion.js';
import type { ReferenceSets } from '../reference/sets.js';
import { type Budget, withinBudget } from '../sets/budget.js';
import { pointIn } from '../sets/pieces.js';
import type { Verdict } from '../verdict.js';
import { whyUnmatched } from './unmatched.js';
import { whyUpheld } from './upheld.js';

/** For all of a model's explanations. Each has an equal share, and at most a tenth. */
const EXPLANATION_STEPS = 20_000_000;

export function explainAssertions(
  sets: ReferenceSets,
  verdicts: ReadonlyMap<string, Verdict>,
  steps = EXPLANATION_STEPS,
): Map<string, Verdict> {
  const { predicates } = sets.compiled.model;
  // A witness explains itself.
  const wanted = [...verdicts].filter(([, { status, witness }]) => status !== 'UNKNOWN' && !witness);
  const explained = new Map(verdicts);
  for (const [id, verdict] of wanted) {
    const more = withinBudget(steps / Math.max(10, wanted.length), (budget) =>
      explain(sets, predicates.get(id) as Predicate, verdict, budget),
    );
    const costly = verdict.status === 'HOLDS' && !more;
    const note = costly && {
      explanation: `${verdict.explanation} What upholds it was too costly to work out.`,
    };
    explained.set(id, { ...verdict, ...more, ...note });
  }
  return explained;
}

function explain(
  sets: ReferenceSets,
  predicate: Predicate,
  { status, explanation }: Verdict,
  budget: Budget,
): Partial<Verdict> | undefined {
  const { id, never } = predicate;
  const assertion = assertionOf(sets, predicate);
  if (!assertion) return undefined;
  if (never && status === 'HOLDS') {
    const upheld = whyUpheld(sets, id, assertion, budget);
    return upheld ? { explanation: `${explanation} ${upheld.sentence}`, upheldBy: upheld.forbids } : {};
  }
  if (sets.space.slices.some((slice) => pointIn(sets, assertion.matched, slice, 'now', budget)))
    return undefined;
  const unmatched = sets.memory.piece(
    [sets.names.ofAll(sets.space.slices), `unmatched ${assertion.name}`],
    budget,
    () => whyUnmatched(sets, assertion.matcher, assertion.effect, budget),
  );
  const lead = never ? 'No request matches it, so it rules nothing out' : 'No request matches it at all';
  return { explanation: `${lead}: ${unmatched.cause}.`, remedy: unmatched.remedy };
}
