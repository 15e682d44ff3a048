// Which requirements rest on which predicates, and so which of them a gap bears on.
import { tracesOfPredicate, tracesOfRequirement } from '../architecture/links.js';
import { GAP_SUBJECTS, type GapKind } from '../model/gap-kinds.js';
import { indexOf } from '../model/indexes.js';
import type { Model, Requirement } from '../model/model.js';
import type { GapFinding } from './gaps/gap-rule.js';

/** The ids of the predicates on a requirement's traces or in its `provedBy`. */
export function predicatesOf(model: Model, { id, provedBy = [] }: Requirement): string[] {
  const traced = tracesOfRequirement(model, id).flatMap(({ predicate }) => predicate ?? []);
  return [...new Set([...traced, ...provedBy])];
}

const byProof = indexOf('requirements', ({ status, provedBy = [] }) =>
  status === 'rejected' ? [] : provedBy,
);
const byKindRuledOut = indexOf('predicates', ({ noGaps = [] }) => noGaps);

/** The ids of the requirements that have a predicate on a trace or in their `provedBy`. */
export function requirementsRestingOn(
  model: Pick<Model, 'requirements' | 'traces'>,
  predicate: string,
): string[] {
  const traced = tracesOfPredicate(model, predicate).map(({ requirement }) => requirement);
  return [...new Set([...traced, ...byProof(model.requirements)(predicate).map(({ id }) => id)])];
}

/** The ids of the predicates through which a gap bears on requirements. */
export function predicatesHit(
  model: Model,
  kind: GapKind,
  { subjectId, predicates = [] }: GapFinding,
): readonly string[] {
  const subjects = GAP_SUBJECTS[kind];
  if (subjects === 'requirements' || subjects === 'scenarios') return [];
  if (subjects === 'predicates') return [subjectId];
  return [...predicates, ...byKindRuledOut(model.predicates)(kind).map(({ id }) => id)];
}

/** The ids of the requirements that a gap bears on by naming them. */
export function requirementsNamed(model: Model, kind: GapKind, { subjectId }: GapFinding): readonly string[] {
  const subjects = GAP_SUBJECTS[kind];
  if (subjects === 'scenarios') return model.scenarios.get(subjectId)?.requirements ?? [];
  return subjects === 'requirements' ? [subjectId] : [];
}
