import { type ExecutionArgs, GraphQLError, type GraphQLSchema } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import type { Caller } from '../services/caller.js';
import type { Repository } from '../services/repository.js';
import { admission, EXECUTION_OPTIONS } from './operations/guards.js';
import { parseQuery } from './operations/parsing.js';

/** Makes an operation that came over a WebSocket ready to run, or gives what is wrong with it. */
export function socketOperations(
  schema: GraphQLSchema,
  repository: Repository,
): (caller: Caller, payload: SubscribePayload) => ExecutionArgs | readonly GraphQLError[] {
  const admit = admission(schema, repository.limits);
  return (caller, { query, operationName, variables }) => {
    const document = parseQuery(query, repository.limits);
    if (document instanceof GraphQLError) return [document];
    const errors = admit(document, variables);
    return errors.length > 0
      ? errors
      : {
          schema,
          document,
          operationName,
          variableValues: variables,
          options: EXECUTION_OPTIONS,
          contextValue: { repository, caller },
        };
  };
}
