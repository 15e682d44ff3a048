import { SENSITIVITIES } from '../vocabulary.js';
import { choice, described, id, ids, mapping, text } from './values.js';

/** A purpose, jurisdiction or data category. */
export const term = mapping({
  id,
  ...described,
  broader: ids.describe('The terms directly above this one.'),
});

export const attribute = mapping({
  id,
  ...described,
  values: ids.describe('The values a request may give.'),
});

export const role = mapping({
  id,
  ...described,
  clearance: choice(SENSITIVITIES).optional().describe('Fields above it are masked. Left out, it is public.'),
});

export const domain = mapping({ id, ...described, owner: text.optional().describe('Who answers for it.') });

export const actor = mapping({ id, ...described, role: id, domain: id, jurisdiction: id.optional() });
