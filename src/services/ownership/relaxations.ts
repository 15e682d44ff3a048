import { reachableFromAny } from '../../model/graph.js';
import { hierarchyOf } from '../../model/hierarchy.js';
import { lineageOf } from '../../model/lineage.js';
import type { DataProduct, Field, Model } from '../../model/model.js';
import { quote } from '../../model/text.js';
import { type Instant, periodComparer } from '../../model/time.js';
import { RISKS, SENSITIVITIES } from '../../model/vocabulary.js';
import { basisFor, subjectsSay } from '../../policy/purposes.js';
import { retainedUntil } from '../../policy/retention.js';
import { banEscapes } from './ban-escapes.js';

/** Each way in which `after` protects its data less than `before`, worded to follow "it would". */
type Relaxations = (before: DataProduct, after: DataProduct) => Iterable<string>;

/** Compares two versions of a product under `model`, which holds the newer. */
export function relaxationsIn(model: Model, now: Instant): Relaxations {
  const isLonger = periodComparer();
  const escapes = banEscapes(model, now);
  return function* (before, after) {
    if (before.personalData && !after.personalData) yield 'no longer hold personal data';
    if (!before.anonymised && after.anonymised) yield 'count as anonymised';
    yield* lostSources(model, before, after);
    yield* weakerBases(model, before, after);
    yield* weakerFields(model, before, after);
    if (!keeps(model.jurisdictions, before.jurisdiction, [after.jurisdiction ?? []].flat()))
      yield `no longer be within the jurisdiction ${quote(before.jurisdiction ?? '')}`;
    if (hasLowerRisk(before, after)) yield after.risk ? `lower its risk to ${after.risk}` : 'lose its risk';
    if (retainedUntil(after) > retainedUntil(before)) yield `be kept beyond ${before.retention?.until}`;
    const [period, newPeriod] = [before.retention?.period, after.retention?.period];
    if (period && (!newPeriod || (newPeriod !== period && isLonger(newPeriod, period))))
      yield `keep a record for longer than ${period}`;
    yield* escapes(before, after);
  };
}

/** A source that is still reached through others is not lost, to this product or to its heirs. */
function* lostSources(model: Model, before: DataProduct, after: DataProduct): Iterable<string> {
  const direct = new Set(after.derivedFrom);
  for (const source of before.derivedFrom) {
    if (!direct.has(source) && !lineageOf(model.dataProducts).sources(after.id).has(source))
      yield `no longer be derived from ${quote(source)}`;
  }
}

const LEAST_SAY_FIRST = [undefined, 'objection', 'consent'];

/** An entry that is added, moved or dropped can change the basis of every purpose beneath it. */
function* weakerBases(model: Model, before: DataProduct, after: DataProduct): Iterable<string> {
  const { narrower } = hierarchyOf(model.purposes);
  const allowed = reachableFromAny(
    after.allowedPurposes.map(({ purpose }) => purpose),
    (id) => narrower(id).map((term) => term.id),
  );
  for (const purpose of allowed) {
    const [was, is] = [basisFor(model, before, purpose), basisFor(model, after, purpose)];
    if (LEAST_SAY_FIRST.indexOf(subjectsSay(is)) < LEAST_SAY_FIRST.indexOf(subjectsSay(was)))
      yield `rest ${quote(purpose)} on ${is} instead of ${was}`;
  }
}

function* weakerFields(model: Model, before: DataProduct, after: DataProduct): Iterable<string> {
  const rank = ({ sensitivity = 'restricted' }: Field): number => SENSITIVITIES.indexOf(sensitivity);
  const fields = new Map(after.fields.map((field) => [field.name, field]));
  for (const old of before.fields) {
    const field = fields.get(old.name);
    const name = `the field ${quote(old.name)}`;
    if (!field) {
      if (rank(old) > 0 || old.categories.length > 0) yield `lose ${name}, and with it its classification`;
      continue;
    }
    if (rank(field) < rank(old)) yield `lower the sensitivity of ${name} to ${field.sensitivity}`;
    for (const category of old.categories) {
      if (!keeps(model.dataCategories, category, field.categories))
        yield `take the category ${quote(category)} from ${name}`;
    }
  }
}

/** Whether a term that was declared still is, itself or as something beneath it. */
function keeps(terms: Model['purposes'], old: string | undefined, declared: readonly string[]): boolean {
  return old === undefined || declared.some((term) => hierarchyOf(terms).above(term).has(old));
}

/** Rules treat an undeclared risk as the worst, so only `high` may take its place. */
function hasLowerRisk({ risk: was }: DataProduct, { risk: is }: DataProduct): boolean {
  return is === undefined ? was !== undefined : RISKS.indexOf(is) < RISKS.indexOf(was ?? 'high');
}
