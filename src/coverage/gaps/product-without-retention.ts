import { asking } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { forEach } from '../tables/table.js';
import type { GapRule } from './gap-rule.js';

export const productWithoutRetention: GapRule = {
  severity: 'error',
  title: 'Personal data without a retention',
  find: forEach('dataProducts', (product) => {
    if (!product.personalData || product.retention) return undefined;
    return {
      subjectId: product.id,
      message: `The data product ${named(product)} holds personal data and declares no retention.`,
      remedy: 'Give it a retention: a last day (until), a period after collection, or both.',
    };
  }),
  fixes: ({ subjectId }) => [asking('Set a retention', 'dataProducts', subjectId, 'retention')],
};
