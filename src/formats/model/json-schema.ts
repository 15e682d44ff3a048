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

/** Adds what the validator accepts before it checks: a lone value for a list, and a number for text. */
function withShorthands(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(withShorthands);
  if (!isMapping(node)) return node;
  const schema = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, withShorthands(value)]));
  if (schema.type === 'string' && !schema.enum) return { ...schema, type: ['string', 'number'] };
  if (schema.type !== 'array') return schema;
  const { description, default: _, ...array } = schema;
  return { ...(description !== undefined && { description }), anyOf: [array, array.items] };
}
