import { CHECKS, LAYERS } from '../vocabulary.js';
import { concept } from './architecture.js';
import { matcher } from './conditions.js';
import { choice, described, id, ids, list, mapping, revision, setOf, text, time } from './values.js';

export const regulation = mapping({
  id,
  ...described,
  clauses: list(mapping({ id, ...described })).default(() => []),
});

export const requirement = mapping({
  id,
  ...concept,
  domain: id.optional().describe('The domain that owns it, if it is not shared.'),
  revision: revision
    .default(1)
    .describe('Raise it when the meaning changes, to outdate traces that cite it.'),
  status: choice(['draft', 'approved', 'rejected']).default('approved'),
  modality: choice(['obligation', 'prohibition', 'permission']).optional(),
  clauses: ids,
  needs: setOf(choice(LAYERS))
    .default(() => [])
    .describe('The layers in which it must have a component.'),
  refines: ids,
});

export const predicate = mapping({
  id,
  ...described,
  formula: text.optional().describe('For people. The machine reads `check`, `never` or `possible`.'),
  check: choice(CHECKS).optional().describe('A temporal property of the running system.'),
  never: mapping(matcher).optional().describe('No matching request can be permitted, now or later.'),
  possible: mapping(matcher).optional().describe('Some matching request can be permitted now.'),
});

export const trace = mapping({
  requirement: id,
  revision: revision
    .optional()
    .describe("The requirement's revision that was traced. Left out, the current one."),
  component: id.describe('An element or a data product.'),
  predicate: id.optional(),
});

export const waiver = mapping({
  id,
  ...described,
  gap: text.describe('The id of the gap, such as PRODUCT_WITHOUT_RETENTION:call-notes.'),
  approver: text.refine((value) => value.trim() !== '', 'A waiver needs an approver.'),
  reason: text.refine((value) => value.trim() !== '', 'A waiver needs a reason.'),
  until: time.describe('The last day or instant on which the gap is accepted.'),
});
