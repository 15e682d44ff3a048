import { coverageOf } from '../coverage/coverage.js';
import { gatherEvidence } from '../coverage/evidence.js';
import type { Level } from '../coverage/levels.js';
import type { GapKind } from '../model/gap-kinds.js';
import { sortedById } from '../model/lookup.js';
import { formatInstant } from '../model/time.js';
import type { Action } from '../model/vocabulary.js';
import {
  type ArchitectureData,
  architectureData,
  type Details,
  detailsOf,
} from '../reports/predicate-data.js';
import { standingsOf } from '../reports/predicates.js';
import type { Witness as Found, VerdictStatus } from '../verify/verdict.js';
import { entitiesOf, type Model } from './model.js';
import { instantOf, type Time } from './time.js';

export interface Coverage {
  /** From 0 to 100. */
  score: number;
  /** The open errors, which no score should be shown without. */
  errorCount: number;
  /** In order of id, without the rejected ones. */
  requirements: { id: string; level: Level; score: number; errorCount: number }[];
  /** Worst first. */
  gaps: {
    id: string;
    kind: GapKind;
    subjectId: string;
    severity: 'ERROR' | 'WARNING';
    message: string;
    remedy: string;
    /** For a drawn use: the ids of the predicates that it breaks. */
    predicates?: string[];
    waived: boolean;
  }[];
}

/** As `Witness` in the GraphQL API. */
export interface Witness {
  role: string;
  actorDomain: string;
  dataProduct: string;
  purpose: string;
  action: Uppercase<Action>;
  jurisdiction?: string;
  attributes: { id: string; value: string }[];
  at: string;
}

export interface Verification {
  /** In order of id. */
  predicates: {
    id: string;
    /** What it asserts, in a sentence made from its keys. An informal predicate has none. */
    statement?: string;
    /** It holds, nothing drawn breaks it, and the architecture holds too where that is required. */
    proved: boolean;
    verdict: {
      status: VerdictStatus;
      explanation: string;
      witness?: Witness;
      counterexample?: string[];
      /** For a `never` that holds: the ids of the forbids that uphold it, if it needs any. */
      upheldBy?: readonly string[];
      /** For an `every`: the ids of the components that fail it. */
      offenders?: readonly string[];
      /** For a `noGaps`: the ids of the gaps that violate it. */
      gapIds?: readonly string[];
    };
    /** Null unless it is a `never` or a `check`. What is not drawn is not proved. */
    readonly architecture: ArchitectureData | null;
    /** Paths, declarations and reasons, for the first 20 of each list. */
    readonly details: Details;
  }[];
  /** One that passes without testing a valid request does not count toward the score. */
  scenarios: { id: string; passed: boolean; counts: boolean }[];
}

/** Levels, gaps and the score, with every predicate proved first. It runs on the calling thread. */
export function coverage(model: Model, { at = Date.now() }: { at?: Time } = {}): Coverage {
  const [entities, now] = [entitiesOf(model), instantOf(at, 'at')];
  const found = coverageOf(entities, gatherEvidence(entities, now), now);
  return {
    score: found.score,
    errorCount: found.gapCounts.error,
    requirements: [...found.requirements.values()].map(({ id, level, score, errorCount }) => ({
      id,
      level,
      score,
      errorCount,
    })),
    gaps: found.gaps.map(({ id, kind, subjectId, severity, message, remedy, predicates, waiver }) => ({
      id,
      kind,
      subjectId,
      severity: upper(severity),
      message,
      remedy,
      predicates: predicates?.slice(),
      waived: waiver !== undefined,
    })),
  };
}

/** The verdict on each predicate, and the outcome of each scenario. It runs on the calling thread. */
export function verify(model: Model, { at = Date.now() }: { at?: Time } = {}): Verification {
  const entities = entitiesOf(model);
  const evidence = gatherEvidence(entities, instantOf(at, 'at'));
  const predicates = standingsOf({ model: entities, evidence }).map((standing) => {
    const { predicate, statement, proved, verdict } = standing;
    const { status, explanation, witness, counterexample, upheldBy, offenders, gaps: gapIds } = verdict;
    return {
      id: predicate.id,
      statement,
      proved,
      verdict: {
        status,
        explanation,
        witness: witness && witnessOf(witness),
        counterexample,
        upheldBy,
        offenders: offenders?.slice(),
        gapIds,
      },
      // Worked out when they are read: the open relationships can be most of a model.
      get architecture(): ArchitectureData | null {
        return architectureData(entities, standing.architecture);
      },
      get details(): Details {
        return detailsOf(entities, standing);
      },
    };
  });
  return {
    predicates,
    scenarios: sortedById(
      [...evidence.scenarios].map(([id, { passed, counts }]) => ({ id, passed, counts })),
    ),
  };
}

function witnessOf(witness: Found): Witness {
  return { ...witness, action: upper(witness.action), at: formatInstant(witness.at) };
}

function upper<Word extends string>(word: Word): Uppercase<Word> {
  return word.toUpperCase() as Uppercase<Word>;
}
