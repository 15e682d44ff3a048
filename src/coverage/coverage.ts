// The way in to coverage: each requirement's level and score, and the gaps.
import { requirementsCiting } from '../architecture/links.js';
import { GAP_SUBJECTS } from '../model/gap-kinds.js';
import { indexBy } from '../model/graph.js';
import { clausesOf } from '../model/lookup.js';
import { memoise } from '../model/memo.js';
import type { Model } from '../model/model.js';
import { endOf, type Instant } from '../model/time.js';
import { LAYERS, type Layer } from '../model/vocabulary.js';
import { retainedUntil } from '../policy/retention.js';
import { compileRules } from '../policy/rules.js';
import type { Evidence } from '../verify/evidence.js';
import { FACETS, type Facets } from './facets.js';
import { nextRetentionCrossing } from './gaps/lineage-outlives-source.js';
import { type Gap, gapsOf } from './gaps.js';
import { LEVEL, type Level, lowestLevel } from './levels.js';
import { MATRIX, type MatrixCell } from './matrix.js';
import { errorCounts } from './open-errors.js';
import { forEachRequirement } from './requirement-tables.js';
import { SCORE, type Score } from './score.js';
import { type Summary, summarise } from './summary.js';
import { afresh } from './tables/afresh.js';
import type { TablesOf } from './tables/table.js';

export interface RequirementCoverage extends Score, Facets {
  id: string;
  level: Level;
  /** How many open errors bear on it or on its refinements. */
  errorCount: number;
  /** Its row of the requirement × layer matrix. */
  cells: MatrixCell[];
}

/** Plain data, so that it can cross to a worker thread. Its maps are made when they are first read, or copied. */
export interface Coverage extends Summary {
  /** In order of id. A rejected requirement has no entry. */
  requirements: ReadonlyMap<string, RequirementCoverage>;
  /** Worst first. */
  gaps: readonly Gap[];
  /** The lowest level among the requirements that cite each clause; `UNMAPPED` if none does. */
  clauseLevels: ReadonlyMap<string, Level>;
  byDomain: ReadonlyMap<string, Summary>;
  byLayer: ReadonlyMap<Layer, Summary>;
  byRegulation: ReadonlyMap<string, Summary>;
}

/** An error can bear on any number of requirements, so errors are counted only when the requirements are read. */
const WITHOUT_ERRORS = forEachRequirement(({ id }, { valuesOf }): RequirementCoverage | undefined => {
  const level = valuesOf(LEVEL).get(id);
  const [scored, facets, row] = [valuesOf(SCORE).get(id), valuesOf(FACETS).get(id), valuesOf(MATRIX).get(id)];
  if (!level || !scored || !facets || !row) return undefined;
  // Spreading two objects into a third is many times slower.
  const { score, band, parts } = scored;
  const { domains, layers, regulations } = facets;
  return { id, level, score, band, parts, errorCount: 0, domains, layers, regulations, cells: row.cells };
});

/** With the `tablesOf` that an earlier call had, only what has changed since is worked out. */
export function coverageOf(
  model: Model,
  evidence: Evidence,
  now: Instant,
  tablesOf: TablesOf = afresh,
): Coverage {
  const tables = tablesOf({ model, evidence, now });
  return withErrors(model, tables.listOf(WITHOUT_ERRORS), gapsOf(tables));
}

function withErrors(model: Model, requirements: readonly RequirementCoverage[], gaps: Gap[]): Coverage {
  return summarised(model, requirements, gaps, () => {
    const errors = errorCounts(model, gaps);
    return requirements.map((each) => {
      const errorCount = errors.get(each.id);
      return errorCount ? { ...each, errorCount } : each;
    });
  });
}

/** Only the requirements and gaps of one domain. Its figures are those that `byDomain` has for it. */
export function coverageWithin(model: Model, { requirements, gaps }: Coverage, domain: string): Coverage {
  const isOwn = ({ domains }: Facets): boolean => domains.includes(domain);
  const own = [...requirements.values()].filter(isOwn);
  return { ...summarised(model, own, gaps.filter(isOwn), () => own), byDomain: new Map() };
}

function summarised(
  model: Model,
  requirements: readonly Omit<RequirementCoverage, 'errorCount'>[],
  gaps: readonly Gap[],
  inFull: () => readonly RequirementCoverage[],
): Coverage {
  const by = <Key extends string>(
    keys: readonly Key[],
    keysOf: (item: Facets) => Key[],
  ): Map<Key, Summary> => {
    const requirementsIn = indexBy(requirements, keysOf);
    const gapsIn = indexBy(gaps, keysOf);
    return new Map(keys.map((key) => [key, summarise(requirementsIn(key), gapsIn(key))]));
  };
  const clauseLevel = (clause: string): Level =>
    lowestLevel(requirementsCiting(model, clause).map(({ id }) => coverage.requirements.get(id)?.level)) ??
    'UNMAPPED';
  const made: Partial<Coverage> = {};
  const coverage: Coverage = {
    ...summarise(requirements, gaps),
    get requirements() {
      made.requirements ??= new Map(inFull().map((requirement) => [requirement.id, requirement]));
      return made.requirements;
    },
    gaps,
    get clauseLevels() {
      made.clauseLevels ??= new Map(
        [...clausesOf(model.regulations).keys()].map((id) => [id, clauseLevel(id)]),
      );
      return made.clauseLevels;
    },
    get byDomain() {
      made.byDomain ??= by([...model.domains.keys()].sort(), (item) => item.domains);
      return made.byDomain;
    },
    get byLayer() {
      made.byLayer ??= by(LAYERS, (item) => item.layers);
      return made.byLayer;
    },
    get byRegulation() {
      made.byRegulation ??= by([...model.regulations.keys()].sort(), (item) => item.regulations);
      return made.byRegulation;
    },
  };
  return coverage;
}

const gapIndex = memoise((coverage: Coverage) =>
  indexBy(coverage.gaps, (gap) => [`${GAP_SUBJECTS[gap.kind]}:${gap.subjectId}`]),
);

/** The gaps whose subject is one requirement, product, rule or the like. */
export function gapsAbout(
  coverage: Coverage,
  subjects: (typeof GAP_SUBJECTS)[Gap['kind']],
  id: string,
): readonly Gap[] {
  return gapIndex(coverage)(`${subjects}:${id}`);
}

const retentionEnds = memoise((products: Model['dataProducts']) => [
  ...new Set(Array.from(products.values(), (product) => retainedUntil(product) + 1)),
]);
const waiverEnds = memoise((waivers: Model['waivers']) =>
  Array.from(waivers.values(), (waiver) => endOf(waiver.until) + 1),
);

/** The first instant after `now` at which a rule, a retention or a waiver can change a gap; infinite if none will. */
export function nextCoverageChange(model: Model, now: Instant): Instant {
  return [
    ...compileRules(model).boundaries,
    nextRetentionCrossing(model, now),
    ...retentionEnds(model.dataProducts),
    ...waiverEnds(model.waivers),
  ].reduce((first, instant) => (instant > now && instant < first ? instant : first), Infinity);
}
