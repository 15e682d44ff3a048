import { randomUUID } from 'node:crypto';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { ProblemError } from '../model/problem.js';
import { Forbidden } from '../services/caller.js';
import { TryLater } from '../store/commit-queue.js';

export type Report = (error: unknown, errorId: string) => void;

/** Gives our own refusals their codes. Any other failure is reported, and reaches the client as an id alone. */
export function errorFormatter(
  report: Report,
): (formatted: GraphQLFormattedError, error: unknown) => GraphQLFormattedError {
  return (formatted, error) => {
    let cause = error;
    while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
    if (cause instanceof GraphQLError) return formatted;
    if (cause instanceof Forbidden) return { ...formatted, extensions: { code: 'FORBIDDEN' } };
    if (cause instanceof TryLater) return { ...formatted, extensions: { code: 'TRY_LATER' } };
    if (cause instanceof ProblemError) return { ...formatted, extensions: { code: cause.problems[0]?.code } };
    const errorId = randomUUID();
    report(cause, errorId);
    return {
      ...formatted,
      message: `Internal error ${errorId}.`,
      extensions: { code: 'INTERNAL_SERVER_ERROR', errorId },
    };
  };
}
