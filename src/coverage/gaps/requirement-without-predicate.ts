import { tracesOfRequirement } from '../../architecture/links.js';
import { adding, freeId, MOST_ALIKE, replacing } from '../../model/fix.js';
import { componentOf, named, nameIn } from '../../model/lookup.js';
import { type Model, nameOf, type Requirement } from '../../model/model.js';
import { quote, quoteAll } from '../../model/text.js';
import { forEachRequirement } from '../requirement-tables.js';
import { type GapRule, mustHave } from './gap-rule.js';

/** Traces that do not count are read too: each has a gap of its own, which names the cause. */
export const requirementWithoutPredicate: GapRule = {
  severity: 'warning',
  title: 'Requirements without a predicate',
  find: forEachRequirement((requirement, { model }) => {
    const traces = tracesOfRequirement(model, requirement.id);
    const untraced = untracedProofs(model, requirement);
    if (untraced.length > 0) {
      const names = quoteAll(untraced.map((id) => nameIn(model.predicates, id)));
      return {
        subjectId: requirement.id,
        message: `The requirement ${named(requirement)} is to be proved by ${names}, which none of its traces names.`,
        remedy: 'Name each predicate of its provedBy on one of its traces.',
      };
    }
    if (traces.length === 0 || traces.some((trace) => trace.predicate !== undefined)) return undefined;
    const names = traces.flatMap((trace) => componentOf(model, trace.component) ?? []).map(nameOf);
    return {
      subjectId: requirement.id,
      message: `The requirement ${named(requirement)} is traced to ${quoteAll(names, 3)}, but no predicate proves it.`,
      remedy:
        'State it as a predicate that a machine can check, and name that predicate on one of its traces.',
    };
  }),
  fixes({ subjectId }, { model }) {
    const requirement = mustHave(model.requirements, subjectId);
    const traces = tracesOfRequirement(model, subjectId);
    const untraced = untracedProofs(model, requirement)
      .slice(0, MOST_ALIKE)
      .map((predicate) => {
        const label = `Add a trace for ${quote(nameIn(model.predicates, predicate))}`;
        return adding(label, 'traces', { requirement: subjectId, predicate }, 'component');
      });
    if (untraced.length > 0) return untraced;
    const id = freeId(subjectId, model.predicates);
    return traces.slice(0, MOST_ALIKE).flatMap((trace) => {
      const about = `for ${named(componentOf(model, trace.component) ?? { id: trace.component })}`;
      const write = adding(
        `Write a predicate ${about}`,
        'predicates',
        { id, name: requirement.name, never: { when: { purpose: null } } },
        'never',
      );
      write.edits.push({ action: 'add', kind: 'traces', values: { ...trace, predicate: id } });
      const choose = adding(`Choose a predicate ${about}`, 'traces', trace, 'predicate');
      return (model.predicates.size > 0 ? [write, choose] : [write]).map((fix) => replacing(trace, fix));
    });
  },
};

function untracedProofs(model: Model, { id, provedBy = [] }: Requirement): string[] {
  return provedBy.filter(
    (proof) => !tracesOfRequirement(model, id).some(({ predicate }) => predicate === proof),
  );
}
