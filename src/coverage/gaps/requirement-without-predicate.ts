import { activeRequirements, tracesOfRequirement } from '../links.js';
import { type GapRule, named } from './gap-rule.js';

/** Traces that do not count are read too: each has a gap of its own, which names the cause. */
export const requirementWithoutPredicate: GapRule = {
  severity: 'warning',
  title: 'Requirements without a predicate',
  *find({ model }) {
    for (const requirement of activeRequirements(model)) {
      const traces = tracesOfRequirement(model, requirement.id);
      if (traces.length === 0 || traces.some((trace) => trace.predicate !== undefined)) continue;
      yield {
        subjectId: requirement.id,
        message: `No trace of the requirement ${named(requirement)} has a predicate, so nothing proves it.`,
        remedy:
          'State it as a predicate with a check, never or possible, and name that predicate on one of its traces.',
      };
    }
  },
};
