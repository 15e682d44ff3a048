import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionSetNode } from 'graphql';
import { memoise } from '../../model/memo.js';
import type { Budget } from './budget.js';

/** What quotes, a colon, a comma and a short value add to a key. */
const FIELD_BYTES = 10;
/** Quotes and a comma. */
const ITEM_BYTES = 3;

interface Size {
  fields: number;
  bytes: number;
}

const sizes = new WeakMap<SelectionSetNode, Size>();

/** Pays for every field of the objects before any of them is worked out. */
export function spendOnObjects(
  budget: Budget,
  value: unknown,
  { fieldNodes, fragments }: GraphQLResolveInfo,
): void {
  const objects = Array.isArray(value) ? value.length : 1;
  for (const { selectionSet } of fieldNodes) {
    const { fields, bytes } = sizeOf(selectionSet, fragments);
    budget.spend('resultFields', objects * fields);
    budget.spend('resultBytes', objects * bytes);
  }
}

/** Pays for text, JSON, or a list of scalars. */
export function spendOnScalars(budget: Budget, value: unknown): void {
  if (typeof value === 'string') budget.spend('resultBytes', Buffer.byteLength(value));
  else if (typeof value === 'object' && value !== null) budget.spend('resultBytes', bytesOf(value));
}

const bytesOf = memoise((value: object): number => {
  if (!Array.isArray(value)) return Buffer.byteLength(JSON.stringify(value));
  let bytes = 0;
  for (const item of value)
    bytes += ITEM_BYTES + Buffer.byteLength(typeof item === 'string' ? item : (JSON.stringify(item) ?? ''));
  return bytes;
});

function sizeOf(set: FieldNode['selectionSet'], fragments: GraphQLResolveInfo['fragments']): Size {
  const known = set && sizes.get(set);
  if (known || !set) return known ?? { fields: 0, bytes: 0 };
  const size = { fields: 0, bytes: 0 };
  for (const node of set.selections) {
    const { fields, bytes } =
      node.kind === Kind.FIELD
        ? { fields: 1, bytes: (node.alias ?? node.name).value.length + FIELD_BYTES }
        : sizeOf(
            (node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value])?.selectionSet,
            fragments,
          );
    size.fields += fields;
    size.bytes += bytes;
  }
  sizes.set(set, size);
  return size;
}
