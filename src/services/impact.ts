import { type ChangeImpact, changeImpact, type ModelState } from '../coverage/change-impact.js';
import { KINDS } from '../model/model.js';
import { policyPart } from './analysis/analyst.js';
import type { ModelView } from './model-view.js';
import type { Repository } from './repository.js';

export interface Impact extends ChangeImpact {
  before: ModelView;
  after: ModelView;
}

export async function impactOf(
  { analyst }: Repository,
  before: ModelView,
  after: ModelView,
): Promise<Impact> {
  const stateOf = async (view: ModelView): Promise<ModelState> => ({
    model: view.model,
    evidence: await view.readEvidence(),
    coverage: await view.readCoverage(),
  });
  const [old, current] = [policyPart(before.model), policyPart(after.model)];
  // Where the policies are untouched the answer is immediate, and not worth copying them to the other thread.
  const isUntouched = KINDS.every((kind) => old[kind] === current[kind]);
  const access = isUntouched ? undefined : await analyst.run('accessChange', old, current, after.now);
  return { ...changeImpact(await stateOf(before), await stateOf(after), after.now, access), before, after };
}
