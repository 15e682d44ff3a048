// Under a regulation that requires approval, only governance says which predicate proves a requirement.
import { refinementsFirst, tracesOfRequirement } from '../architecture/links.js';
import { clausesOf } from '../model/lookup.js';
import { memoiseByParts } from '../model/memo.js';
import type { Model, Regulation, Requirement } from '../model/model.js';
import { forEachRequirement } from './requirement-tables.js';
import type { Context, Table, Values } from './tables/table.js';

function regulationOver(
  model: Pick<Model, 'regulations'>,
  { clauses, refines }: Requirement,
  known: Values<string | undefined>,
): string | undefined {
  const cited = clauses.map((id) => clausesOf(model.regulations).get(id)?.regulation);
  return (
    cited.find((regulation) => regulation?.approval)?.id ??
    refines.map((id) => known.get(id)).find((id) => id !== undefined)
  );
}

const governing = memoiseByParts(
  ['regulations', 'requirements'],
  (model: Pick<Model, 'regulations' | 'requirements'>) => {
    const known = new Map<string, string | undefined>();
    if (![...model.regulations.values()].some(({ approval }) => approval)) return known;
    for (const requirement of refinementsFirst(model).toReversed())
      known.set(requirement.id, regulationOver(model, requirement, known));
    return known;
  },
);

/** A regulation with `approval: required` that a requirement cites, itself or through those that it refines. */
export function approvalRequiredBy(model: Model, requirement: Requirement): Regulation | undefined {
  const id = regulationOver(model, requirement, governing(model));
  return id === undefined ? undefined : model.regulations.get(id);
}

/** The id of that regulation, for each requirement that has one. */
export const APPROVAL_UNDER: Table<string> = forEachRequirement(
  (requirement, { model, valuesOf }) => regulationOver(model, requirement, valuesOf(APPROVAL_UNDER)),
  { after: 'parents' },
);

/** Whether it offers a proof that governance has to accept, and has not. */
export function isUnapproved(requirement: Requirement, { model, valuesOf }: Context): boolean {
  return (
    (requirement.status === 'draft' || !requirement.provedBy) &&
    valuesOf(APPROVAL_UNDER).get(requirement.id) !== undefined &&
    tracesOfRequirement(model, requirement.id).some(({ predicate }) => predicate !== undefined)
  );
}
