import {
  capabilitiesIn,
  capabilityMapOf,
  isCapability,
  type Tile,
} from '../../architecture/capability-map.js';
import { applicationsBehind } from '../../architecture/capability-support.js';
import { drawingOf } from '../../architecture/drawing.js';
import { productsHeldBy } from '../../architecture/holdings.js';
import type { Gap } from '../../coverage/gaps.js';
import { gapsConcerning } from '../../coverage/gaps-concerning.js';
import { lowestLevel } from '../../coverage/levels.js';
import { requirementsServedBy } from '../../coverage/realisation.js';
import { memoise } from '../../model/memo.js';
import type { Element, Model } from '../../model/model.js';
import { componentFacets } from '../component-facets.js';
import { listOf } from '../entity-lists.js';
import { toEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { inModel } from '../in-model.js';
import { type Ordering, pageOf, pageSize, sorted } from '../paging.js';
import { BEST_FIRST, excerptOf, nameOfHit, search } from '../search.js';

const ERRORS_FIRST: Ordering<Gap> = { name: 'severity', keyOf: ({ severity, id }) => `${severity} ${id}` };

const applicationsOf = memoise((model: Model) =>
  memoise((tile: Tile) => applicationsBehind(model, capabilitiesIn(tile))),
);

function withApplications(model: Model, tile: Tile): Element[] {
  return [...capabilitiesIn(tile), ...applicationsOf(model)(tile)];
}

export const explorerResolvers: Resolvers = {
  Model: {
    search: (handle, args, { repository }) =>
      pageOf(search(handle.model, args.text), BEST_FIRST, args, repository.limits, (hit) => ({
        handle,
        hit,
      })),
    componentFacets: ({ model }, { first, ...filters }, { repository }) =>
      componentFacets(model, filters, pageSize({ first }, repository.limits)),
    capabilityMap: (handle) => capabilityMapOf(handle.model).map((tile) => ({ handle, tile })),
  },
  SearchHit: {
    kind: ({ hit }) => hit.kind,
    id: ({ hit }) => hit.item.id,
    name: ({ handle, hit }) => nameOfHit(handle.model, hit),
    type: ({ hit }) => hit.item.type,
    excerpt: ({ hit }) => excerptOf(hit),
  },
  CapabilityTile: {
    id: ({ tile }) => tile.id,
    name: ({ tile }) => tile.name,
    element: ({ handle, tile }) => tile.element && inModel(handle, tile.element),
    isCapability: ({ tile }) => isCapability(tile.element),
    parent: ({ handle, tile }) => tile.parent && { handle, tile: tile.parent },
    depth: ({ tile }) => tile.depth,
    placedBy: ({ tile }) => toEnum(tile.placedBy),
    applications: ({ handle, tile }, args, context) =>
      listOf(handle, applicationsOf(handle.model)(tile), args, context),
    async level({ handle, tile }) {
      const { requirements } = await handle.readCoverage();
      const served = withApplications(handle.model, tile).flatMap(({ id }) =>
        requirementsServedBy(handle.model, id),
      );
      return lowestLevel(served.map(({ id }) => requirements.get(id)?.level));
    },
    async gaps({ handle, tile }, args, { repository }) {
      const [{ model }, coverage] = [handle, await handle.readCoverage()];
      const gaps = withApplications(model, tile).flatMap(({ id }) => gapsConcerning(model, coverage, id));
      const open = sorted(new Set(gaps.filter(({ waiver }) => !waiver)), ERRORS_FIRST);
      return pageOf(open, ERRORS_FIRST, args, repository.limits, (gap) => inModel(handle, gap));
    },
    personalData({ handle, tile }, args, context) {
      const { model } = handle;
      const held = applicationsOf(model)(tile).reduce((mask, { id }) => mask | productsHeldBy(model, id), 0n);
      const products = drawingOf(model).productsIn(held);
      return listOf(handle, products, args, context, ({ personalData }) => personalData);
    },
  },
};
