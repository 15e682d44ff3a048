// The edges of the model's graph, indexed both ways. The files beside this one walk them.
import { indexOf } from '../model/indexes.js';
import { componentOf } from '../model/lookup.js';
import { memoiseByParts } from '../model/memo.js';
import type { Model, Relationship, Requirement, Scenario, Trace } from '../model/model.js';
import { namingBy } from '../model/referrers.js';

const isActive = ({ status }: Requirement): boolean => status !== 'rejected';

const tracesByRequirement = namingBy('traces', 'requirement');
const tracesByComponent = namingBy('traces', 'component');
const tracesByPredicate = namingBy('traces', 'predicate');
const requirementsByActivity = indexOf('requirements', (each) => [isActive(each)]);
const requirementsByParent = indexOf('requirements', (each) => (isActive(each) ? each.refines : []));
const requirementsByClause = indexOf('requirements', (each) => (isActive(each) ? each.clauses : []));
const relationshipsBySource = namingBy('relationships', 'source');
const relationshipsByTarget = namingBy('relationships', 'target');
const scenariosByRequirement = namingBy('scenarios', 'requirements');

/** The requirement, unless it is rejected: coverage leaves those out, with all that they link. */
export function activeRequirement(model: Pick<Model, 'requirements'>, id: string): Requirement | undefined {
  const requirement = model.requirements.get(id);
  return requirement?.status === 'rejected' ? undefined : requirement;
}

export function activeRequirements(model: Pick<Model, 'requirements'>): readonly Requirement[] {
  return requirementsByActivity(model.requirements)(true);
}

/** As they are written, even for a rejected requirement. */
export function tracesOfRequirement(model: Pick<Model, 'traces'>, id: string): readonly Trace[] {
  return tracesByRequirement(model.traces)(id);
}

export function tracesOfComponent(model: Pick<Model, 'traces' | 'requirements'>, id: string): Trace[] {
  const traces = tracesByComponent(model.traces)(id);
  return traces.filter((trace) => activeRequirement(model, trace.requirement));
}

export function tracesOfPredicate(model: Pick<Model, 'traces' | 'requirements'>, id: string): Trace[] {
  const traces = tracesByPredicate(model.traces)(id);
  return traces.filter((trace) => activeRequirement(model, trace.requirement));
}

export function isOutdated(model: Pick<Model, 'requirements'>, trace: Trace): boolean {
  return (
    trace.revision !== undefined && trace.revision !== model.requirements.get(trace.requirement)?.revision
  );
}

export function traceCounts(
  model: Pick<Model, 'requirements' | 'elements' | 'dataProducts'>,
  trace: Trace,
): boolean {
  return (
    activeRequirement(model, trace.requirement) !== undefined &&
    !isOutdated(model, trace) &&
    componentOf(model, trace.component)?.lifecycle === 'live'
  );
}

/** The requirements that directly refine this one. */
export function refinementsOf(model: Pick<Model, 'requirements'>, id: string): readonly Requirement[] {
  return requirementsByParent(model.requirements)(id);
}

/** The requirements that this one directly refines. */
export function parentsOf(model: Pick<Model, 'requirements'>, id: string): Requirement[] {
  const parents = activeRequirement(model, id)?.refines ?? [];
  return parents.flatMap((parent) => activeRequirement(model, parent) ?? []);
}

export function requirementsCiting(
  model: Pick<Model, 'requirements'>,
  clauseId: string,
): readonly Requirement[] {
  return requirementsByClause(model.requirements)(clauseId);
}

export function scenariosOf(model: Pick<Model, 'scenarios'>, requirementId: string): readonly Scenario[] {
  return scenariosByRequirement(model.scenarios)(requirementId);
}

export function relationshipsFrom(model: Pick<Model, 'relationships'>, id: string): readonly Relationship[] {
  return relationshipsBySource(model.relationships)(id);
}

export function relationshipsTo(model: Pick<Model, 'relationships'>, id: string): readonly Relationship[] {
  return relationshipsByTarget(model.relationships)(id);
}

/** The active requirements, each after all that refine it. */
export const refinementsFirst = memoiseByParts<Model, 'requirements', readonly Requirement[]>(
  ['requirements'],
  (model) => {
    const waiting = new Map<string, number>();
    const ordered = activeRequirements(model).filter(({ id }) => refinementsOf(model, id).length === 0);
    for (const { id } of ordered) {
      for (const parent of parentsOf(model, id)) {
        const left = (waiting.get(parent.id) ?? refinementsOf(model, parent.id).length) - 1;
        waiting.set(parent.id, left);
        if (left === 0) ordered.push(parent);
      }
    }
    return ordered;
  },
);
