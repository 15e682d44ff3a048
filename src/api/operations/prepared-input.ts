// The variables of a prepared operation. Only those that are plainly right are coerced here; graphql judges the rest.
import {
  type GraphQLInputType,
  type GraphQLSchema,
  isInputType,
  isLeafType,
  isListType,
  isNonNullType,
  type OperationDefinitionNode,
  typeFromAST,
  valueFromAST,
} from 'graphql';
import { memoise } from '../../model/memo.js';

export const NOT_PLAIN = new Error('This is for graphql to execute.');

export function giveUp(): never {
  throw NOT_PLAIN;
}

type Values = Readonly<Record<string, unknown>>;
type Coerce = (value: unknown) => unknown;
type Slot = { name: string; type: GraphQLInputType; defaultValue: unknown };

export function variablesCoercer(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
): (variables: Values) => Values {
  const slots = variableDefinitions.map(({ variable: { name }, type: node, defaultValue }) => {
    const type = typeFromAST(schema, node);
    if (!isInputType(type)) return giveUp();
    return { name: name.value, type, defaultValue: valueFromAST(defaultValue, type) };
  });
  return slotsCoercer(slots);
}

function slotsCoercer(slots: readonly Slot[]): (values: Values) => Values {
  // Such a name would be found on every object.
  if (slots.some(({ name }) => name in Object.prototype)) giveUp();
  const fields = slots.map(({ name, type, defaultValue }) => ({
    name,
    defaultValue,
    isRequired: isNonNullType(type),
    coerce: coercerOf(type),
  }));
  return (values) => {
    const coerced: Record<string, unknown> = {};
    let known = 0;
    for (const { name, defaultValue, isRequired, coerce } of fields) {
      const value = values[name];
      if (value !== undefined) {
        coerced[name] = coerce(value);
        known++;
      } else if (defaultValue !== undefined) coerced[name] = defaultValue;
      else if (isRequired) giveUp();
    }
    return known === Object.keys(values).length ? coerced : giveUp();
  };
}

const coercerOf = memoise((type: GraphQLInputType): Coerce => {
  const isRequired = isNonNullType(type);
  const coerce = valueCoercer(isRequired ? type.ofType : type);
  return (value) => {
    if (value == null) return isRequired ? giveUp() : null;
    return coerce(value);
  };
});

/** No input of a decision holds itself, so this ends. */
function valueCoercer(type: GraphQLInputType): Coerce {
  if (isLeafType(type)) return (value) => type.parseValue(value) ?? giveUp();
  if (isListType(type)) {
    const coerce = coercerOf(type.ofType);
    return (list) => (Array.isArray(list) ? list.map(coerce) : giveUp());
  }
  if (isNonNullType(type) || type.isOneOf) return giveUp();
  const coerce = slotsCoercer(Object.values(type.getFields()));
  return (value) => (typeof value === 'object' && !Array.isArray(value) ? coerce(value as Values) : giveUp());
}
