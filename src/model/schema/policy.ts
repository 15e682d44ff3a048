import { matcher } from './conditions.js';
import { choice, described, id, ids, list, mapping, time } from './values.js';

const rule = mapping({
  id,
  ...described,
  effect: choice(['permit', 'forbid']),
  ...matcher,
  from: time.optional().describe('The first day or instant in force.'),
  until: time.optional().describe('The last day or instant in force.'),
  enforces: ids.describe('The predicates that a denial by this rule leads to.'),
});

export const policy = mapping({
  id,
  ...described,
  scope: choice(['global', 'products', 'actors']).describe(
    "Whom it binds: everyone, requests for the domain's products, or requests by the domain's actors.",
  ),
  domain: id.optional(),
  rules: list(rule).default(() => []),
});
