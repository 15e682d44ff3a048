import { type DocumentNode, GraphQLError, type GraphQLSchema, validate, visit } from 'graphql';
import type { Limits } from '../../model/limits.js';
import { memoise } from '../../model/memo.js';
import { ProblemError } from '../../model/problem.js';
import { requireBoundedShape } from './query-shape.js';
import { requireFewRepeats } from './repeated-input.js';

/** Placing an error reads the text up to it, so in a longer query errors go without line and column. */
const LONGEST_LOCATED = 20_000;
const MOST_ERRORS = 20;

/** Each error in a variable holds a copy of the object that it is in, however large. */
export const EXECUTION_OPTIONS = { maxCoercionErrors: 2 };

/** Gives whatever keeps a parsed operation from being run. */
type Admit = (
  document: DocumentNode,
  variables: Readonly<Record<string, unknown>> | null | undefined,
) => readonly GraphQLError[];

/** The limits and the validation that come before execution, over HTTP and WebSocket alike. */
export function admission(schema: GraphQLSchema, limits: Limits): Admit {
  const faultsIn = memoise((document: DocumentNode): readonly GraphQLError[] => {
    requireBoundedShape(document, limits);
    if ((document.loc?.end ?? 0) > LONGEST_LOCATED)
      visit(document, { enter: (node) => void Object.assign(node, { loc: undefined }) });
    const errors = validate(schema, document, undefined, { maxErrors: MOST_ERRORS });
    for (const { extensions } of errors) extensions.code = 'GRAPHQL_VALIDATION_FAILED';
    return errors;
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
