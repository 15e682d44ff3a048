import {
  refinementsOf,
  relationshipsFrom,
  relationshipsTo,
  tracesOfRequirement,
} from '../../architecture/links.js';
import { adding, MOST_ALIKE } from '../../model/fix.js';
import { type Component, componentOf, named } from '../../model/lookup.js';
import { type Model, nameOf } from '../../model/model.js';
import { quoteAll } from '../../model/text.js';
import { forEachRequirement } from '../requirement-tables.js';
import type { GapRule } from './gap-rule.js';

export const requirementWithoutComponent: GapRule = {
  severity: 'error',
  title: 'Requirements without a component',
  find: forEachRequirement((requirement, { model }) => {
    const { id } = requirement;
    if (tracesOfRequirement(model, id).length > 0 || refinementsOf(model, id).length > 0) return undefined;
    const near = nearMisses(model, id).map(nameOf);
    const hint =
      near.length > 0
        ? ` It is related to ${quoteAll(near, 3)}, but an association or influence is no trace.`
        : '';
    return {
      subjectId: id,
      message: `No component realises the requirement ${named(requirement)}.${hint}`,
      remedy:
        'Add a trace to the element or data product that realises it, or refine it into requirements that have one.',
    };
  }),
  fixes: ({ subjectId: requirement }, { model }) => [
    adding('Add a trace', 'traces', { requirement }, 'component'),
    ...nearMisses(model, requirement)
      .slice(0, MOST_ALIKE)
      .map((near) => adding(`Trace it to ${named(near)}`, 'traces', { requirement, component: near.id })),
  ],
};

/** Modellers often draw an association or an influence where they mean a realisation. */
function nearMisses(model: Model, id: string): Component[] {
  const related = [...relationshipsTo(model, id), ...relationshipsFrom(model, id)].filter(
    ({ type }) => type === 'Association' || type === 'Influence',
  );
  const components = new Set(
    related.flatMap(({ source, target }) => componentOf(model, source === id ? target : source) ?? []),
  );
  return [...components];
}
