import { GraphQLError } from 'graphql';

/**
 * When one item of a list fails at once, graphql 16 stops waiting for the items before it. If one of
 * those then fails too, as all do over budget, nothing handles that, and Node would end the process.
 */
export function tolerateAbandonedFields(): void {
  if (!process.listeners('unhandledRejection').includes(endUnlessField))
    process.on('unhandledRejection', endUnlessField);
}

function endUnlessField(reason: unknown): void {
  if (!(reason instanceof GraphQLError && reason.path)) throw reason;
}
