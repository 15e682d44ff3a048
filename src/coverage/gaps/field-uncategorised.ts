import { asking } from '../../model/fix.js';
import { named, rulesOf } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { splitConditions } from '../../model/schema/conditions.js';
import { quoteAll } from '../../model/text.js';
import { allAtOnce, forEach } from '../tables/table.js';
import { type GapRule, mustHave } from './gap-rule.js';

const BANS = allAtOnce(({ model }) => new Map([['onCategories', someBanTestsCategories(model)]]));

export const fieldUncategorised: GapRule = {
  severity: 'warning',
  title: 'Fields that a ban cannot see',
  find: forEach('dataProducts', (product, { valuesOf }) => {
    const uncategorised = product.fields.filter((field) => field.categories.length === 0);
    // With no category at all, every ban on one applies.
    if (!product.personalData || uncategorised.length === product.fields.length) return undefined;
    const names = uncategorised.filter((field) => field.personalData === undefined).map(({ name }) => name);
    if (names.length === 0 || !valuesOf(BANS).get('onCategories')) return undefined;
    return {
      subjectId: product.id,
      message: `The data product ${named(product)} holds personal data, and gives no category for ${quoteAll(names)}, which a ban on a category therefore cannot see.`,
      remedy: 'Give each field a category, or say with personalData whether it is personal.',
    };
  }),
  fixes({ subjectId }, { model }) {
    const blanks = mustHave(model.dataProducts, subjectId).fields.flatMap((field, position) =>
      field.categories.length === 0 && field.personalData === undefined
        ? [['fields', position, 'categories']]
        : [],
    );
    return [asking('Give the fields categories', 'dataProducts', subjectId, ...blanks)];
  },
};

function someBanTestsCategories(model: Model): boolean {
  const forbids = [...rulesOf(model.policies).values()].flatMap(({ rule }) =>
    rule.effect === 'forbid' ? rule : [],
  );
  const nevers = [...model.predicates.values()].flatMap(({ never }) => never ?? []);
  return [...forbids, ...nevers].some(({ when, unless }) =>
    [when, ...unless].some((set) => {
      const { dataCategory, onlyDataCategory } = splitConditions(set, model.attributes).builtIn;
      return dataCategory !== undefined || onlyDataCategory !== undefined;
    }),
  );
}
