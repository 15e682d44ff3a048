import { type Coverage, coverageOf, nextCoverageChange } from '../../coverage/coverage.js';
import { KINDS, type Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import type { Evidence } from '../../verify/evidence.js';
import { type Analyst, policyPart } from './analyst.js';

const MODELS_KEPT = 12;

/** Evidence and coverage by model, each kept until the next instant at which a rule, a retention or a waiver changes. */
export class Findings {
  readonly evidence: (model: Model, now: Instant) => Promise<Evidence>;
  readonly coverage: (model: Model, now: Instant) => Promise<Coverage>;

  constructor(analyst: Analyst) {
    const evidence = cached((model, now) => analyst.run('gatherEvidence', model, now));
    this.evidence = (model, now) => evidence(policyPart(model), now);
    this.coverage = cached(async (model, now) => coverageOf(model, await this.evidence(model, now), now));
  }
}

/** Two models that share every collection are one, which lets evidence outlast changes to the architecture. */
function cached<Value>(
  work: (model: Model, now: Instant) => Promise<Value>,
): (model: Model, now: Instant) => Promise<Value> {
  let entries: { model: Model; from: Instant; until: Instant; value: Promise<Value> }[] = [];
  return (model, now) => {
    let entry = entries.find(
      (each) =>
        each.from <= now && now < each.until && KINDS.every((kind) => each.model[kind] === model[kind]),
    );
    if (!entry) {
      const value = work(model, now);
      entry = { model, from: now, until: nextCoverageChange(model, now), value };
      value.catch(() => {
        entries = entries.filter((each) => each.value !== value);
      });
    }
    entries = [entry, ...entries.filter((each) => each !== entry)].slice(0, MODELS_KEPT);
    return entry.value;
  };
}
