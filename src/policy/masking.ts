import { memoise } from '../model/memo.js';
import type { DataProduct, Role } from '../model/model.js';
import { SENSITIVITIES } from '../model/vocabulary.js';

/** For each clearance, lowest first, the names of the fields above it, in the product's order. */
export const maskedByClearance = memoise(({ fields }: DataProduct): readonly (readonly string[])[] =>
  SENSITIVITIES.map((_, clearance) =>
    Object.freeze(
      fields
        .filter((field) => SENSITIVITIES.indexOf(field.sensitivity ?? 'restricted') > clearance)
        .map((field) => field.name),
    ),
  ),
);

/** A position in `SENSITIVITIES`. */
export function clearanceOf(role: Role): number {
  return SENSITIVITIES.indexOf(role.clearance ?? 'public');
}

export function maskedFields(product: DataProduct, role: Role): readonly string[] {
  return maskedByClearance(product)[clearanceOf(role)] as readonly string[];
}
