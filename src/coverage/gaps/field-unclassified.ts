import { asking, changing } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { quoteAll } from '../../model/text.js';
import { forEach } from '../tables/table.js';
import { type GapRule, mustHave } from './gap-rule.js';

export const fieldUnclassified: GapRule = {
  severity: 'warning',
  title: 'Personal data with unclassified fields',
  find: forEach('dataProducts', (product) => {
    const names = product.fields.filter((field) => !field.sensitivity).map((field) => field.name);
    if (!product.personalData || names.length === 0) return undefined;
    return {
      subjectId: product.id,
      message: `The data product ${named(product)} holds personal data, and gives no sensitivity for ${quoteAll(names)}.`,
      remedy: 'Give each field a sensitivity. Until then it counts as restricted.',
    };
  }),
  fixes({ subjectId }, { model }) {
    const { fields } = mustHave(model.dataProducts, subjectId);
    const blanks = fields.flatMap((field, position) =>
      field.sensitivity ? [] : [['fields', position, 'sensitivity']],
    );
    return [
      asking('Classify the fields', 'dataProducts', subjectId, ...blanks),
      changing('Mark them restricted', 'dataProducts', subjectId, {
        fields: fields.map((field) => ({ ...field, sensitivity: field.sensitivity ?? 'restricted' })),
      }),
    ];
  },
};
