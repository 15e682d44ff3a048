import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
} from 'graphql';
import type { Context } from '../context.js';
import { spendOnObjects, spendOnScalars } from './answer-size.js';
import { Budget } from './budget.js';

type Field = GraphQLField<unknown, Context | undefined>;
type Arguments = Record<string, unknown>;

/** A field that has to wait holds as much memory meanwhile as this many more. */
const FIELDS_PER_WAIT = 9;
const TEXT_TYPES = new Set(['String', 'ID', 'JSON']);

/** The fields of introspection belong to graphql itself, so every schema of a process shares them. */
const metered = new WeakSet<Field>();

/** Each execution has variables of its own, where a subscription keeps one context for all its events. */
const budgets = new WeakMap<GraphQLResolveInfo['variableValues'], Budget>();

/** Makes every field that can be large or slow pay from its execution's budget, whichever way the query came in. */
export function meterFields(schema: GraphQLSchema): void {
  for (const field of [SchemaMetaFieldDef, TypeMetaFieldDef]) meter(field, '');
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) meter(field, type.name);
  }
}

function meter(field: Field, parent: string): void {
  const type = getNamedType(field.type);
  const isLeaf = isLeafType(type);
  const isSmall = isLeaf && !TEXT_TYPES.has(type.name) && !isListType(getNullableType(field.type));
  if (metered.has(field) || (isSmall && !field.resolve)) return;
  metered.add(field);
  const { resolve = defaultFieldResolver } = field;
  const isComputed = field.resolve !== undefined;
  const mayBeSlow =
    parent === 'Query' || parent === 'Revision' || (field.args.length > 0 && !parent.startsWith('__'));
  const opensRevision = (args: Arguments): boolean =>
    type.name === 'Model'
      ? parent === 'Revision' || args.revision != null
      : parent === 'Query' && type.name === 'ModelDiff';

  const pay = (budget: Budget, value: unknown, info: GraphQLResolveInfo): unknown => {
    if (isLeaf) spendOnScalars(budget, value);
    else if (value != null) spendOnObjects(budget, value, info);
    return value;
  };
  const run = (
    budget: Budget,
    source: unknown,
    args: Arguments,
    context: Context,
    info: GraphQLResolveInfo,
  ): unknown => {
    try {
      if (isComputed) budget.tick();
      if (mayBeSlow && opensRevision(args)) budget.spend('queryRevisions', 1);
      const result = resolve(source, args, context, info);
      if (!(result instanceof Promise)) return pay(budget, result, info);
      const paid = result.then(
        (value) => pay(budget, value, info),
        (error) => budget.fail(error),
      );
      budget.owe('resultFields', FIELDS_PER_WAIT);
      return paid;
    } catch (error) {
      return budget.fail(error);
    }
  };
  field.resolve = (source, args, context, info) => {
    if (!context?.repository) return resolve(source, args, context, info);
    const budget = budgetOf(context, info);
    return mayBeSlow
      ? budget.inTurn(() => run(budget, source, args, context, info))
      : run(budget, source, args, context, info);
  };
}

function budgetOf({ repository }: Context, { variableValues }: GraphQLResolveInfo): Budget {
  let budget = budgets.get(variableValues);
  if (!budget) {
    budget = new Budget(repository.limits);
    budgets.set(variableValues, budget);
  }
  return budget;
}
