import { z } from 'zod';
import { ENTITY_SCHEMAS, FORMAT_VERSION } from '../../model/schema/kinds.js';
import { isMapping, list } from '../../model/schema/values.js';

/** The JSON Schema of model files, for editors. It is generated from the validator, so the two cannot drift. */
export function modelJsonSchema(): unknown {
  const sections = Object.entries(ENTITY_SCHEMAS).map(([kind, entity]) => [kind, list(entity).optional()]);
  const document = z.strictObject({
    $schema: z.string().optional(),
    version: z.literal(FORMAT_VERSION).optional().describe('The version of the model format.'),
    ...Object.fromEntries(sections),
  });
  const schema = z.toJSONSchema(document.meta({ title: 'fpcm model' }), { io: 'input', target: 'draft-7' });
  return withShorthands(schema);
}

/** Adds what the validator accepts before it checks: a lone value for a list, a number for text, an id for an entry. */
function withShorthands(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(withShorthands);
  if (!isMapping(node)) return node;
  // Zod says of every record that its keys are text, which JSON already ensures.
  const { propertyNames: _keys, ...rest } = node;
  const schema = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, withShorthands(value)]));
  if (schema.type === 'string' && !schema.enum) return { ...schema, type: ['string', 'number'] };
  const { orId, ...whole } = schema;
  if (orId) return { anyOf: [whole, { type: 'string' }] };
  if (schema.type !== 'array') return schema;
  const { description, default: _, ...array } = schema;
  return { ...(description !== undefined && { description }), anyOf: [array, array.items] };
}
