#!/usr/bin/env node
import { CommanderError } from 'commander';
import { describeProblem, ProblemError } from '../model/problem.js';
import { TryLater } from '../store/failures.js';
import { buildProgram } from './program.js';
import { EXIT, tell } from './terminal.js';

// Otherwise graphql checks, for every value that it handles, whether it has been loaded twice.
process.env.NODE_ENV ??= 'production';

// A reader such as `head` may leave early; that is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await buildProgram().parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.fine : EXIT.badInput;
  if (error instanceof ProblemError)
    for (const problem of error.problems) tell(`error: ${describeProblem(problem)}`);
  // An error of the system, such as a full disk, explains itself. Any other is a fault of ours, and needs its stack.
  else if (error instanceof TryLater || (error instanceof Error && 'syscall' in error))
    tell(`error: ${error.message}`);
  else if (!(error instanceof CommanderError))
    tell(error instanceof Error ? (error.stack ?? error.message) : String(error));
}
