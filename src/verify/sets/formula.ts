/** A set of requests, written as conditions on their dimensions. Nothing ever lists its members. */
export type Formula = Literal | Junction;

interface Node {
  /** The `flagOf` of every dimension that it mentions, so that a change to another can pass it by. */
  flags: number;
  /** Roughly the share of requests in it. It guides the search, and never affects an answer. */
  share: number;
}

/** The requests whose value in one dimension is among some. Both masks have a bit for each value. */
export interface Literal extends Node {
  kind: 'among';
  dimension: number;
  values: bigint;
  others: bigint;
}

export interface Junction extends Node {
  kind: 'all' | 'any';
  parts: readonly Formula[];
}

export const EVERYTHING: Formula = { kind: 'all', parts: [], flags: 0, share: 1 };
export const NOTHING: Formula = { kind: 'any', parts: [], flags: 0, share: 0 };

export function flagOf(dimension: number): number {
  return 1 << Math.min(dimension, 29);
}

export function literal(dimension: number, values: bigint, others: bigint, share: number): Formula {
  if (values === 0n) return NOTHING;
  if (others === 0n) return EVERYTHING;
  return { kind: 'among', dimension, values, others, flags: flagOf(dimension), share };
}

export function all(parts: readonly Formula[]): Formula {
  return join('all', parts);
}

export function any(parts: readonly Formula[]): Formula {
  return join('any', parts);
}

export function not(formula: Formula): Formula {
  if (formula.kind === 'among')
    return literal(formula.dimension, formula.others, formula.values, 1 - formula.share);
  return join(formula.kind === 'all' ? 'any' : 'all', formula.parts.map(not));
}

/** The parts that must all hold. */
export function conjuncts(formula: Formula): readonly Formula[] {
  return formula.kind === 'all' ? formula.parts : [formula];
}

/** Flattens, folds constants, and keeps one literal for each dimension. */
export function join(kind: Junction['kind'], given: readonly Formula[]): Formula {
  const decisive = kind === 'all' ? NOTHING : EVERYTHING;
  const literals: Literal[] = [];
  const junctions: Formula[] = [];
  for (const each of given) {
    if (each === decisive) return decisive;
    for (const part of each.kind === kind ? each.parts : [each]) {
      if (part.kind !== 'among') junctions.push(part);
      else if (!absorb(kind, literals, part)) return decisive;
    }
  }
  const parts = [...literals, ...junctions];
  if (parts.length < 2) return parts[0] ?? (kind === 'all' ? EVERYTHING : NOTHING);
  let flags = 0;
  let product = 1;
  for (const part of parts) {
    flags |= part.flags;
    product *= kind === 'all' ? part.share : 1 - part.share;
  }
  return { kind, parts, flags, share: kind === 'all' ? product : 1 - product };
}

/** Adds a literal to a junction's. False if that settles the junction. */
function absorb(kind: Junction['kind'], literals: Literal[], next: Literal): boolean {
  const { dimension, values, others, share } = next;
  const position = literals.findIndex((each) => each.dimension === dimension);
  const old = position < 0 ? undefined : literals[position];
  if (!old) return literals.push(next) > 0;
  const merged =
    kind === 'all'
      ? literal(dimension, old.values & values, old.others | others, Math.min(old.share, share))
      : literal(dimension, old.values | values, old.others & others, Math.max(old.share, share));
  if (merged.kind === 'among') literals[position] = merged;
  return merged.kind === 'among';
}

/** Equal for formulas that are written alike. */
export function spelling(formula: Formula): string {
  if (formula.kind === 'among') return `${formula.dimension}:${formula.values.toString(32)}`;
  return `${formula.kind}(${formula.parts.map(spelling).join()})`;
}

/** Whether two formulas have the same spelling. */
export function isSame(a: Formula, b: Formula): boolean {
  if (a === b) return true;
  if (a.kind === 'among' || b.kind === 'among')
    return a.kind === 'among' && b.kind === 'among' && a.dimension === b.dimension && a.values === b.values;
  return (
    a.kind === b.kind &&
    a.parts.length === b.parts.length &&
    a.parts.every((part, position) => isSame(part, b.parts[position] as Formula))
  );
}
