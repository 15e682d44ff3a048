import { invalidInput, type ProblemError } from '../model/problem.js';

/** Nothing was done, and the same call may succeed later. */
export class TryLater extends Error {}

/** A job failed, so its transaction was certainly rolled back and its neighbours can be tried again. */
export class JobFailure extends Error {}

export const DATABASE_BUSY = 'Another process is keeping the database busy. Try again later.';

export const STOPPING = 'The server is stopping. Try again later.';

export function cannotOpen(location: string, cause: string): ProblemError {
  return invalidInput(`Cannot open the database ${location}: ${cause}`);
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim().split('\n').at(-1) ?? '';
}
