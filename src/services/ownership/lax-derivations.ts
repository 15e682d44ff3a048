import { isDeepStrictEqual } from 'node:util';
import { productsDerivedFrom } from '../../architecture/data-flow.js';
import { personalDataObligations } from '../../coverage/gaps/lineage-drops-personal-data.js';
import { jurisdictionObligations } from '../../coverage/gaps/lineage-leaves-jurisdiction.js';
import { retentionObligations } from '../../coverage/gaps/lineage-outlives-source.js';
import { basisObligations, widenedBasisObligations } from '../../coverage/gaps/lineage-weakens-basis.js';
import { fieldObligations } from '../../coverage/gaps/lineage-weakens-field.js';
import { breachesOf, heirsOf, personalSources } from '../../coverage/inheritance.js';
import type { IntendedChange } from '../../model/changes.js';
import { idsOfAll } from '../../model/former-ids.js';
import { reachableFromAny } from '../../model/graph.js';
import { named } from '../../model/lookup.js';
import { memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';

const OBLIGATIONS = [
  personalDataObligations,
  basisObligations,
  widenedBasisObligations,
  fieldObligations,
  jurisdictionObligations,
  retentionObligations,
];

/** A product's breaches come close together, and keeping the sources of all would be quadratic on a long chain. */
const MOST_LINEAGES_KEPT = 100;

/** Where a product's data comes from, and where it came from before the change, with the product as it was then. */
interface Ancestry {
  sources: ReadonlySet<string>;
  old?: DataProduct;
  oldSources: ReadonlySet<string>;
}

/**
 * Each way in which a change leaves a product laxer than a personal source, and it was not before, worded to
 * follow the product's name. Both versions are held against the source as it will be, so tightening one is free.
 */
export function* laxDerivations(intended: IntendedChange): Iterable<[DataProduct, string]> {
  const { after, now } = intended;
  const affected = affectedBy(intended);
  if (affected.size === 0) return;
  const upstream = reachableFromAny(affected, (id) => after.dataProducts.get(id)?.derivedFrom ?? []);
  const sources = personalSources(after).filter(({ id }) => upstream.has(id));
  const ancestryOf = memoiseByValue(
    (product: DataProduct) => ancestry(intended, product),
    MOST_LINEAGES_KEPT,
  );

  for (const obligationsOf of OBLIGATIONS) {
    for (const { product, obligations } of breachesOf(after, obligationsOf(sources, after, { now }))) {
      if (!affected.has(product.id)) continue;
      const { sources: inherited, old, oldSources } = ancestryOf(product);
      const unmet = obligations.find(
        ({ source, breachBy }) =>
          inherited.has(source.id) &&
          breachBy(product) &&
          !(old && oldSources.has(source.id) && breachBy(old)),
      );
      const how = unmet?.breachBy(product);
      if (how) yield [product, how];
    }
  }
  for (const product of anonymisersOf(after, sources).filter(({ id }) => affected.has(id))) {
    const { sources: inherited, oldSources } = ancestryOf(product);
    const source = sources.find(({ id }) => inherited.has(id) && !oldSources.has(id));
    if (source)
      yield [product, `is anonymised, which frees it from all that its source ${named(source)} asks`];
  }
}

/** The products that are written, and all that are made from one whose sources change. */
function affectedBy({ after: model, changes }: IntendedChange): Set<string> {
  const [written, rewired]: [string[], string[]] = [[], []];
  for (const { kind, key, before, after } of changes) {
    if (kind !== 'dataProducts' || !after) continue;
    (isDeepStrictEqual(before?.derivedFrom, after.derivedFrom) ? written : rewired).push(key);
  }
  return new Set([
    ...written,
    ...reachableFromAny(rewired, (id) => productsDerivedFrom(model, id).map((heir) => heir.id)),
  ]);
}

/** The anonymised products at which the lineage of some sources stops. */
function anonymisersOf(model: Model, sources: readonly DataProduct[]): DataProduct[] {
  const derived = [...sources, ...heirsOf(model, sources).keys()].flatMap(({ id }) =>
    productsDerivedFrom(model, id),
  );
  return [...new Set(derived)].filter(({ anonymised }) => anonymised);
}

function ancestry({ before, after }: IntendedChange, product: DataProduct): Ancestry {
  // The newer flag counts on both sides, so that taking `anonymised` off a product is free too.
  const carries = (id: string): boolean =>
    (after.dataProducts.get(id) ?? before.dataProducts.get(id))?.anonymised === false;
  const sourcesIn = ({ dataProducts }: Model, heir: DataProduct | undefined): Set<string> =>
    reachableFromAny(
      heir?.derivedFrom.filter(carries) ?? [],
      (id) => dataProducts.get(id)?.derivedFrom.filter(carries) ?? [],
    );
  const versionsOf = (id: string): DataProduct[] =>
    [...idsOfAll(after.dataProducts, [id])].flatMap((each) => before.dataProducts.get(each) ?? []);
  const [old] = versionsOf(product.id);
  const [had, sources] = [sourcesIn(before, old), sourcesIn(after, product)];
  // A source that has been renamed is the same source, unless it has taken over another product too.
  const kept = [...sources].filter((id) => {
    const versions = versionsOf(id);
    return versions.length > 0 && versions.every((version) => had.has(version.id));
  });
  // A new step between the product and a source that it had brings it no other data.
  const newStepsBelow = (id: string): string[] =>
    productsDerivedFrom(after, id).flatMap((step) => (versionsOf(step.id).length > 0 ? [] : step.id));
  return { sources, old, oldSources: reachableFromAny(kept, newStepsBelow) };
}
