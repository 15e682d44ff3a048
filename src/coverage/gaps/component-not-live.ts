import { tracesOfRequirement } from '../../architecture/links.js';
import { adding, asking, changing, type Fix, MOST_ALIKE, replacing } from '../../model/fix.js';
import { type Component, componentOf, isDataProduct, named, nameIn } from '../../model/lookup.js';
import { nameOf } from '../../model/model.js';
import { quote, quoteAll } from '../../model/text.js';
import { forEachRequirement } from '../requirement-tables.js';
import { tracedFrom } from '../traced.js';
import type { GapRule } from './gap-rule.js';

export const componentNotLive: GapRule = {
  severity: 'warning',
  title: 'Requirements that rest on a planned or retired component',
  find: forEachRequirement((requirement, context) => {
    const traces = tracedFrom(context, requirement.id).filter(({ counts }) => !counts);
    if (traces.length === 0) return undefined;
    const components = [
      ...new Set(traces.flatMap((trace) => componentOf(context.model, trace.component) ?? [])),
    ];
    const groups = ['planned', 'retired'].flatMap((lifecycle) => {
      const names = components.filter((component) => component.lifecycle === lifecycle).map(nameOf);
      return names.length > 0
        ? `${quoteAll(names)}, which ${names.length === 1 ? 'is' : 'are'} ${lifecycle}`
        : [];
    });
    if (groups.length === 0) return undefined;
    return {
      subjectId: requirement.id,
      message: `The requirement ${named(requirement)} is traced to ${groups.join(', and to ')}.`,
      remedy: 'Put the component live, or move its trace to a component that is.',
    };
  }),
  fixes({ subjectId }, { model }) {
    const traces = tracesOfRequirement(model, subjectId).flatMap((trace) => {
      const component = componentOf(model, trace.component);
      return component && component.lifecycle !== 'live' ? { trace, component } : [];
    });
    const fixes = traces.slice(0, MOST_ALIKE).flatMap(({ trace, component }) => {
      const { requirement, predicate } = trace;
      const proving = predicate === undefined ? '' : ` for ${quote(nameIn(model.predicates, predicate))}`;
      const label = `Move the trace${proving} from ${named(component)}`;
      const move = replacing(trace, adding(label, 'traces', { requirement, predicate }, 'component'));
      return component.lifecycle === 'planned' ? [puttingLive(component), move] : [move];
    });
    return [...new Map(fixes.map((fix) => [fix.label, fix])).values()];
  },
};

/** A product that goes live can be used, so that is not filled in. */
function puttingLive(component: Component): Fix {
  const label = `Put ${named(component)} live`;
  return isDataProduct(component)
    ? asking(label, 'dataProducts', component.id, 'lifecycle')
    : changing(label, 'elements', component.id, { lifecycle: 'live' });
}
