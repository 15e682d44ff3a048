// The open errors that bear on a requirement, which stand beside its score.
import { parentsOf, refinementsOf } from '../architecture/links.js';
import { GAP_SUBJECTS } from '../model/gap-kinds.js';
import { reachable, reachableFromAny } from '../model/graph.js';
import { memoise, memoiseByParts, memoiseByValue } from '../model/memo.js';
import type { Model } from '../model/model.js';
import type { Gap } from './gaps.js';
import { predicatesHit, requirementsNamed, requirementsRestingOn } from './resting-on.js';

/** Errors that bear on some requirements, and on those that rest on some predicates. */
interface ErrorGroup {
  errors: Gap[];
  requirements: readonly string[];
  predicates: readonly string[];
}

/** A model can have very many errors with one cause, so those that bear on the same requirements go together. */
function errorGroups(model: Model, gaps: readonly Gap[]): ErrorGroup[] {
  const groups = new Map<string, ErrorGroup>();
  for (const gap of gaps) {
    if (gap.severity !== 'error' || gap.waiver) continue;
    const isCause = ['requirements', 'scenarios', 'predicates'].includes(GAP_SUBJECTS[gap.kind]);
    const cause = isCause ? gap.id : JSON.stringify([gap.kind, gap.predicates]);
    const group = groups.get(cause) ?? {
      errors: [],
      requirements: requirementsNamed(model, gap.kind, gap),
      predicates: predicatesHit(model, gap.kind, gap),
    };
    groups.set(cause, group);
    group.errors.push(gap);
  }
  return [...groups.values()];
}

function withAncestors(model: Pick<Model, 'requirements'>, ids: readonly string[]): Set<string> {
  return reachableFromAny(ids, (child) => parentsOf(model, child).map(({ id }) => id));
}

/** For each predicate, the requirements that rest on it, themselves or through a refinement. */
const reachIn = memoiseByParts(['requirements', 'traces'], (model: Pick<Model, 'requirements' | 'traces'>) =>
  memoiseByValue((predicate: string) => withAncestors(model, requirementsRestingOn(model, predicate))),
);

/** How many open errors bear on each requirement, or on its refinements. One that has none is left out. */
export function errorCounts(model: Model, gaps: readonly Gap[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { errors, requirements, predicates } of errorGroups(model, gaps)) {
    const hit = withAncestors(model, requirements);
    for (const predicate of predicates) for (const id of reachIn(model)(predicate)) hit.add(id);
    for (const id of hit) counts.set(id, (counts.get(id) ?? 0) + errors.length);
  }
  return counts;
}

const groupsIn = memoise((model: Model) => memoise((gaps: readonly Gap[]) => errorGroups(model, gaps)));

/** The errors that `errorCounts` counts for one requirement, in no particular order. */
export function errorsOf(model: Model, gaps: readonly Gap[], requirementId: string): Gap[] {
  const family = reachable(requirementId, (parent) => refinementsOf(model, parent).map(({ id }) => id));
  const restsOn = (predicate: string): boolean => reachIn(model)(predicate).has(requirementId);
  return groupsIn(model)(gaps).flatMap(({ errors, requirements, predicates }) =>
    requirements.some((id) => family.has(id)) || predicates.some(restsOn) ? errors : [],
  );
}
