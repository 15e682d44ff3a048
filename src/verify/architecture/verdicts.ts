// The way in to checking predicates against the architecture as it is drawn.
import type { Model, Predicate } from '../../model/model.js';
import { count } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { type Outcome, outcomesOf } from './outcomes.js';

/** Plain data. The open relationships can be most of a model, so they are listed only on request. */
export interface ArchitectureVerdict {
  predicate: string;
  /** The instant that it was reached for. */
  at: Instant;
  status: Outcome['status'];
  /** What was shown, and what was not. */
  explanation: string;
  /** The ids of the relationships that break it, in order. An edit that leaves the list alone keeps it. */
  breaking: readonly string[];
}

/** For each `never` and `check`, by its id. */
export function architectureVerdicts(model: Model, now: Instant): Map<string, ArchitectureVerdict> {
  const verdicts = new Map<string, ArchitectureVerdict>();
  for (const [id, { status, breaking }] of outcomesOf(model, now).byPredicate) {
    const explanation = explain(model.predicates.get(id) as Predicate, status, breaking.length);
    verdicts.set(id, { predicate: id, at: now, status, explanation, breaking });
  }
  return verdicts;
}

function explain({ check }: Predicate, status: ArchitectureVerdict['status'], breaking: number): string {
  const blindSpot = check ? ' A check ignores relationships that do not say what they carry.' : '';
  const sentences = {
    VIOLATED: `${count(breaking, 'drawn relationship breaks', 'drawn relationships break')} it.`,
    UNKNOWN: `No drawn use is known to break it, but some go through no enforcement point and could.${blindSpot}`,
    VACUOUS: `No use is drawn of any ${check ? 'personal data' : 'data product that it concerns'}, and what is not drawn is not proved.${blindSpot}`,
    HOLDS: `Each drawn use either cannot break it or goes through an enforcement point. What is not drawn is not proved.${blindSpot}`,
  };
  return sentences[status];
}

/** The ids of the relationships that leave a predicate open without breaking it, in order. */
export function openRelationships(model: Model, verdict: ArchitectureVerdict): readonly string[] {
  if (verdict.status === 'HOLDS' || verdict.status === 'VACUOUS') return [];
  return outcomesOf(model, verdict.at).byPredicate.get(verdict.predicate)?.open ?? [];
}
