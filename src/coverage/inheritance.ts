import { productsDerivedFrom } from '../architecture/data-flow.js';
import { indexBy } from '../model/graph.js';
import { lineageOf } from '../model/lineage.js';
import { sortedById } from '../model/lookup.js';
import type { DataProduct, Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { allAtOnce, type Context, forEach } from './tables/table.js';

/** One thing that a personal source asks of the products that inherit from it. */
export interface Obligation {
  source: DataProduct;
  /** Of the obligations with one key, a product is checked against the first that it inherits: list the strictest first. */
  key: string;
  /** How a product falls short, worded to follow its name; undefined if it does not. */
  breachBy(product: DataProduct): string | undefined;
}

/** One kind of obligation. Both the gaps and the limits of the EDIT scope are made of these. */
export type ObligationsOf = (
  sources: readonly DataProduct[],
  model: Model,
  time: { now: Instant },
) => Iterable<Obligation>;

export interface Breach {
  product: DataProduct;
  how: string;
  /** All with the same key, inherited or not. */
  obligations: readonly Obligation[];
}

/** Each inherited obligation that a product does not meet, in the order of `obligations`. */
export function* breachesOf(model: Model, obligations: Iterable<Obligation>): Iterable<Breach> {
  const all = [...obligations];
  const withKey = indexBy(all, ({ key }) => [key]);
  for (const key of new Set(all.map((obligation) => obligation.key))) {
    const bySource = new Map(withKey(key).map((obligation) => [obligation.source, obligation]));
    for (const [product, source] of heirsOf(model, [...bySource.keys()])) {
      const how = bySource.get(source)?.breachBy(product);
      if (how) yield { product, how, obligations: withKey(key) };
    }
  }
}

const LINKED = forEach('dataProducts', (product, { model }) =>
  product.derivedFrom.length > 0 || productsDerivedFrom(model, product.id).length > 0 ? product : undefined,
);

const LINEAGE = allAtOnce(({ valuesOf }) => {
  const products = new Map(Array.from(valuesOf(LINKED).values(), (product) => [product.id, product]));
  return new Map([['products', products]]);
});

/** The model without the products that take no part in any lineage, so that a change to one of those outdates nothing. */
export function lineageIn({ model, valuesOf }: Context): Model {
  return Object.create(model, { dataProducts: { value: valuesOf(LINEAGE).get('products') } });
}

/** The products with personal data that others are derived from. An anonymised one passes nothing on. */
export function personalSources(model: Pick<Model, 'dataProducts'>): DataProduct[] {
  return sortedById(
    [...model.dataProducts.values()].filter(
      ({ id, personalData, anonymised }) =>
        personalData && !anonymised && productsDerivedFrom(model, id).length > 0,
    ),
  );
}

/** Those that one product inherits from. */
export function personalSourcesOf(model: Model, id: string): DataProduct[] {
  const sources = [...lineageOf(model.dataProducts).sources(id)].flatMap(
    (each) => model.dataProducts.get(each) ?? [],
  );
  return sortedById(sources).filter(({ personalData }) => personalData);
}

/**
 * Each product that inherits from any of `sources`, with the first of them that it does.
 * One pass serves them all, where asking each product for its sources would be quadratic on a long chain.
 */
export function heirsOf(
  model: Pick<Model, 'dataProducts'>,
  sources: readonly DataProduct[],
): Map<DataProduct, DataProduct> {
  const heirs = new Map<DataProduct, DataProduct>();
  for (const source of sources) {
    const carriers = [source];
    for (const carrier of carriers) {
      for (const heir of productsDerivedFrom(model, carrier.id)) {
        if (heir.anonymised || heirs.has(heir)) continue;
        heirs.set(heir, source);
        carriers.push(heir);
      }
    }
  }
  return heirs;
}
