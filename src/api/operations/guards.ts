// The way into this folder, which holds a GraphQL operation to the limits, over HTTP and WebSocket alike.
// An operation is parsed (parsing.ts), measured (query-shape.ts) and validated, and then pays for its
// answer as it runs (metering.ts). apollo.ts takes HTTP requests through these steps, and
// prepared.ts shortens the last for decisions.
import {
  assertScalarType,
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  isEnumType,
  isObjectType,
  validate,
} from 'graphql';
import type { Limits } from '../../model/limits.js';
import { memoise } from '../../model/memo.js';
import { ProblemError } from '../../model/problem.js';
import { parseId } from '../scalars.js';
import { boundSuggestions, dropCostlyLocations, withOwnTypes } from './graphql-internals.js';
import { meterFields } from './metering.js';
import { requireBoundedShape, requireFewRepeats } from './query-shape.js';

const MOST_ERRORS = 20;

/** Each error in a variable holds a copy of the object that it is in, however large. */
export const EXECUTION_OPTIONS = { maxCoercionErrors: 2 };

/** The schema to run operations on, in place of `source`. */
export function guardSchema(source: GraphQLSchema): GraphQLSchema {
  const schema = withOwnTypes(source);
  assertScalarType(schema.getType('ID')).parseValue = parseId;
  for (const type of Object.values(schema.getTypeMap())) {
    if (isObjectType(type)) meterFields(type);
    else if (isEnumType(type)) boundSuggestions(type);
  }
  return schema;
}

/** Gives whatever keeps a parsed operation from being run. */
type Admit = (
  document: DocumentNode,
  variables: Readonly<Record<string, unknown>> | null | undefined,
) => readonly GraphQLError[];

/** The limits and the validation that come before execution. */
export function admission(schema: GraphQLSchema, limits: Limits): Admit {
  const extensions = { code: 'GRAPHQL_VALIDATION_FAILED' };
  const faultsIn = memoise((document: DocumentNode): readonly GraphQLError[] => {
    requireBoundedShape(document, limits);
    dropCostlyLocations(document);
    // Copies, since graphql has one error for every validation that it gives up on.
    return validate(schema, document, undefined, { maxErrors: MOST_ERRORS }).map(
      ({ message, nodes, originalError }) => new GraphQLError(message, { nodes, originalError, extensions }),
    );
  });
  return (document, variables) => {
    try {
      const faults = faultsIn(document);
      if (faults.length === 0) requireFewRepeats(document, variables, limits);
      return faults;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      return [new GraphQLError(error.message, { originalError: error })];
    }
  };
}
