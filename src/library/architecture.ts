import { pathInWords, pathToHolder } from '../architecture/data-paths.js';
import { drawingOf } from '../architecture/drawing.js';
import { holdersWhere, holdingsIn } from '../architecture/holders.js';
import { placesOf } from '../architecture/places.js';
import { selecting } from '../architecture/selectors.js';
import { allComponents, sortedById } from '../model/lookup.js';
import { nameOf } from '../model/model.js';
import { readSelector } from '../model/read-selector.js';
import { entitiesOf, type Model } from './model.js';

/** An element or a data product. */
export interface Component {
  id: string;
  name: string;
  /** The jurisdictions in which it runs or is stored; null for technology that does not say where it is. */
  places: (string | null)[];
}

/** A data product that reaches an element. */
export interface Holding {
  element: string;
  dataProduct: string;
  /** Those of the element. */
  places: (string | null)[];
  /** The shortest path, in words. It is not certain if a relationship on it does not say what it carries. */
  readonly path: { text: string; certain: boolean };
}

/** As the arguments of `Model.holdings` in the GraphQL API. */
export interface HoldingFilter {
  element?: string;
  dataProduct?: string;
  dataCategory?: string;
}

function placesIn(model: Model, id: string): (string | null)[] {
  return placesOf(entitiesOf(model), id).map((place) => place ?? null);
}

/** What a selector picks, in order of id. It is written as in a model file, and one that is not valid throws. */
export function components(model: Model, where: Readonly<Record<string, unknown>> = {}): Component[] {
  const entities = entitiesOf(model);
  const selected = allComponents(entities).filter(selecting(entities, readSelector(entities, where)));
  return sortedById(selected).map((component) => ({
    id: component.id,
    name: nameOf(component),
    places: placesIn(model, component.id),
  }));
}

/** By element, then by product, and one at a time, since a large model has very many. An unknown id throws. */
export function holdings(model: Model, filter: HoldingFilter = {}): Iterable<Holding> {
  const entities = entitiesOf(model);
  const holders = holdersWhere(entities, filter);
  return {
    *[Symbol.iterator](): Iterator<Holding> {
      for (const held of holdingsIn(holders)) {
        yield {
          element: held.element.id,
          dataProduct: held.dataProduct.id,
          places: placesIn(model, held.element.id),
          get path(): Holding['path'] {
            const product = drawingOf(entities).maskOf(held.dataProduct.id);
            const path = pathToHolder(entities, held.element.id, product);
            if (!path) throw new Error(`No path explains what ${held.element.id} holds.`);
            return { text: pathInWords(path), certain: path.steps.every(({ certain }) => certain) };
          },
        };
      }
    },
  };
}
