import { refinementsOf, traceCounts, tracesOfRequirement } from '../architecture/links.js';
import { LAYERS, type Layer } from '../model/vocabulary.js';
import { layerOfTrace } from './realisation.js';
import { forEachRequirement } from './requirement-tables.js';
import type { Table } from './tables/table.js';

/**
 * `COVERED`: a trace counts there. `REFINED`: one of a refinement's does. `STALE`: it has traces there,
 * and none counts. `MISSING`: the layer is needed, and empty. `NOT_NEEDED`: empty, and that is fine.
 */
export type CellStatus = 'COVERED' | 'REFINED' | 'STALE' | 'MISSING' | 'NOT_NEEDED';

export interface MatrixCell {
  layer: Layer;
  needed: boolean;
  status: CellStatus;
  /** The ids of the components that the requirement itself is traced to in this layer. */
  components: string[];
}

/** The requirement × layer matrix: four cells for each, and the layers that it or a refinement covers. */
export const MATRIX: Table<{ cells: MatrixCell[]; reached: Layer[] }> = forEachRequirement(
  ({ id, needs }, { model, valuesOf }) => {
    const traces = tracesOfRequirement(model, id);
    const reached = new Set(
      refinementsOf(model, id).flatMap((child) => valuesOf(MATRIX).get(child.id)?.reached ?? []),
    );
    const layers = traces.map((trace) => layerOfTrace(model, trace));
    const cells = LAYERS.map((layer): MatrixCell => {
      const here = traces.filter((_, position) => layers[position] === layer);
      const needed = needs.includes(layer);
      let status: CellStatus = needed ? 'MISSING' : 'NOT_NEEDED';
      if (here.length > 0) status = here.some((trace) => traceCounts(model, trace)) ? 'COVERED' : 'STALE';
      // A requirement with traces of its own must meet its own needs.
      else if (reached.has(layer) && !(needed && traces.length > 0)) status = 'REFINED';
      if (status === 'COVERED') reached.add(layer);
      const components = here.map((trace) => trace.component);
      return { layer, needed, status, components: here.length > 1 ? [...new Set(components)] : components };
    });
    return { cells, reached: [...reached] };
  },
  { after: 'refinements' },
);
