import { GAP_SUBJECTS, type GapKind, gapId, parseGapId } from '../model/gap-kinds.js';
import { indexOf } from '../model/indexes.js';
import { clausesOf, relationshipName, rulesOf } from '../model/lookup.js';
import { memoise } from '../model/memo.js';
import { type Model, nameOf, type Waiver } from '../model/model.js';
import { compareText } from '../model/text.js';
import { endOf } from '../model/time.js';
import type { Witness } from '../verify/verdict.js';
import { type Facets, gapFacets } from './facets.js';
import { findingsOf, type Severity } from './gaps/gap-rule.js';
import { GAP_RULES } from './gaps/rules.js';
import { type Context, forEach, type Table, type Tables } from './tables/table.js';

export interface Gap extends Facets {
  id: string;
  kind: GapKind;
  subjectId: string;
  subjectName: string;
  severity: Severity;
  message: string;
  remedy: string;
  /** A request that shows it. */
  example?: Witness;
  /** The ids of the predicates that its subject breaks. */
  predicates?: string[];
  /** The waiver in force; of several, the one that lasts longest. */
  waiver?: Waiver;
}

const KINDS_WORST_FIRST = Object.keys(GAP_RULES) as GapKind[];

const waiversBySubject = indexOf('waivers', ({ gap }) => [parseGapId(gap)?.subjectId]);

function waiverOf({ model, hasPassed }: Context, id: string, subjectId: string): Waiver | undefined {
  const waivers = waiversBySubject(model.waivers)(subjectId);
  return waivers
    .filter(({ gap, until }) => gap === id && !hasPassed(endOf(until)))
    .sort((a, b) => endOf(b.until) - endOf(a.until))[0];
}

function gapsOfKind(kind: GapKind): Table<Gap> {
  const { severity } = GAP_RULES[kind];
  const findings = findingsOf(GAP_RULES[kind]);
  // The rest of a finding can change with every edit, as the time of its example does, and has no bearing on these.
  const causes = forEach(findings, ({ subjectId, predicates }) => ({ subjectId, predicates }));
  const settings = forEach(causes, (cause, context) => {
    const { subjectId } = cause;
    const id = gapId(kind, subjectId);
    const subjectName = nameOf(subjectOf(context.model, kind, subjectId) ?? { id: subjectId });
    return {
      id,
      subjectName,
      facets: gapFacets(context, kind, cause),
      waiver: waiverOf(context, id, subjectId),
    };
  });
  return forEach(findings, (finding, { valuesOf }): Gap | undefined => {
    const setting = valuesOf(settings).get(finding.subjectId);
    if (!setting) return undefined;
    const { id, subjectName, facets, waiver } = setting;
    return Object.assign({ id, kind, subjectName, severity }, facets, finding, { waiver });
  });
}

const GAPS = KINDS_WORST_FIRST.map(gapsOfKind);

const splitByWaiver = memoise((gaps: readonly Gap[]) => ({
  open: gaps.filter((gap) => !gap.waiver),
  waived: gaps.filter((gap) => gap.waiver),
}));

/** Worst first: unwaived before waived, then in the order of the registry, then by subject. */
export function gapsOf(tables: Tables): Gap[] {
  const lists = GAPS.map((table) => splitByWaiver(tables.listOf(table)));
  return ([] as Gap[]).concat(...lists.map(({ open }) => open), ...lists.map(({ waived }) => waived));
}

function compareGaps(a: Gap, b: Gap): number {
  if (!a.waiver !== !b.waiver) return a.waiver ? 1 : -1;
  if (a.kind !== b.kind) return KINDS_WORST_FIRST.indexOf(a.kind) - KINDS_WORST_FIRST.indexOf(b.kind);
  return compareText(a.subjectId, b.subjectId);
}

/** Both lists are worst first, and so is each answer. Most gaps are the same object in both, and are never looked at. */
export function gapChanges(before: readonly Gap[], after: readonly Gap[]): { opened: Gap[]; closed: Gap[] } {
  const [gone, come]: [Gap[], Gap[]] = [[], []];
  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    const old = before[i];
    const current = after[j];
    const order = old === current ? 0 : old && current ? compareGaps(old, current) : old ? -1 : 1;
    if (order < 0) gone.push(old as Gap);
    if (order > 0) come.push(current as Gap);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  // A gap that is waived, or no longer, has only moved.
  return { opened: missingFrom(gone, come), closed: missingFrom(come, gone) };
}

export function missingFrom<Item extends { id: string }>(
  others: readonly Item[],
  gaps: readonly Item[],
): Item[] {
  const ids = new Set(others.map(({ id }) => id));
  return gaps.filter(({ id }) => !ids.has(id));
}

/** Undefined if the model does not have it. */
export function subjectOf(
  model: Model,
  kind: GapKind,
  id: string,
): { id: string; name?: string } | undefined {
  const subjects = GAP_SUBJECTS[kind];
  const relationship = subjects === 'relationships' && model.relationships.get(id);
  if (relationship) return { id, name: relationshipName(model, relationship) };
  if (subjects === 'clauses') return clausesOf(model.regulations).get(id)?.clause;
  if (subjects === 'rules') return rulesOf(model.policies).get(id)?.rule;
  return model[subjects].get(id);
}

export const gapsById = memoise(
  (gaps: readonly Gap[]): ReadonlyMap<string, Gap> => new Map(gaps.map((gap) => [gap.id, gap])),
);
