import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLObjectType,
  getNamedType,
  getNullableType,
  type GraphQLResolveInfo as Info,
  isLeafType,
  isListType,
  isNonNullType,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { memoise } from '../../model/memo.js';
import type { Context } from '../context.js';
import { Budget } from './budget.js';
import { safeToAbandon } from './graphql-internals.js';

export interface MeteredContext extends Context {
  budget?: Budget;
  /** Set by an executor that waits for no item of a list, and so abandons none. */
  neverWaits?: boolean;
}

/** The root value of an operation whose one field has already been resolved. */
export class Resolved {
  readonly result: unknown;

  constructor(result: unknown) {
    this.result = result;
  }
}

type Field = GraphQLField<unknown, MeteredContext>;
type Arguments = Record<string, unknown>;

/** A field that has to wait holds as much memory meanwhile as this many more. */
const FIELDS_PER_WAIT = 9;
const TEXT_TYPES = new Set(['String', 'ID', 'JSON']);
/** What quotes, a colon, a comma and a short value add to a key. */
const FIELD_BYTES = 10;
/** Quotes and a comma. */
const ITEM_BYTES = 3;
/** Such a list costs less to measure again than to remember. */
const [SHORT_LIST, SHORT_TEXT] = [8, 100];

/** The fields that rebuild or prove a model other than the present one, and how many each pays for. */
const REVISIONS_OPENED: Record<string, (args: Arguments) => number> = {
  'Query.model': ({ revision, proposal }) => ((revision ?? proposal) == null ? 0 : 1),
  'Query.modelAt': () => 1,
  'Query.modelDiff': () => 1,
  'Query.changePreview': () => 1,
  'Query.figures': () => 1,
  'Query.comparison': () => 2,
  'Query.trend': ({ points }) => Math.max(0, Number(points)),
  'Model.report': ({ from }) => (from == null ? 0 : 1),
  'Revision.model': () => 1,
  'Revision.impact': () => 2,
  'Proposal.model': () => 1,
};

/** Makes every field that can be large or slow pay from its operation's budget. */
export function meterFields(type: GraphQLObjectType): void {
  const fields = type.getFields();
  // Query's `__schema` and `__type` are not enumerable, and never wait for their turn.
  for (const name of Object.getOwnPropertyNames(fields))
    meter(fields[name] as Field, name.startsWith('__') ? '__Schema' : type.name);
}

function meter(field: Field, parent: string): void {
  const type = getNamedType(field.type);
  const isLeaf = isLeafType(type);
  const list = getNullableType(field.type);
  if (isLeaf && !TEXT_TYPES.has(type.name) && !isListType(list) && !field.resolve) return;
  const mayWait = !parent.startsWith('__');
  const mayBeAbandoned = mayWait && !isLeaf && isListType(list) && isNonNullType(list.ofType);
  const { resolve = defaultFieldResolver } = field;
  const isComputed = field.resolve !== undefined;
  const revisionsOpened = REVISIONS_OPENED[`${parent}.${field.name}`];
  const mayBeSlow =
    ['Query', 'Revision', 'Proposal'].includes(parent) ||
    revisionsOpened !== undefined ||
    (mayWait && field.args.length > 0);

  const pay = (budget: Budget, value: unknown, { neverWaits }: MeteredContext, info: Info): unknown => {
    if (isLeaf) spendOnScalars(budget, value);
    else if (value != null) spendOnObjects(budget, value, info);
    return mayBeAbandoned && !neverWaits && Array.isArray(value) && value.length > 1
      ? safeToAbandon(value)
      : value;
  };
  const run = (budget: Budget, source: unknown, args: Arguments, context: Context, info: Info): unknown => {
    try {
      if (isComputed) budget.tick();
      if (revisionsOpened) budget.spend('queryRevisions', revisionsOpened(args));
      const result = source instanceof Resolved ? source.result : resolve(source, args, context, info);
      if (!(result instanceof Promise)) return pay(budget, result, context, info);
      const paid = result.then(
        (value) => pay(budget, value, context, info),
        (error) => budget.fail(error),
      );
      budget.owe('resultFields', FIELDS_PER_WAIT);
      return paid;
    } catch (error) {
      return budget.fail(error);
    }
  };
  field.resolve = (source, args, context, info) => {
    // A subscription keeps one context, and each of its events has a budget of its own.
    if (!context.budget || parent === 'Subscription') context.budget = new Budget(context.repository.limits);
    const { budget } = context;
    return mayBeSlow
      ? budget.inTurn(() => run(budget, source, args, context, info))
      : run(budget, source, args, context, info);
  };
}

/** Pays for every field of the objects before any of them is worked out. */
function spendOnObjects(budget: Budget, value: unknown, { fieldNodes, fragments }: Info): void {
  const objects = Array.isArray(value) ? value.length : 1;
  for (const { selectionSet } of fieldNodes) {
    const { fields, bytes } = sizeOf(selectionSet, fragments);
    budget.spend('resultFields', objects * fields);
    budget.spend('resultBytes', objects * bytes);
  }
}

/** Pays for text, JSON, or a list of scalars. */
function spendOnScalars(budget: Budget, value: unknown): void {
  if (typeof value === 'string') budget.spend('resultBytes', Buffer.byteLength(value));
  else if (typeof value === 'object' && value !== null) {
    const isShort = Array.isArray(value) && value.length <= SHORT_LIST && value.every(isShortText);
    budget.spend('resultBytes', isShort ? bytesOf(value) : rememberedBytesOf(value));
  }
}

const isShortText = (item: unknown): boolean => typeof item === 'string' && item.length <= SHORT_TEXT;

function bytesOf(value: object): number {
  if (!Array.isArray(value)) return Buffer.byteLength(JSON.stringify(value));
  let bytes = 0;
  for (const item of value)
    bytes += ITEM_BYTES + Buffer.byteLength(typeof item === 'string' ? item : (JSON.stringify(item) ?? ''));
  return bytes;
}

const rememberedBytesOf = memoise(bytesOf);

type Size = { fields: number; bytes: number };
const sizes = new WeakMap<SelectionSetNode, Size>();

function sizeOf(set: SelectionSetNode | undefined, fragments: Info['fragments']): Size {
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
