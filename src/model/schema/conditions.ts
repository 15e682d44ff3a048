import { z } from 'zod';
import { ACTIONS, RISKS } from '../vocabulary.js';
import { choice, flag, id, list, openMapping, setOf } from './values.js';

const values = setOf(id);

const builtIn = {
  role: values.optional(),
  actorDomain: values.optional(),
  ownerDomain: values.optional(),
  dataProduct: values.optional(),
  action: setOf(choice(ACTIONS)).optional().describe('Left out of `when`, it means read, write and process.'),
  risk: setOf(choice(RISKS)).optional(),
  purpose: values.optional(),
  jurisdiction: values.optional(),
  productJurisdiction: values.optional(),
  dataCategory: values.optional(),
  crossDomain: z
    .preprocess((value) => (Array.isArray(value) && value.length === 1 ? value[0] : value), flag)
    .optional()
    .describe("Whether the actor's domain differs from the product's owner."),
};

export const BUILT_IN_CONDITIONS: ReadonlySet<string> = new Set(Object.keys(builtIn));

/** Any other key names a declared attribute; `attributeConditions` reads those. */
export type Conditions = z.output<z.ZodObject<typeof builtIn>>;

// Not a `mapping`: a condition left blank is a mistake, and dropping it would widen a permit.
const conditions: z.ZodType<Conditions> = openMapping(z.object(builtIn).catchall(values));

/** What rules and assertions match. */
export const matcher = {
  when: conditions.describe('Conditions that must all hold; {} for any use.'),
  unless: list(conditions)
    .default(() => [])
    .describe('Exceptions: sets of conditions, none of which may hold.'),
};

export type Matcher = z.output<z.ZodObject<typeof matcher>>;

export function attributeConditions(set: Conditions): [attribute: string, values: string[]][] {
  return Object.entries(set).filter(([key]) => !BUILT_IN_CONDITIONS.has(key)) as [string, string[]][];
}
