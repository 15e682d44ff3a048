import { activeRequirement } from '../../architecture/links.js';
import { adding, deleting } from '../../model/fix.js';
import { named, rulesOf } from '../../model/lookup.js';
import { tracesNaming } from '../resting-on.js';
import { forEach } from '../tables/table.js';
import type { GapRule } from './gap-rule.js';

export const predicateUntraced: GapRule = {
  severity: 'warning',
  title: 'Predicates in no trace',
  find: forEach('predicates', (predicate, { model }) => {
    const traces = tracesNaming(model, predicate.id);
    if (traces.some(({ requirement }) => activeRequirement(model, requirement))) return undefined;
    return {
      subjectId: predicate.id,
      message: `The predicate ${named(predicate)} is in no trace, so it supports no requirement.`,
      remedy: 'Name it on a trace of the requirement that it states, or remove it.',
    };
  }),
  fixes({ subjectId: predicate }, { model }) {
    const trace = adding('Add a trace', 'traces', { predicate }, 'requirement', 'component');
    const isNamed =
      [...rulesOf(model.policies).values()].some(({ rule }) => rule.enforces.includes(predicate)) ||
      [...model.requirements.values()].some(({ provedBy }) => provedBy?.includes(predicate)) ||
      [...model.traces.values()].some((each) => each.predicate === predicate);
    return isNamed ? [trace] : [trace, deleting('Delete the predicate', 'predicates', predicate)];
  },
};
