import { activeRequirements, refinementsOf, tracesOfRequirement } from '../links.js';
import { type GapRule, named } from './gap-rule.js';

export const requirementWithoutComponent: GapRule = {
  severity: 'error',
  title: 'Requirements without a component',
  *find({ model }) {
    for (const requirement of activeRequirements(model)) {
      const { id } = requirement;
      if (tracesOfRequirement(model, id).length > 0 || refinementsOf(model, id).length > 0) continue;
      yield {
        subjectId: id,
        message: `No component realises the requirement ${named(requirement)}.`,
        remedy:
          'Add a trace to the element or data product that realises it, or refine it into requirements that have one.',
      };
    }
  },
};
