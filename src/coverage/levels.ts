import { refinementsOf } from '../architecture/links.js';
import { isProved } from '../verify/evidence.js';
import { APPROVAL_UNDER, isUnapproved } from './approval.js';
import { forEachRequirement } from './requirement-tables.js';
import { forEach, type Table } from './tables/table.js';
import { tracedFrom } from './traced.js';

/** Lowest first. */
export const LEVELS = ['UNMAPPED', 'MAPPED', 'FORMALISED', 'VERIFIED'] as const;
export type Level = (typeof LEVELS)[number];

/** What a requirement's own counting traces show. Its level and its score both come from this. */
export interface Support {
  isTraced: boolean;
  /** Whether one of them names a predicate. */
  isFormal: boolean;
  /** For each predicate on them or in its `provedBy`, whether it is on them, proved and, where that is needed, approved. */
  predicates: boolean[];
  /** For each needed layer, whether one of them is there. */
  needs: boolean[];
}

/** A verdict that is reached again is another object, but seldom has another outcome. */
const PROVED = forEach('predicates', ({ id }, { model, evidence }) => isProved(model, evidence, id));

/** A requirement that is met only through its refinements has none. */
export const SUPPORT = forEachRequirement((requirement, context): Support | undefined => {
  const { id, needs, provedBy } = requirement;
  const all = tracedFrom(context, id);
  if (all.length === 0 && refinementsOf(context.model, id).length > 0) return undefined;
  const traces = all.filter(({ counts }) => counts);
  const traced = new Set<string>();
  for (const { predicate } of traces) if (predicate !== undefined) traced.add(predicate);
  const isAccepted = !isUnapproved(requirement, context);
  return {
    isTraced: traces.length > 0,
    isFormal: traced.size > 0,
    predicates: [...(provedBy ? new Set([...traced, ...provedBy]) : traced)].map(
      (each) => isAccepted && traced.has(each) && context.valuesOf(PROVED).get(each) === true,
    ),
    needs: needs.map((needed) => traces.some(({ layer }) => layer === needed)),
  };
});

export function lowestLevel(levels: readonly (Level | undefined)[]): Level | undefined {
  return LEVELS.find((level) => levels.includes(level));
}

export const LEVEL: Table<Level> = forEachRequirement(
  ({ id, status, provedBy }, { model, valuesOf }) => {
    const support = valuesOf(SUPPORT).get(id);
    const parts = refinementsOf(model, id).map((refinement) => valuesOf(LEVEL).get(refinement.id));
    if (support) parts.push(ownLevel(support));
    // Its refinements cannot stand in for an approval, nor for the proof that governance has asked of it.
    if (status === 'draft' && valuesOf(APPROVAL_UNDER).get(id) !== undefined) parts.push('FORMALISED');
    if (provedBy && !support) parts.push('FORMALISED');
    return lowestLevel(parts) ?? 'UNMAPPED';
  },
  { after: 'refinements' },
);

function ownLevel({ isTraced, isFormal, predicates, needs }: Support): Level {
  if (!isTraced) return 'UNMAPPED';
  if (!isFormal) return 'MAPPED';
  return predicates.every(Boolean) && needs.every(Boolean) ? 'VERIFIED' : 'FORMALISED';
}
