import { type Budget, spend } from './budget.js';
import {
  all,
  any,
  conjuncts,
  EVERYTHING,
  type Formula,
  flagOf,
  type Junction,
  join,
  NOTHING,
  not,
} from './formula.js';

/** A mask of values for each dimension. A point is a box with one value in each. */
export type Box = readonly bigint[];

/** A request in both the formula and the box, if there is one. Exact: it gives up only by exhausting the budget. */
export function search(formula: Formula, box: Box, budget: Budget): Box | undefined {
  if (formula === NOTHING || box.includes(0n)) return undefined;
  const open = [{ formula: simplify(formula, box, -1, budget), box }];
  for (let branch = open.pop(); branch; branch = open.pop()) {
    const narrowed = [...branch.box];
    const rest = propagate(branch.formula, narrowed, budget);
    if (rest === NOTHING) continue;
    // Try the box's first request, and split only on a condition that stands in its way.
    const point = narrowed.map((values) => values & -values);
    let obstacle: Junction | undefined;
    for (const part of conjuncts(rest)) {
      if (part.kind === 'any' && part.share < (obstacle?.share ?? 2) && !contains(part, point, budget))
        obstacle = part;
    }
    if (!obstacle) return point;
    const way = obstacle.parts.reduce((best, part) => (part.share > best.share ? part : best));
    const otherWays = any(obstacle.parts.filter((part) => part !== way));
    const others = all(conjuncts(rest).filter((part) => part !== obstacle));
    spend(budget, obstacle.parts.length + 3 * conjuncts(rest).length);
    open.push(
      { formula: all([otherWays, way.kind === 'among' ? not(way) : EVERYTHING, others]), box: narrowed },
      { formula: all([way, others]), box: narrowed },
    );
  }
  return undefined;
}

/** Moves each literal that must hold out of the formula and into the box, until none is left. */
function propagate(formula: Formula, box: bigint[], budget: Budget): Formula {
  for (let rest = formula; ; ) {
    let changed = 0;
    for (const part of conjuncts(rest)) {
      if (part.kind !== 'among') continue;
      box[part.dimension] = (box[part.dimension] ?? 0n) & part.values;
      if (box[part.dimension] === 0n) return NOTHING;
      changed |= part.flags;
    }
    if (changed === 0) return rest;
    rest = simplify(rest, box, changed, budget);
  }
}

/** The formula without what the box settles in the `flagged` dimensions. The box may leave dimensions out. */
function simplify(
  formula: Formula,
  box: readonly (bigint | undefined)[],
  flagged: number,
  budget?: Budget,
): Formula {
  if ((formula.flags & flagged) === 0) return formula;
  if (formula.kind === 'among') {
    const values = box[formula.dimension];
    if (values === undefined) return formula;
    if ((values & formula.values) === 0n) return NOTHING;
    return (values & formula.others) === 0n ? EVERYTHING : formula;
  }
  if (budget) spend(budget, formula.parts.length);
  const decisive = formula.kind === 'all' ? NOTHING : EVERYTHING;
  const parts: Formula[] = [];
  let changed = false;
  for (const part of formula.parts) {
    const simpler = simplify(part, box, flagged, budget);
    if (simpler === decisive) return decisive;
    changed ||= simpler !== part;
    parts.push(simpler);
  }
  return changed ? join(formula.kind, parts) : formula;
}

/** What is left of a formula once the values of some dimensions are known, each as a mask. */
export function given(
  formula: Formula,
  known: readonly (readonly [dimension: number, values: bigint])[],
  budget?: Budget,
): Formula {
  const box: bigint[] = [];
  let flagged = 0;
  for (const [dimension, values] of known) {
    box[dimension] = values;
    flagged |= flagOf(dimension);
  }
  return simplify(formula, box, flagged, budget);
}

export function contains(formula: Formula, point: Box, budget?: Budget): boolean {
  if (budget) spend(budget, 1);
  if (formula.kind === 'among') return ((point[formula.dimension] ?? 0n) & formula.values) !== 0n;
  const decisive = formula.kind === 'any';
  for (const part of formula.parts) if (contains(part, point, budget) === decisive) return decisive;
  return !decisive;
}

/** Splits some values of a dimension into the classes that the formula cannot tell apart. */
export function classesOf(formula: Formula, dimension: number, values: bigint): bigint[] {
  const masks = new Set<bigint>();
  const collect = (part: Formula): void => {
    if ((part.flags & flagOf(dimension)) === 0) return;
    if (part.kind !== 'among') part.parts.forEach(collect);
    else if (part.dimension === dimension) masks.add(part.values);
  };
  collect(formula);
  const classes = values === 0n ? [] : [values];
  for (const mask of masks) {
    for (let position = classes.length - 1; position >= 0; position--) {
      const whole = classes[position] ?? 0n;
      const inside = whole & mask;
      if (inside === 0n || inside === whole) continue;
      classes[position] = inside;
      classes.push(whole ^ inside);
    }
  }
  return classes;
}
