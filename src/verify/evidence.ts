import type { Model, Predicate } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { analyseRules, type RuleFinding } from './analysis/rule-findings.js';
import { proveAssertions } from './assertions.js';
import type { ScenarioResult } from './scenarios/result.js';
import { runScenario } from './scenarios/run.js';
import { accessSets } from './sets/access.js';
import { spaceOf } from './sets/space.js';
import type { Verdict } from './verdict.js';

export type { ScenarioResult };

/** All that is proved or tested about a model at an instant. Plain data, so that it can cross from a worker thread. */
export interface Evidence {
  verdicts: ReadonlyMap<string, Verdict>;
  scenarios: ReadonlyMap<string, ScenarioResult>;
  ruleFindings: readonly RuleFinding[];
  /** The rules whose analysis ran out of its budget: they may have findings that are not listed. */
  unanalysedRules: readonly string[];
}

export function gatherEvidence(model: Model, now: Instant): Evidence {
  const access = accessSets(model, spaceOf([model], now));
  const assertions = proveAssertions(access);
  return {
    verdicts: new Map(
      [...model.predicates].map(([id, predicate]) => [id, assertions.get(id) ?? verdictOf(predicate)]),
    ),
    scenarios: new Map([...model.scenarios].map(([id, scenario]) => [id, runScenario(model, scenario)])),
    ...analyseRules(access),
  };
}

function verdictOf(predicate: Predicate): Verdict {
  if (predicate.check || predicate.never || predicate.possible) {
    return { status: 'UNKNOWN', explanation: 'No prover has checked it.' };
  }
  return { status: 'INFORMAL', explanation: 'It has no check, never or possible for the machine to prove.' };
}
