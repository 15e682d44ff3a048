// A predicate's standing as plain data, which the JSON reports and the library share.
import type { Model } from '../model/model.js';
import { explainUse } from '../verify/architecture/findings.js';
import { type ArchitectureVerdict, openRelationships } from '../verify/architecture/verdicts.js';
import { whyOffending } from '../verify/principles.js';
import { declarationsOf, type Standing } from './predicates.js';

export interface ArchitectureData {
  status: 'HOLDS' | 'VIOLATED' | 'VACUOUS' | 'UNKNOWN';
  /** The ids of the relationships that break the predicate. */
  breaking: readonly string[];
  /** The ids of the others that could, for all that the model says. */
  open: readonly string[];
}

export interface UseData {
  /** The id of the relationship. */
  id: string;
  /** The path in words, with where, by whom and for what. */
  summary: string;
  reason: string;
  remedy: string;
  path: { dataProduct: string; steps: { element: string; relationship: string; certain: boolean }[] };
}

/** The first of what is at fault, explained. */
export interface Details {
  breaking: UseData[];
  open: UseData[];
  /** What would settle the open relationships, most useful first. */
  declarations: { kind: string; id: string; key: string; text: string; openCount: number }[];
  offenders: { id: string; reason: string }[];
}

const MOST_DETAILS = 20;
const KINDS = { elements: 'ELEMENT', relationships: 'RELATIONSHIP', dataProducts: 'DATA_PRODUCT' };

export function architectureData(model: Model, verdict?: ArchitectureVerdict): ArchitectureData | null {
  if (!verdict) return null;
  // Copies, since the lists are kept for later answers and the library hands these out.
  return {
    status: verdict.status,
    breaking: [...verdict.breaking],
    open: [...openRelationships(model, verdict)],
  };
}

export function detailsOf(
  model: Model,
  { predicate, verdict, architecture }: Standing,
  all = false,
): Details {
  const most = all ? Infinity : MOST_DETAILS;
  const { every } = predicate;
  const offenders = every
    ? (verdict.offenders ?? []).slice(0, most).map((id) => ({ id, reason: whyOffending(model, every, id) }))
    : [];
  if (!architecture) return { breaking: [], open: [], declarations: [], offenders };
  const explained = (ids: readonly string[]): UseData[] =>
    ids.slice(0, most).map((id) => useData(model, architecture, id));
  return {
    breaking: explained(architecture.breaking),
    open: explained(openRelationships(model, architecture)),
    declarations: declarationsOf(model, architecture, most)
      .slice(0, most)
      .map((declaration) => ({ ...declaration, kind: KINDS[declaration.kind] })),
    offenders,
  };
}

function useData(model: Model, verdict: ArchitectureVerdict, id: string): UseData {
  const { summary, reason, remedy, path } = explainUse(model, verdict, id);
  const steps = path.steps.map(({ element, relationship, certain }) => ({
    element: element.id,
    relationship: relationship.id,
    certain,
  }));
  return { id, summary, reason, remedy, path: { dataProduct: path.dataProduct.id, steps } };
}
