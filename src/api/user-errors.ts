import { describeProblem, type Outcome, type Path, type Problem } from '../model/problem.js';
import type { UserError } from './generated/schema.js';

/** `within` leads from the mutation's arguments to where the problems' own paths start. */
export function userErrorsOf(problems: readonly Problem[], within: Path = ['input']): UserError[] {
  return problems.map((problem) => ({
    ...problem,
    message: describeProblem(problem),
    field: [...within, ...(problem.path ?? [])].map(String),
  }));
}

/** The value, if there is one, and the `userErrors` of a payload. */
export function unpack<Value>(
  outcome: Outcome<Value>,
  within?: Path,
): { value?: Value; userErrors: UserError[] } {
  return outcome.ok
    ? { value: outcome.value, userErrors: [] }
    : { userErrors: userErrorsOf(outcome.problems, within) };
}
