import { asking } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { forEach } from '../tables/table.js';
import type { GapRule } from './gap-rule.js';

export const productWithoutOwner: GapRule = {
  severity: 'error',
  title: 'Data products without an owner',
  find: forEach('dataProducts', (product) => {
    if (product.domain !== undefined) return undefined;
    return {
      subjectId: product.id,
      message: `No domain owns the data product ${named(product)}.`,
      remedy: 'Set its domain to the one that answers for it.',
    };
  }),
  fixes: ({ subjectId }) => [asking('Choose its owner', 'dataProducts', subjectId, 'domain')],
};
