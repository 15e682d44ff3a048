// A shorter way through a request for decisions, which gateways send again and again. What graphql works out for
// each value (its type, its fields, their resolvers) is worked out once. It uses the schema's own scalars and
// metered resolvers, and words no error: at anything but plain success, graphql takes over.
import {
  type DocumentNode,
  defaultFieldResolver,
  type ExecutionArgs,
  type ExecutionResult,
  execute,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getArgumentValues,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Context } from '../context.js';
import { OverBudget } from './budget.js';
import { type MeteredContext, Resolved } from './metering.js';
import { giveUp, NOT_PLAIN, variablesCoercer } from './prepared-input.js';

const ROOT_FIELDS = new Set(['accessDecide', 'accessCheck']);
/** Their resolvers neither wait nor change anything, so graphql may run them again. */
const TYPES = new Set(['AccessDecidePayload', 'Decision', 'DecisionCheck', 'Reason', 'UserError']);
/** Fragments can make a short query large, and what is prepared is kept with its document. */
const MOST_FIELDS = 100;
const NO_ARGUMENTS = Object.freeze({});

type Execution = ExecutionArgs & { contextValue: Context };
type Complete = (value: unknown, context: MeteredContext) => unknown;

/** Gives what `execute` would, for the operation that it was prepared from. */
export type PreparedOperation = (execution: Execution) => Promise<ExecutionResult>;

/** Undefined unless the operation, which must be valid, asks only for decisions. */
export function prepareOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): PreparedOperation | undefined {
  try {
    return prepare(schema, document, operation);
  } catch (error) {
    if (error !== NOT_PLAIN) throw error;
    return undefined;
  }
}

function prepare(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): PreparedOperation {
  const selections = new Selections(document);
  const [root, another] = selections.fieldsIn([operation.selectionSet]);
  const [key, nodes] = root && !another ? root : giveUp();
  const [node] = nodes;
  const fields = schema.getRootType(operation.operation)?.getFields();
  const field = (ROOT_FIELDS.has(node.name.value) && fields?.[node.name.value]) || giveUp();
  const { resolve = giveUp() } = field;
  const info = selections.infoOf(nodes);
  const complete = selections.completer(field.type, nodes);
  const coerce = variablesCoercer(schema, operation);

  return async (execution) => {
    let args: object;
    try {
      args = getArgumentValues(field, node, coerce(execution.variableValues ?? {}));
    } catch {
      return execute(execution);
    }
    const { repository, caller } = execution.contextValue;
    const context: MeteredContext = { repository, caller, budget: undefined, neverWaits: true };
    const result = resolve(undefined, args, context, info);
    try {
      return { data: { [key]: complete(await result, context) } };
    } catch (error) {
      if (error instanceof OverBudget) return { errors: [error], data: null };
      // The decisions are logged by now, and must not be made again.
      return execute({ ...execution, rootValue: new Resolved(result) });
    }
  };
}

type SameKey = [FieldNode, ...FieldNode[]];

class Selections {
  readonly #fragments: Record<string, FragmentDefinitionNode> = Object.create(null);
  #fields = 0;

  constructor({ definitions }: DocumentNode) {
    for (const node of definitions)
      if (node.kind === Kind.FRAGMENT_DEFINITION) this.#fragments[node.name.value] = node;
  }

  /** By their key in the answer. Validation has seen to it that each fragment applies, since none is on a union. */
  fieldsIn(sets: readonly (SelectionSetNode | undefined)[]): Map<string, SameKey> {
    const fields = new Map<string, SameKey>();
    const spread = new Set<SelectionSetNode>();
    const collect = (set: SelectionSetNode | undefined): void => {
      if (!set || spread.has(set)) return;
      spread.add(set);
      for (const node of set.selections) {
        if (node.directives?.length) giveUp();
        if (node.kind === Kind.FIELD) {
          const { value: key } = node.alias ?? node.name;
          if (key === '__proto__' || ++this.#fields > MOST_FIELDS) giveUp();
          if (!fields.get(key)?.push(node)) fields.set(key, [node]);
        } else {
          const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : this.#fragments[node.name.value];
          collect(fragment?.selectionSet);
        }
      }
    };
    for (const set of sets) collect(set);
    return fields;
  }

  /** The parts that metering reads. The resolvers of decisions read none. */
  infoOf(fieldNodes: SameKey): GraphQLResolveInfo {
    const fieldName = fieldNodes[0].name.value;
    return { fieldName, fieldNodes, fragments: this.#fragments } as unknown as GraphQLResolveInfo;
  }

  completer(type: GraphQLOutputType, nodes: SameKey): Complete {
    const isRequired = isNonNullType(type);
    const complete = this.#valueCompleter(isRequired ? type.ofType : type, nodes);
    return (value, context) => {
      if (value == null) return isRequired ? giveUp() : null;
      return value instanceof Error || value instanceof Promise ? giveUp() : complete(value, context);
    };
  }

  #valueCompleter(type: GraphQLOutputType, nodes: SameKey): Complete {
    if (isLeafType(type)) return (value) => type.serialize(value) ?? giveUp();
    if (isListType(type)) {
      const complete = this.completer(type.ofType, nodes);
      return (list, context) =>
        Array.isArray(list) ? list.map((item) => complete(item, context)) : giveUp();
    }
    if (!isObjectType(type) || !TYPES.has(type.name)) return giveUp();
    const fields = Array.from(this.fieldsIn(nodes.map((node) => node.selectionSet)), ([key, same]) => ({
      key,
      answer: this.#fieldCompleter(type, same),
    }));
    return (source, context) => {
      const object: Record<string, unknown> = {};
      for (const { key, answer } of fields) object[key] = answer(source, context);
      return object;
    };
  }

  #fieldCompleter(parent: GraphQLObjectType, nodes: SameKey): Complete {
    const name = nodes[0].name.value;
    if (name === '__typename') return () => parent.name;
    const field: GraphQLField<unknown, unknown> = parent.getFields()[name] ?? giveUp();
    if (field.args.length > 0) giveUp();
    const { resolve = defaultFieldResolver } = field;
    const [info, complete] = [this.infoOf(nodes), this.completer(field.type, nodes)];
    return (source, context) => complete(resolve(source, NO_ARGUMENTS, context, info), context);
  }
}
