// Which requirements rest on which predicates, and so which of them a gap bears on.
import { tracesOfRequirement } from '../architecture/links.js';
import { GAP_SUBJECTS, type GapKind } from '../model/gap-kinds.js';
import { indexOf } from '../model/indexes.js';
import type { Model, Requirement, Trace } from '../model/model.js';
import { namingBy } from '../model/referrers.js';
import type { GapFinding } from './gaps/gap-rule.js';

/** The ids of the predicates on a requirement's traces or in its `provedBy`. */
export function predicatesOf(model: Model, { id, provedBy = [] }: Requirement): string[] {
  const traced = tracesOfRequirement(model, id).flatMap(({ predicate }) => predicate ?? []);
  return [...new Set([...traced, ...provedBy])];
}

const byProof = namingBy('requirements', 'provedBy');
const byPredicate = namingBy('traces', 'predicate');
const byKindRuledOut = indexOf('predicates', ({ noGaps = [] }) => noGaps);

/** What decides which requirements a gap bears on. */
export type Cause = Pick<GapFinding, 'subjectId' | 'predicates'>;

/** Those of rejected requirements too. To look each of those up would be to depend on all that it says. */
export function tracesNaming(model: Pick<Model, 'traces'>, predicate: string): readonly Trace[] {
  return byPredicate(model.traces)(predicate);
}

/** The ids of the requirements, rejected or not, that have a predicate on a trace or in their `provedBy`. Some repeat. */
export function requirementsRestingOn(
  model: Pick<Model, 'requirements' | 'traces'>,
  predicate: string,
): string[] {
  const traced = tracesNaming(model, predicate).map(({ requirement }) => requirement);
  return [...traced, ...byProof(model.requirements)(predicate).map(({ id }) => id)];
}

/** The ids of the predicates through which a gap bears on requirements. */
export function predicatesHit(
  model: Model,
  kind: GapKind,
  { subjectId, predicates = [] }: Cause,
): readonly string[] {
  const subjects = GAP_SUBJECTS[kind];
  if (subjects === 'requirements' || subjects === 'scenarios') return [];
  if (subjects === 'predicates') return [subjectId];
  return [...predicates, ...byKindRuledOut(model.predicates)(kind).map(({ id }) => id)];
}

/** The ids of the requirements that a gap bears on by naming them. */
export function requirementsNamed(model: Model, kind: GapKind, { subjectId }: Cause): readonly string[] {
  const subjects = GAP_SUBJECTS[kind];
  if (subjects === 'scenarios') return model.scenarios.get(subjectId)?.requirements ?? [];
  return subjects === 'requirements' ? [subjectId] : [];
}
