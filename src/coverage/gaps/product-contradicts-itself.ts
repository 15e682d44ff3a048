import { asking, changing } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { quoteAll } from '../../model/text.js';
import { forEach } from '../tables/table.js';
import { type GapRule, mustHave } from './gap-rule.js';

export const productContradictsItself: GapRule = {
  severity: 'error',
  title: 'Personal fields in products that deny having any',
  find: forEach('dataProducts', (product) => {
    if (product.personalData && !product.anonymised) return undefined;
    const names = product.fields.filter((field) => field.personalData).map((field) => field.name);
    if (names.length === 0) return undefined;
    const claim = product.anonymised ? 'is anonymised' : 'holds no personal data';
    return {
      subjectId: product.id,
      message: `The data product ${named(product)} says it ${claim}, but marks ${quoteAll(names)} as personal.`,
      remedy: 'Declare the product personal and not anonymised, or take the personal fields out of it.',
    };
  }),
  fixes: ({ subjectId }, { model }) => [
    changing('Declare it personal', 'dataProducts', subjectId, {
      personalData: true,
      ...(mustHave(model.dataProducts, subjectId).anonymised && { anonymised: false }),
    }),
    asking('Correct its fields', 'dataProducts', subjectId, 'fields'),
  ],
};
