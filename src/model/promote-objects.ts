// An architect draws a data object before anybody offers it as a data product. A product with its id takes its place.

import { applyChanges } from './changes.js';
import { isDataObject } from './element-types.js';
import { dataProducts } from './kinds/data-products.js';
import type { DataProduct, Element, Model } from './model.js';
import { touchedBy } from './touched.js';

/** Without each imported data or business object whose id is a product's. What names the id then names the product. */
export function withObjectsPromoted(model: Model, valid: Model): Model {
  if (model.elements === valid.elements && model.dataProducts === valid.dataProducts) return model;
  const changes = [...touchedBy(valid, model).dataProducts].flatMap(([key, product]) => {
    const object = model.elements.get(key);
    if (object?.importedFrom === undefined || !isDataObject(object)) return [];
    return [
      { kind: 'elements' as const, key },
      { kind: 'dataProducts' as const, key, after: filledIn(product, object) },
    ];
  });
  return applyChanges(model, changes);
}

/** Only what describes it passes on. Who owns the data, and where it is, are for the product to say. */
function filledIn(
  product: DataProduct,
  { name, description, translations, folder, properties }: Element,
): DataProduct {
  const filled = { name, description, translations, folder, ...product };
  if (properties) filled.properties = { ...properties, ...product.properties };
  return dataProducts.schema.parse(filled);
}
