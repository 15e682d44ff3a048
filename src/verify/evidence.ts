import type { Model, Predicate } from '../model/model.js';
import type { Instant } from '../model/time.js';
import type { ScenarioResult } from './scenarios/result.js';
import { runScenario } from './scenarios/run.js';
import type { Verdict, Witness } from './verdict.js';

/** What is wrong with one rule. */
export interface RuleFinding {
  kind: 'POLICY_CONFLICT' | 'RULE_DEAD' | 'RULE_REDUNDANT';
  rule: string;
  /** The forbids that override it, or the rules that make it redundant. */
  otherRules: string[];
  /** A request that the rule matches; a dead rule has none. */
  example?: Witness;
}

export type { ScenarioResult };

/** All that is proved or tested about a model at an instant. Plain data, so that it can cross from a worker thread. */
export interface Evidence {
  verdicts: ReadonlyMap<string, Verdict>;
  scenarios: ReadonlyMap<string, ScenarioResult>;
  ruleFindings: readonly RuleFinding[];
}

export function gatherEvidence(model: Model, _now: Instant): Evidence {
  return {
    verdicts: new Map([...model.predicates].map(([id, predicate]) => [id, verdictOf(predicate)])),
    scenarios: new Map([...model.scenarios].map(([id, scenario]) => [id, runScenario(model, scenario)])),
    ruleFindings: [],
  };
}

function verdictOf(predicate: Predicate): Verdict {
  if (predicate.check || predicate.never || predicate.possible) {
    return { status: 'UNKNOWN', explanation: 'No prover has checked it.' };
  }
  return { status: 'INFORMAL', explanation: 'It has no check, never or possible for the machine to prove.' };
}
