import { type Coverage, coverageOf, nextCoverageChange } from '../../coverage/coverage.js';
import { gatherEvidence } from '../../coverage/evidence.js';
import { acrossEdits } from '../../coverage/tables/worksheet.js';
import { EMPTY_MODEL, KINDS, type Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import type { OverrideFilter } from '../../verify/analysis/overrides.js';
import type { ReachFilter } from '../../verify/analysis/reach.js';
import type { Evidence, PolicyEvidence } from '../../verify/evidence.js';
import type { Analyses } from './analyses.js';
import { type Analyst, policyPart } from './analyst.js';
import { keepingIdentity } from './same-evidence.js';

const ANSWERS_KEPT = 12;

/** What is found about a model, each answer kept until the next instant at which a rule, a retention or a waiver changes. */
export class Findings {
  readonly evidence: (model: Model, now: Instant) => Promise<Evidence>;
  readonly coverage: (model: Model, now: Instant) => Promise<Coverage>;
  readonly reach: (
    model: Model,
    now: Instant,
    filter: ReachFilter,
  ) => Promise<ReturnType<Analyses['reachOf']>>;
  readonly overrides: (
    model: Model,
    now: Instant,
    filter: OverrideFilter,
  ) => Promise<ReturnType<Analyses['overridesOf']>>;

  constructor(analyst: Analyst) {
    const [policies, evidence, coverage, queries] = [cache(), cache(), cache(), cache()];
    const kept = keepingIdentity();
    const policyEvidence = (model: Model, now: Instant): Promise<PolicyEvidence> =>
      policies(policyPart(model), now, '', (part) => analyst.run('provePolicies', part, now).then(kept));
    const [evidenceTables, coverageTables] = [acrossEdits(), acrossEdits()];
    this.evidence = (model, now) =>
      evidence(provedPart(model), now, '', async () =>
        gatherEvidence(model, now, await policyEvidence(model, now), evidenceTables),
      );
    // Nothing that is found depends on a view.
    this.coverage = (model, now) =>
      coverage({ ...model, views: EMPTY_MODEL.views }, now, '', async () =>
        coverageOf(model, await this.evidence(model, now), now, coverageTables),
      );
    this.reach = (model, now, filter) =>
      queries(policyPart(model), now, `reach ${JSON.stringify(filter)}`, (part) =>
        analyst.run('reachOf', part, now, filter),
      );
    this.overrides = (model, now, filter) =>
      queries(policyPart(model), now, `overrides ${JSON.stringify(filter)}`, (part) =>
        analyst.run('overridesOf', part, now, filter),
      );
  }
}

/** All that any verdict reads. */
function provedPart(model: Model): Model {
  return { ...policyPart(model), elements: model.elements, relationships: model.relationships };
}

/** Gives the answer to a question about a model, working it out only if it is not among the last few. */
type Cache = <Value>(
  model: Model,
  now: Instant,
  question: string,
  work: (model: Model) => Promise<Value>,
) => Promise<Value>;

/** Two models that share every collection are one, which lets proofs of policies outlast changes to the architecture. */
function cache(): Cache {
  let entries: { model: Model; question: string; from: Instant; until: Instant; value: Promise<unknown> }[] =
    [];
  return (model, now, question, work) => {
    let entry = entries.find(
      (each) =>
        each.question === question &&
        each.from <= now &&
        now < each.until &&
        KINDS.every((kind) => each.model[kind] === model[kind]),
    );
    if (!entry) {
      const value = work(model);
      entry = { model, question, from: now, until: nextCoverageChange(model, now), value };
      value.catch(() => {
        entries = entries.filter((each) => each.value !== value);
      });
    }
    entries = [entry, ...entries.filter((each) => each !== entry)].slice(0, ANSWERS_KEPT);
    return entry.value as ReturnType<typeof work>;
  };
}
