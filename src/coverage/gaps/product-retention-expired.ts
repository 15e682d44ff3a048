import { asking, changing } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { retainedUntil } from '../../policy/retention.js';
import { forEach } from '../tables/table.js';
import type { GapRule } from './gap-rule.js';

export const productRetentionExpired: GapRule = {
  severity: 'error',
  title: 'Data kept past its retention',
  find: forEach('dataProducts', (product, { hasPassed }) => {
    if (!hasPassed(retainedUntil(product)) || product.lifecycle === 'retired') return undefined;
    return {
      subjectId: product.id,
      message: `Retention of the data product ${named(product)} ended on ${product.retention?.until}, and it is not retired.`,
      remedy:
        'Delete or anonymise the data and retire the product, or extend the retention if there are grounds to.',
    };
  }),
  fixes: ({ subjectId }) => [
    { ...changing('Retire it', 'dataProducts', subjectId, { lifecycle: 'retired' }), blanks: [['disposal']] },
    asking('Extend the retention', 'dataProducts', subjectId, ['retention', 'until']),
  ],
};
