// The way in to proofs about policies, and the shape of all that is proved about a model.
import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { findVainEnforcements, type VainEnforcement } from './analysis/enforcement.js';
import { analyseRules, type RuleFinding } from './analysis/rule-findings.js';
import type { ArchitectureVerdict } from './architecture/verdicts.js';
import { proveAssertions } from './assertions.js';
import { proveChecks } from './checker/check.js';
import { explainAssertions } from './explanations/explain.js';
import { referenceSets } from './reference/sets.js';
import type { ScenarioResult } from './scenarios/result.js';
import { runScenario } from './scenarios/run.js';
import { setsToProve } from './sets/access.js';
import { Memory } from './sets/memory.js';
import type { Verdict } from './verdict.js';

/** What is proved or tested without reading the architecture. Plain data, so that it can cross from a worker thread. */
export interface PolicyEvidence {
  verdicts: ReadonlyMap<string, Verdict>;
  scenarios: ReadonlyMap<string, ScenarioResult>;
  ruleFindings: readonly RuleFinding[];
  /** The rules whose analysis ran out of its budget: they may have findings that are not listed. */
  unanalysedRules: readonly string[];
  vainEnforcements: readonly VainEnforcement[];
}

/** All that is proved about a model at an instant, with a verdict for every predicate. Plain data too. */
export interface Evidence extends PolicyEvidence {
  /** For each `never` and `check`. */
  architecture: ReadonlyMap<string, ArchitectureVerdict>;
}

/** What `memory` holds of earlier proofs, of whatever models, saves work and changes nothing in the result. */
export function provePolicies(model: Model, now: Instant, memory = new Memory()): PolicyEvidence {
  const access = setsToProve(model, now, memory);
  const sets = referenceSets(access);
  return {
    verdicts: new Map([
      ...explainAssertions(sets, proveAssertions(access)),
      ...proveChecks(model, now, access),
    ]),
    scenarios: new Map([...model.scenarios].map(([id, scenario]) => [id, runScenario(model, scenario)])),
    ...analyseRules(access),
    vainEnforcements: findVainEnforcements(model, now, sets),
  };
}

/** It holds, nothing drawn breaks it, and where the architecture is required that holds too. */
export function isProved(model: Model, evidence: Evidence, predicateId: string): boolean {
  const drawn = evidence.architecture.get(predicateId)?.status;
  const isRequired = model.predicates.get(predicateId)?.architecture === 'required';
  return (
    evidence.verdicts.get(predicateId)?.status === 'HOLDS' &&
    (isRequired ? drawn === 'HOLDS' : drawn !== 'VIOLATED')
  );
}
