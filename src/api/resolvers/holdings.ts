import { type DataPath, pathInWords, pathToHolder } from '../../architecture/data-paths.js';
import { drawingOf } from '../../architecture/drawing.js';
import { countHoldings, type Holding, holdersWhere, holdingsIn } from '../../architecture/holders.js';
import { hostsOf, placesOf } from '../../architecture/places.js';
import { certainUsesOf, type GroupedUse } from '../../architecture/uses.js';
import type { ModelHandle } from '../../services/model-handle.js';
import type { Context } from '../context.js';
import { toEnum } from '../enums.js';
import type { ModelHoldingsArgs, Resolvers } from '../generated/schema.js';
import { allInModel, find, type InModel, inModel, mustExist } from '../in-model.js';
import {
  type Connection,
  firstOf,
  keyAfter,
  numberKey,
  type Ordering,
  pageOf,
  pageSize,
  sorted,
} from '../paging.js';
import type { HoldingParent, PlaceParent } from '../parents.js';

/** No id holds a NUL, so the keys sort by element first. */
const BY_ELEMENT: Ordering<Holding> = {
  name: 'holding',
  keyOf: ({ element, dataProduct }) => `${element.id}\0${dataProduct.id}`,
};

/** Only a path that is certain throughout ends with a certain step. */
const BY_NEARNESS: Ordering<Holding & Pick<DataPath, 'trail'>> = {
  name: 'holder',
  keyOf: ({ element, trail }) => `${trail.step.certain ? 0 : 1}${numberKey(trail.length)}${element.id}`,
};

const BY_RELATIONSHIP: Ordering<GroupedUse> = { name: 'use', keyOf: ({ use }) => use.relationship.id };

function holdings(
  handle: ModelHandle,
  args: ModelHoldingsArgs,
  { repository }: Context,
): Connection<HoldingParent> {
  const { model } = handle;
  const holders = holdersWhere(model, {
    element: args.element ?? undefined,
    dataProduct: args.dataProduct ?? undefined,
    dataCategory: args.dataCategory ?? undefined,
  });

  const [size, after = ''] = [pageSize(args, repository.limits), keyAfter(args, BY_ELEMENT.name)];
  const [lastElement = ''] = after.split('\0');
  const page: Holding[] = [];
  for (const holding of holdingsIn(holders.filter(({ element }) => element.id >= lastElement)))
    if (BY_ELEMENT.keyOf(holding) > after && page.push(holding) > size) break;
  return {
    ...firstOf(page, size, BY_ELEMENT, (holding) => inModel(handle, holding)),
    get totalCount(): number {
      return countHoldings(holders);
    },
  };
}

function places({ handle, id }: InModel<{ id: string }>): PlaceParent[] {
  return placesOf(handle.model, id).map((place) => ({ handle, place }));
}

const hosting = {
  places,
  hosts: ({ handle, id }: InModel<{ id: string }>) => allInModel(handle, hostsOf(handle.model, id)),
};

export const holdingResolvers: Resolvers = {
  Model: { holdings },
  Element: {
    ...hosting,
    holdings: ({ handle, id }, args, context) => holdings(handle, { ...args, element: id }, context),
  },
  DataProduct: {
    ...hosting,
    holders({ handle, id }, args, { repository }) {
      const { model } = handle;
      const wanted = drawingOf(model).maskOf(id);
      const found = holdersWhere(model, { dataProduct: id }).map(({ element }) => {
        const { dataProduct, trail } = mustExist(pathToHolder(model, element.id, wanted));
        return { element, dataProduct, trail };
      });
      const holders = sorted(found, BY_NEARNESS);
      return pageOf(holders, BY_NEARNESS, args, repository.limits, (holding) => inModel(handle, holding));
    },
    uses({ handle, id }, args, { repository }) {
      const uses = sorted(certainUsesOf(handle.model, id), BY_RELATIONSHIP);
      return pageOf(uses, BY_RELATIONSHIP, args, repository.limits, (use) => inModel(handle, use));
    },
  },
  Holding: {
    element: ({ handle, element }) => inModel(handle, element),
    dataProduct: ({ handle, dataProduct }) => inModel(handle, dataProduct),
    places: ({ handle, element }) => places({ handle, id: element.id }),
    path({ handle, element, dataProduct }) {
      const wanted = drawingOf(handle.model).maskOf(dataProduct.id);
      return inModel(handle, mustExist(pathToHolder(handle.model, element.id, wanted)));
    },
  },
  DrawnUse: {
    relationship: ({ handle, use }) => inModel(handle, use.relationship),
    element: ({ handle, use }) => inModel(handle, use.taker.element),
    actions: ({ group }) => [
      ...new Set(group.requests.flatMap(({ action }) => (action === 'either' ? [] : toEnum(action)))),
    ],
    mediated: ({ group }) => group.mediated,
  },
  Place: { jurisdiction: ({ handle, place }) => find(handle, 'jurisdictions', place) },
  DataPath: {
    dataProduct: ({ handle, dataProduct }) => inModel(handle, dataProduct),
    steps: ({ handle, steps }) => allInModel(handle, steps),
    certain: ({ steps }) => steps.every(({ certain }) => certain),
    text: (path) => pathInWords(path),
  },
  DataPathStep: {
    element: ({ handle, element }) => inModel(handle, element),
    relationship: ({ handle, relationship }) => inModel(handle, relationship),
  },
};
