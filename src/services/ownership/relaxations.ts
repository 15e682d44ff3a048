import { needsLessConsent, purposesUnder } from '../../coverage/gaps/lineage-weakens-basis.js';
import { isLessSensitive } from '../../coverage/gaps/lineage-weakens-field.js';
import { linkedSources } from '../../formats/contracts/last-import.js';
import { idsOf, idsOfAll } from '../../model/former-ids.js';
import { hierarchyOf } from '../../model/hierarchy.js';
import { lineageOf } from '../../model/lineage.js';
import type { DataProduct, Model } from '../../model/model.js';
import { quote } from '../../model/text.js';
import { type Instant, periodComparer, periodInWords } from '../../model/time.js';
import { RISKS } from '../../model/vocabulary.js';
import { basisFor } from '../../policy/purposes.js';
import { retainedUntil } from '../../policy/retention.js';
import { banEscapes } from './ban-escapes.js';

/** Each way in which `after` protects its data less than `before`, worded to follow "it would". */
type Relaxations = (before: DataProduct, after: DataProduct) => Iterable<string>;

/** Compares two versions of a product under `model`, which holds the newer. */
export function relaxationsIn(model: Model, now: Instant): Relaxations {
  const isLonger = periodComparer();
  let escapes: ReturnType<typeof banEscapes> | undefined;
  return function* (before, after) {
    if (before.personalData && !after.personalData) yield 'no longer hold personal data';
    if (!before.anonymised && after.anonymised) yield 'count as anonymised';
    for (const id of before.formerIds ?? [])
      if (!idsOf(after).includes(id)) yield `drop the former id ${quote(id)}`;
    yield* lostSources(model, before, after);
    for (const source of linkedSources(after))
      if (before.derivedFrom.includes(source) && !linkedSources(before).includes(source))
        yield `let a later import take away its source ${quote(source)}`;
    yield* weakerBases(model, before, after);
    yield* weakerFields(model, before, after);
    if (!keeps(model.jurisdictions, before.jurisdiction, [after.jurisdiction ?? []].flat()))
      yield `no longer be within the jurisdiction ${quote(before.jurisdiction ?? '')}`;
    if (hasLowerRisk(before, after)) yield after.risk ? `lower its risk to ${after.risk}` : 'lose its risk';
    if (retainedUntil(after) > retainedUntil(before)) yield `be kept beyond ${before.retention?.until}`;
    const [period, newPeriod] = [before.retention?.period, after.retention?.period];
    if (period && (!newPeriod || (newPeriod !== period && isLonger(newPeriod, period))))
      yield `keep a record for longer than ${periodInWords(period)}`;
    escapes ??= banEscapes(model, now);
    yield* escapes(before, after);
  };
}

/** A source that is still reached through others, or under a new id, is not lost, to this product or to its heirs. */
function* lostSources({ dataProducts }: Model, before: DataProduct, after: DataProduct): Iterable<string> {
  const direct = idsOfAll(dataProducts, after.derivedFrom);
  const dropped = before.derivedFrom.filter((source) => !direct.has(source));
  if (dropped.length === 0) return;
  const inherited = idsOfAll(dataProducts, [after.id, ...lineageOf(dataProducts).sources(after.id)]);
  for (const source of dropped)
    if (!inherited.has(source)) yield `no longer be derived from ${quote(source)}`;
}

/** An entry that is added, moved or dropped can change the basis of every purpose beneath it. */
function* weakerBases(model: Model, before: DataProduct, after: DataProduct): Iterable<string> {
  for (const purpose of purposesUnder(model, after.allowedPurposes)) {
    const [was, is] = [basisFor(model, before, purpose), basisFor(model, after, purpose)];
    if (needsLessConsent(is, was)) yield `rest ${quote(purpose)} on ${is} instead of ${was}`;
  }
}

function* weakerFields(model: Model, before: DataProduct, after: DataProduct): Iterable<string> {
  const fields = new Map(after.fields.map((field) => [field.name, field]));
  for (const old of before.fields) {
    const field = fields.get(old.name);
    const name = `the field ${quote(old.name)}`;
    if (!field) {
      if (old.sensitivity !== 'public' || old.categories.length > 0 || old.personalData)
        yield `lose ${name}, and with it its classification`;
      continue;
    }
    if (old.personalData && !field.personalData) yield `no longer mark ${name} as personal`;
    if (isLessSensitive(field, old)) yield `lower the sensitivity of ${name} to ${field.sensitivity}`;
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
