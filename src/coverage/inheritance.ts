import { sortedById } from '../model/lookup.js';
import type { DataProduct, Model } from '../model/model.js';
import { productsDerivedFrom } from './data-flow.js';

/** The products with personal data that others are derived from. An anonymised one passes nothing on. */
export function personalSources(model: Model): DataProduct[] {
  return sortedById(model.dataProducts.values()).filter(
    ({ id, personalData, anonymised }) =>
      personalData && !anonymised && productsDerivedFrom(model, id).length > 0,
  );
}

/**
 * Each product that inherits from any of `sources`, with the first of them that it does.
 * One pass serves them all, where asking each product for its sources would be quadratic on a long chain.
 */
export function heirsOf(model: Model, sources: readonly DataProduct[]): Map<DataProduct, DataProduct> {
  const heirs = new Map<DataProduct, DataProduct>();
  for (const source of sources) {
    const carriers = [source];
    for (const carrier of carriers) {
      for (const heir of productsDerivedFrom(model, carrier.id)) {
        if (heir.anonymised || heirs.has(heir)) continue;
        heirs.set(heir, source);
        carriers.push(heir);
      }
    }
  }
  return heirs;
}
