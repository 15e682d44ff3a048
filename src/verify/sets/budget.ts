/** Work is counted in steps rather than time, so that an answer is the same on every machine. */
export interface Budget {
  steps: number;
}

/** For one assertion or one rule. */
export const PROOF_STEPS = 20_000_000;
/** How many proofs that size a model's assertions, or its rules, may take between them. */
const WHOLE_PROOFS = 15;
/** For one comparison of models, or one query about access. */
export const QUERY_STEPS = 200_000_000;

class OutOfBudget extends Error {}

export function spend(budget: Budget, steps: number): void {
  budget.steps -= steps;
  if (budget.steps < 0) throw new OutOfBudget();
}

/** What the work returns, or undefined if it needs more steps. */
export function withinBudget<Value>(steps: number, work: (budget: Budget) => Value): Value | undefined {
  try {
    return work({ steps });
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined;
    throw error;
  }
}

/** The same, with the steps taken from a budget. */
export function withinPartOf<Value>(
  budget: Budget,
  steps: number,
  work: (part: Budget) => Value,
): Value | undefined {
  let taken = steps;
  const value = withinBudget(steps, (part) => {
    const found = work(part);
    taken -= part.steps;
    return found;
  });
  spend(budget, taken);
  return value;
}

/** Runs proofs of up to `steps` each, from a common allowance, so that many hard ones cannot add up to hours. */
export function sharingBudget(steps: number): <Value>(work: (budget: Budget) => Value) => Value | undefined {
  let left = steps * WHOLE_PROOFS;
  return (work) =>
    withinBudget(Math.min(steps, left), (budget) => {
      const granted = budget.steps;
      try {
        return work(budget);
      } finally {
        // How far a proof overran depends on what was remembered of it.
        left -= granted - Math.max(0, budget.steps);
      }
    });
}
