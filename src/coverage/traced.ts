import { traceCounts, tracesOfRequirement } from '../architecture/links.js';
import { componentOf, layerOf } from '../model/lookup.js';
import type { Layer } from '../model/vocabulary.js';
import { forEachRequirement } from './requirement-tables.js';
import type { Context } from './tables/table.js';

/** A trace, with what coverage reads of its component. */
export interface Traced {
  component: string;
  predicate: string | undefined;
  counts: boolean;
  layer: Layer | undefined;
  domain: string | undefined;
}

const TRACED = forEachRequirement(({ id }, { model }) =>
  tracesOfRequirement(model, id).map((trace): Traced => {
    const found = componentOf(model, trace.component);
    const { component, predicate } = trace;
    return {
      component,
      predicate,
      counts: traceCounts(model, trace),
      layer: found && layerOf(found),
      domain: found?.domain,
    };
  }),
);

/** Through this, each component is looked up once, and a change to its other keys outdates nothing. */
export function tracedFrom({ valuesOf }: Context, requirementId: string): readonly Traced[] {
  return valuesOf(TRACED).get(requirementId) ?? [];
}
