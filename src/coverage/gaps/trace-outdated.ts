import { isOutdated, tracesOfRequirement } from '../../architecture/links.js';
import type { FixEdit } from '../../model/fix.js';
import { componentOf, named } from '../../model/lookup.js';
import { keyOf, nameOf } from '../../model/model.js';
import { quoteAll } from '../../model/text.js';
import { forEachRequirement } from '../requirement-tables.js';
import { type GapRule, mustHave } from './gap-rule.js';

export const traceOutdated: GapRule = {
  severity: 'warning',
  title: 'Outdated traces',
  find: forEachRequirement((requirement, { model }) => {
    const outdated = tracesOfRequirement(model, requirement.id).filter((trace) => isOutdated(model, trace));
    if (outdated.length === 0) return undefined;
    const components = new Set(outdated.flatMap((trace) => componentOf(model, trace.component) ?? []));
    return {
      subjectId: requirement.id,
      message: `The requirement ${named(requirement)} is at revision ${requirement.revision}, but was traced to ${quoteAll([...components].map(nameOf))} at another.`,
      remedy: `Check that each component still meets the requirement, then set the revision of its trace to ${requirement.revision}.`,
    };
  }),
  fixes({ subjectId }, { model }) {
    const { revision } = mustHave(model.requirements, subjectId);
    const edits = tracesOfRequirement(model, subjectId)
      .filter((trace) => isOutdated(model, trace))
      .map(
        (trace): FixEdit => ({
          action: 'change',
          kind: 'traces',
          id: keyOf(trace),
          values: { ...trace, revision },
        }),
      );
    return [{ label: `Confirm that the components meet revision ${revision}`, edits, blanks: [] }];
  },
};
