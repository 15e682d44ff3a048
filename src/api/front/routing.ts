// Which GraphQL operations the front thread answers: those that are quick, and read only the kinds that it holds.
import {
  type DocumentNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isObjectType,
  Kind,
  parse,
  type SelectionSetNode,
} from 'graphql';
import { KIND_DEFINITIONS } from '../../model/kinds/registry.js';
import { memoiseByValue } from '../../model/memo.js';
import { KINDS } from '../../model/model.js';

export const FRONT_KINDS = KINDS.filter((kind) => KIND_DEFINITIONS[kind].readByProofs);

/** A larger body or message is not even parsed on the front thread. */
export const MOST_BYTES = 1024 * 1024;
const LONGEST_QUERY = 8_000;
const MOST_FIELDS = 100;
/** The fields that are asked for, times the objects that were sent. */
const MOST_WORK = 75_000;
const QUERIES_KEPT = 500;

const EVERY_FIELD = [
  'AccessDecidePayload',
  'AttributeValue',
  'ConsentReceipt',
  'ConsentRecordPayload',
  'Decision',
  'DecisionCheck',
  'PageInfo',
  'RecordsMaskPayload',
  'Task',
  'TaskDataSubjectConnection',
  'TaskDataSubjectEdge',
  'TaskEvent',
  'TaskPayload',
  'TaskRequest',
  'TaskTransition',
  'UserError',
];

const SOME_FIELDS: Record<string, string[]> = {
  Query: ['accessCheck', 'task'],
  Mutation: ['accessDecide', 'consentRecord', 'recordsMask', 'taskStart', 'taskEnd'],
  Subscription: ['taskChanged'],
  Reason: ['code', 'message', 'rules', 'predicates'],
  Rule: ['id', 'name', 'description', 'effect'],
  Predicate: ['id', 'name', 'description', 'formula'],
};

export function isFrontField(type: string, field: string): boolean {
  return EVERY_FIELD.includes(type) || (SOME_FIELDS[type]?.includes(field) ?? false);
}

/** Says whether the front thread answers a query, given all that was sent with it. A faulty one is not for it. */
export function frontRouting(schema: GraphQLSchema): (query: string, sent?: Buffer | string) => boolean {
  const fieldsOf = memoiseByValue((query: string) => {
    try {
      return countFields(schema, parse(query));
    } catch {
      return Infinity;
    }
  }, QUERIES_KEPT);
  return (query, sent) => {
    const fields = query.length > LONGEST_QUERY ? Infinity : fieldsOf(query);
    return fields <= MOST_FIELDS && fields * (sent ? countObjects(sent) : 1) <= MOST_WORK;
  };
}

/** With fragments written out. Infinite if any field is not the front's. */
function countFields(schema: GraphQLSchema, { definitions }: DocumentNode): number {
  const fragments = new Map(
    definitions.flatMap((each) => (each.kind === Kind.FRAGMENT_DEFINITION ? [[each.name.value, each]] : [])),
  );
  let count = 0;
  function add(set: SelectionSetNode | undefined, type: GraphQLNamedType | null | undefined): void {
    for (const node of set?.selections ?? []) {
      // A fragment counts too, so that one that spreads itself comes to an end.
      if (++count > MOST_FIELDS) return;
      if (!isObjectType(type)) count = Infinity;
      else if (node.kind === Kind.INLINE_FRAGMENT) add(node.selectionSet, type);
      else if (node.kind === Kind.FRAGMENT_SPREAD) add(fragments.get(node.name.value)?.selectionSet, type);
      else if (isFrontField(type.name, node.name.value))
        add(node.selectionSet, getNamedType(type.getFields()[node.name.value]?.type));
      else if (node.name.value !== '__typename') count = Infinity;
    }
  }
  for (const each of definitions)
    if (each.kind === Kind.OPERATION_DEFINITION) add(each.selectionSet, schema.getRootType(each.operation));
  return count;
}

function countObjects(json: Buffer | string): number {
  let count = 0;
  for (let at = json.indexOf('{'); at >= 0; at = json.indexOf('{', at + 1)) count++;
  return count;
}
