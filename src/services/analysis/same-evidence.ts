import { isDeepStrictEqual } from 'node:util';
import type { PolicyEvidence } from '../../verify/evidence.js';

/** Evidence is copied from the worker. This gives each part that equals the last one's that one's identity. */
export function keepingIdentity(): (evidence: PolicyEvidence) => PolicyEvidence {
  let last: PolicyEvidence | undefined;
  return (evidence) => {
    const old = last ?? evidence;
    const findings = new Map(old.ruleFindings.map((each) => [each.kind + each.rule, each]));
    last = {
      verdicts: sharedMap(old.verdicts, evidence.verdicts),
      scenarios: sharedMap(old.scenarios, evidence.scenarios),
      ruleFindings: shared(
        old.ruleFindings,
        evidence.ruleFindings.map((each) => shared(findings.get(each.kind + each.rule), each)),
      ),
      unanalysedRules: shared(old.unanalysedRules, evidence.unanalysedRules),
      vainEnforcements: shared(old.vainEnforcements, evidence.vainEnforcements),
    };
    return last;
  };
}

function shared<Value>(old: Value | undefined, value: Value): Value {
  return isDeepStrictEqual(old, value) ? (old as Value) : value;
}

function sharedMap<Value>(
  old: ReadonlyMap<string, Value>,
  values: ReadonlyMap<string, Value>,
): ReadonlyMap<string, Value> {
  const entries = [...values].map(([id, value]) => [id, shared(old.get(id), value)] as const);
  return isDeepStrictEqual([...old], entries) ? old : new Map(entries);
}
