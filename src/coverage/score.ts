import { refinementsOf, requirementsCiting, scenariosOf } from '../architecture/links.js';
import { clausesOf } from '../model/lookup.js';
import type { Requirement } from '../model/model.js';
import { LEVEL, SUPPORT, type Support } from './levels.js';
import { forEachRequirement } from './requirement-tables.js';
import { allAtOnce, type Context, forEach, type Table } from './tables/table.js';

export const WEIGHTS = { verification: 35, scenarios: 30, compliance: 20, implementation: 15 } as const;

/** Each from 0 to 100. */
export interface ScoreParts {
  verification: number;
  scenarios: number;
  /** Left out where no clause is cited. */
  compliance?: number;
  implementation: number;
}

export type Band = 'FULLY_ACHIEVED' | 'HIGHLY_ACHIEVED' | 'SUBSTANTIALLY_ACHIEVED' | 'PARTIALLY_ACHIEVED';

export interface Score {
  /** From 0 to 100. */
  score: number;
  band: Band;
  parts: ScoreParts;
}

const CLAUSES = allAtOnce(
  ({ model }) => new Map(Array.from(clausesOf(model.regulations).keys(), (id) => [id, id])),
);

const CLAUSE_MET = forEach(CLAUSES, (clause, { model, valuesOf }) =>
  requirementsCiting(model, clause).every(({ id }) => valuesOf(LEVEL).get(id) === 'VERIFIED'),
);

/** Without the scenarios that do not count. */
const SCENARIO_PASSED = forEach('scenarios', ({ id }, { evidence }) => {
  const result = evidence.scenarios.get(id);
  return result?.counts === false ? undefined : result?.passed === true;
});

export const SCORE: Table<Score> = forEachRequirement(
  (requirement, context) => {
    const { model, valuesOf } = context;
    const support = valuesOf(SUPPORT).get(requirement.id);
    if (support) return weighted(partsOf(requirement, support, context));
    return meanScore(refinementsOf(model, requirement.id).flatMap(({ id }) => valuesOf(SCORE).get(id) ?? []));
  },
  { after: 'refinements' },
);

function partsOf(
  { id, clauses }: Requirement,
  { isTraced, predicates, needs }: Support,
  { model, valuesOf }: Context,
): ScoreParts {
  const passed = scenariosOf(model, id).map((each) => valuesOf(SCENARIO_PASSED).get(each.id));
  const met = clauses.map((clause) => valuesOf(CLAUSE_MET).get(clause) === true);
  return {
    verification: percentage(predicates),
    scenarios: percentage(passed.filter((outcome) => outcome !== undefined)),
    compliance: met.length > 0 ? percentage(met) : undefined,
    implementation: percentage(needs.length > 0 ? needs : [isTraced]),
  };
}

/** Each part is the mean of those that have it. With nothing to score, the score is 0. */
export function meanScore(scores: readonly Score[]): Score {
  return banded(mean(scores, ({ score }) => score) ?? 0, {
    verification: mean(scores, ({ parts }) => parts.verification) ?? 0,
    scenarios: mean(scores, ({ parts }) => parts.scenarios) ?? 0,
    compliance: mean(scores, ({ parts }) => parts.compliance),
    implementation: mean(scores, ({ parts }) => parts.implementation) ?? 0,
  });
}

function weighted(parts: ScoreParts): Score {
  let points = 0;
  let weights = 0;
  for (const [name, weight] of Object.entries(WEIGHTS)) {
    const part = parts[name as keyof ScoreParts];
    if (part === undefined) continue;
    points += weight * part;
    weights += weight;
  }
  return banded(points / weights, parts);
}

function banded(raw: number, parts: ScoreParts): Score {
  // Thirds that add up to 95 must not fall a band for a rounding error.
  const score = Math.round(raw * 1e10) / 1e10;
  return { score, band: bandOf(score), parts };
}

function bandOf(score: number): Band {
  if (score >= 100) return 'FULLY_ACHIEVED';
  if (score >= 95) return 'HIGHLY_ACHIEVED';
  return score >= 90 ? 'SUBSTANTIALLY_ACHIEVED' : 'PARTIALLY_ACHIEVED';
}

function percentage(outcomes: readonly boolean[]): number {
  return mean(outcomes, (outcome) => (outcome ? 100 : 0)) ?? 0;
}

/** Of the items that have a figure. */
function mean<Item>(
  items: readonly Item[],
  figureOf: (item: Item) => number | undefined,
): number | undefined {
  let sum = 0;
  let count = 0;
  for (const item of items) {
    const figure = figureOf(item);
    if (figure === undefined) continue;
    sum += figure;
    count++;
  }
  return count > 0 ? sum / count : undefined;
}
