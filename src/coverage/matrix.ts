import { refinementsOf } from '../architecture/links.js';
import { LAYERS, type Layer } from '../model/vocabulary.js';
import { forEachRequirement } from './requirement-tables.js';
import type { Table } from './tables/table.js';
import { tracedFrom } from './traced.js';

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
  ({ id, needs }, context) => {
    const traces = tracedFrom(context, id);
    const below = refinementsOf(context.model, id).map((child) => context.valuesOf(MATRIX).get(child.id));
    const reached: Layer[] = [];
    const cells = LAYERS.map((layer): MatrixCell => {
      const here = traces.filter((trace) => trace.layer === layer);
      const needed = needs.includes(layer);
      const isRefined = below.some((row) => row?.reached.includes(layer));
      let status: CellStatus = needed ? 'MISSING' : 'NOT_NEEDED';
      if (here.length > 0) status = here.some(({ counts }) => counts) ? 'COVERED' : 'STALE';
      // A requirement with traces of its own must meet its own needs.
      else if (isRefined && !(needed && traces.length > 0)) status = 'REFINED';
      if (isRefined || status === 'COVERED') reached.push(layer);
      const components = here.map(({ component }) => component);
      return { layer, needed, status, components: here.length > 1 ? [...new Set(components)] : components };
    });
    return { cells, reached };
  },
  { after: 'refinements' },
);
