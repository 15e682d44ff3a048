import { asking } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { forEach } from '../tables/table.js';
import type { GapRule } from './gap-rule.js';

export const productWithoutPurpose: GapRule = {
  severity: 'warning',
  title: 'Data products without a purpose',
  find: forEach('dataProducts', (product) => {
    if (product.allowedPurposes.length > 0) return undefined;
    return {
      subjectId: product.id,
      message: `The data product ${named(product)} allows no purpose, so every use is denied.`,
      remedy: 'List its allowedPurposes, each with a lawful basis, or dispose of the data.',
    };
  }),
  fixes: ({ subjectId }) => [asking('Allow a purpose', 'dataProducts', subjectId, 'allowedPurposes')],
};
