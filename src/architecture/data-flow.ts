import { indexOf } from '../model/indexes.js';
import type { DataProduct, Model } from '../model/model.js';
import { type Reached, type Step, search } from './paths.js';

const derivedIndex = indexOf('dataProducts', ({ derivedFrom }) => derivedFrom);

/** The products that name this one in `derivedFrom`. */
export function productsDerivedFrom(model: Pick<Model, 'dataProducts'>, id: string): readonly DataProduct[] {
  return derivedIndex(model.dataProducts)(id);
}

/** Where a product's data comes from, nearest first. Data flows through anonymised products, though obligations do not. */
export function upstreamOf(model: Model, productId: string): Reached[] {
  return follow(productId, (id) => model.dataProducts.get(id)?.derivedFrom ?? []);
}

/** Where a product's data goes, nearest first. */
export function downstreamOf(model: Model, productId: string): Reached[] {
  return follow(productId, (id) => productsDerivedFrom(model, id).map((product) => product.id));
}

function follow(start: string, next: (id: string) => readonly string[]): Reached[] {
  return search<Step>(
    { kind: 'dataProducts', id: start },
    (from) => next(from.id).map((id) => ({ kind: 'dataProducts', id, link: 'derivedFrom' })),
    (step) => step.id,
  );
}
