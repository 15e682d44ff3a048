// Every verdict on a model. It is put together here because a `noGaps` predicate needs the rules of gaps.
import { gapId } from '../model/gap-kinds.js';
import type { Model, Predicate } from '../model/model.js';
import { compareText, count } from '../model/text.js';
import type { Instant } from '../model/time.js';
import { architectureVerdicts } from '../verify/architecture/verdicts.js';
import { type Evidence, type PolicyEvidence, provePolicies } from '../verify/evidence.js';
import { provePrinciple } from '../verify/principles.js';
import type { Verdict } from '../verify/verdict.js';
import { findingsOf } from './gaps/gap-rule.js';
import { GAP_RULES } from './gaps/rules.js';
import { afresh } from './tables/afresh.js';
import { forEach, type TablesOf } from './tables/table.js';

const INFORMAL: Verdict = {
  status: 'INFORMAL',
  explanation: 'It has no check, never, possible, every or noGaps for the machine to prove.',
};

/** They read no verdict, so they are worked out from evidence that lacks them. */
const NO_GAPS = forEach('predicates', ({ noGaps }, { valuesOf }) => {
  const messages = noGaps?.flatMap((kind) =>
    Array.from(
      valuesOf(findingsOf(GAP_RULES[kind])).values(),
      ({ subjectId, message }) => [gapId(kind, subjectId), message] as const,
    ),
  );
  return messages && absenceOf(new Map(messages));
});

/** `policies` is the costly part, which a caller may have worked out on another thread. */
export function gatherEvidence(
  model: Model,
  now: Instant,
  policies: PolicyEvidence = provePolicies(model, now),
  tablesOf: TablesOf = afresh,
): Evidence {
  const evidence = { ...policies, architecture: architectureVerdicts(model, now) };
  const noGaps = tablesOf({ model, evidence, now }).valuesOf(NO_GAPS);
  const verdictOf = ({ id, every }: Predicate): Verdict =>
    every ? provePrinciple(model, every) : (noGaps.get(id) ?? policies.verdicts.get(id) ?? INFORMAL);
  return { ...evidence, verdicts: new Map([...model.predicates].map(([id, each]) => [id, verdictOf(each)])) };
}

function absenceOf(messages: ReadonlyMap<string, string>): Verdict {
  const gaps = [...messages.keys()].sort(compareText);
  const [first] = gaps;
  if (first === undefined)
    return { status: 'HOLDS', explanation: 'The model has no gap of those kinds.', gaps };
  const lead = gaps.length > 1 ? `${count(gaps.length, 'gap')} break it. The first` : 'One gap breaks it';
  return { status: 'VIOLATED', explanation: `${lead}: ${messages.get(first)}`, gaps };
}
