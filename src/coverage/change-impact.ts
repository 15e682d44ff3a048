import { isDeepStrictEqual } from 'node:util';
import type { Model } from '../model/model.js';
import { compareText, quote } from '../model/text.js';
import type { Instant } from '../model/time.js';
import { enforcementWarnings } from '../verify/analysis/enforcement.js';
import { analysisWarnings } from '../verify/analysis/rule-findings.js';
import {
  type ArchitectureChange,
  architectureChanges,
  type ProvedModel,
  type VerdictChange,
  verdictChanges,
} from '../verify/gate.js';
import { type AccessChange, accessChange } from '../verify/impact/access-change.js';
import { consentWarnings } from '../verify/impact/consent-moves.js';
import { editedPredicates, type Weakenings, weakeningsOf } from '../verify/impact/weakening.js';
import { type Coverage, coverageOf } from './coverage.js';
import { type Gap, gapChanges } from './gaps.js';

/** A model, with what was found about it at the instant of the comparison. */
export interface ModelState extends ProvedModel {
  /** Left out, it is worked out. */
  coverage?: Coverage;
}

/** Plain data, so that it can cross from a worker thread. */
export interface ChangeImpact {
  access: AccessChange;
  gapsOpened: Gap[];
  gapsClosed: Gap[];
  verdictsChanged: VerdictChange[];
  /** Those of them that the gate refuses. */
  broken: VerdictChange[];
  architectureChanged: ArchitectureChange[];
  warnings: string[];
}

/** `access` and `weakenings` are the costly parts, which a caller may have worked out on another thread. */
export function changeImpact(
  before: ModelState,
  after: ModelState,
  now: Instant,
  access = accessChange(before.model, after.model, now),
  weakenings = weakeningsOf(before.model, after.model, predicatesToCompare(before.model, after.model), now),
): ChangeImpact {
  const gapsOf = ({ model, evidence, coverage }: ModelState): readonly Gap[] =>
    (coverage ?? coverageOf(model, evidence, now)).gaps;
  const { opened, closed } = gapChanges(gapsOf(before), gapsOf(after));
  const edited = new Set(editedPredicates(before.model, after.model));
  const verdictsChanged = verdictChanges(
    before,
    after,
    new Map([...weakenings].filter(([id]) => edited.has(id))),
  );
  return {
    access,
    gapsOpened: opened,
    gapsClosed: closed,
    verdictsChanged,
    broken: verdictsChanged.filter(({ broken }) => broken),
    architectureChanged: architectureChanges(before, after),
    warnings: [
      ...consentWarnings(before.model, after.model),
      ...changedClaims(before, after, edited, weakenings),
      ...enforcementWarnings(after.model, after.evidence.vainEnforcements, {
        earlier: before.evidence.vainEnforcements,
      }).map(({ message }) => message),
      ...blindSpots(before, after, access),
    ],
  };
}

/** The edited predicates; and if a term moves or goes, each `never`, since its words may then cover less. */
export function predicatesToCompare(before: Model, after: Model): string[] {
  const hierarchies = ['purposes', 'jurisdictions', 'dataCategories'] as const;
  const isReordered = hierarchies.some((kind) =>
    [...before[kind].values()].some(
      ({ id, broader }) => !isDeepStrictEqual(broader, after[kind].get(id)?.broader),
    ),
  );
  const nevers = [...after.predicates.values()].flatMap(({ id, never }) => (never && isReordered ? id : []));
  return [...new Set([...editedPredicates(before, after), ...nevers])];
}

/** The predicates that the gate lets through, though they do not say what they did. */
function* changedClaims(
  before: ModelState,
  after: ModelState,
  edited: ReadonlySet<string>,
  weakenings: Weakenings,
): Iterable<string> {
  for (const id of [...after.model.predicates.keys()].sort(compareText)) {
    if ([before, after].some(({ evidence }) => evidence.verdicts.get(id)?.status !== 'HOLDS')) continue;
    const weakening = weakenings.get(id);
    if (edited.has(id) && !weakening)
      yield `The predicate ${quote(id)} still holds, but what it asserts has changed.`;
    if (!edited.has(id) && weakening)
      yield `The predicate ${quote(id)} still holds, but its words may cover less. ${weakening}`;
  }
}

/** What the rest of the report could be taken to vouch for, but does not. */
function* blindSpots(before: ModelState, after: ModelState, access: AccessChange): Iterable<string> {
  if (!access.complete) yield 'The comparison of access was not finished, so more may change than is shown.';
  const unanalysed = new Set([before, after].flatMap(({ evidence }) => evidence.unanalysedRules));
  for (const { message } of analysisWarnings([...unanalysed])) yield message;
}
