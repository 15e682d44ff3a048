import { memoise, memoiseByValue } from '../model/memo.js';
import type { DataProduct, Role } from '../model/model.js';
import { SENSITIVITIES, type Sensitivity } from '../model/vocabulary.js';

const fieldsAbove = memoise((product: DataProduct) =>
  memoiseByValue((clearance: Sensitivity): readonly string[] =>
    Object.freeze(
      product.fields
        .filter(
          (field) =>
            SENSITIVITIES.indexOf(field.sensitivity ?? 'restricted') > SENSITIVITIES.indexOf(clearance),
        )
        .map((field) => field.name),
    ),
  ),
);

/** The names of the fields above the role's clearance, in the product's order. */
export function maskedFields(product: DataProduct, role: Role): readonly string[] {
  return fieldsAbove(product)(role.clearance ?? 'public');
}
