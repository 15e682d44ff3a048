import { heirsOf, personalSources } from '../inheritance.js';
import { type GapRule, named } from './gap-rule.js';

export const lineageDropsPersonalData: GapRule = {
  severity: 'error',
  title: 'Derived products that deny holding personal data',
  *find({ model }) {
    for (const [product, source] of heirsOf(model, personalSources(model))) {
      if (product.personalData) continue;
      yield {
        subjectId: product.id,
        message: `The data product ${named(product)} says it holds no personal data, but is derived from ${named(source)}, which does.`,
        remedy:
          'Set personalData to true, or mark the product anonymised if nobody can be identified from it.',
      };
    }
  },
};
