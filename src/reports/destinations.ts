// Where a product's data is held and used, by its own jurisdiction, the drawing and lineage.
import { drawingOf } from '../architecture/drawing.js';
import { type Mask, positionsIn } from '../architecture/masks.js';
import { type Place, placesOf } from '../architecture/places.js';
import { type GroupedUse, isHosting, useGroupsOf, usesOfRelationship } from '../architecture/uses.js';
import { heirsOf } from '../coverage/inheritance.js';
import { indexBy } from '../model/graph.js';
import { memoiseByValue } from '../model/memo.js';
import type { DataProduct, Element, Model } from '../model/model.js';
import { compareText } from '../model/text.js';

export interface Destination {
  /** The product that was asked about, or one derived from it. */
  product: DataProduct;
  place: Place;
  /** Left out where the place is the product's own jurisdiction. */
  element?: Element;
  /** The element keeps the product, and is not drawn to use it. */
  storage: boolean;
  certain: boolean;
}

/**
 * Elements times products can reach hundreds of millions, so a product gets at most `most` elements that
 * are alike in place, storage and certainty. No place is ever left out.
 */
export function destinationsIn(model: Model, most: number): (product: DataProduct) => Destination[] {
  const drawn = indexBy(drawnDestinations(model, most), ({ product }) => [product]);
  const own = memoiseByValue((product: DataProduct): Destination[] => {
    if (product.disposal) return [];
    const place = product.jurisdiction;
    const isPlacedByHosts = place === undefined && placesOf(model, product.id).length > 0;
    return [
      ...(isPlacedByHosts ? [] : [{ product, place, storage: true, certain: true }]),
      ...drawn(product),
    ];
  });
  return (product) =>
    (product.anonymised ? [product] : [product, ...heirsOf(model, [product]).keys()]).flatMap(own);
}

/** In the order of the model's relationships, with the most direct uses first. */
function placesOfUses(model: Model): Set<Place> {
  const rankOf = (found: GroupedUse): number => {
    const { certain, giver, taker, relationship } = found.use;
    if (isHosting(found)) return 4;
    if (giver) return certain ? 2 : 3;
    return taker.element.id === relationship.source ? 0 : 1;
  };
  const uses = [...model.relationships.keys()].flatMap((id) => usesOfRelationship(model, id));
  const groups = new Set(uses.sort((a, b) => rankOf(a) - rankOf(b)).map(({ group }) => group));
  return new Set([...groups].flatMap(({ requests }) => requests.map(({ jurisdiction }) => jurisdiction)));
}

function* drawnDestinations(model: Model, most: number): Iterable<Destination> {
  const { products } = drawingOf(model);
  const groups = useGroupsOf(model);
  const groupsIn = indexBy(groups, ({ requests }) => requests.map(({ jurisdiction }) => jurisdiction ?? ''));
  for (const place of placesOfUses(model)) {
    // What an element is listed for already, so that a certain user is not a possible one too.
    const listed = new Map<Element, Mask>();
    for (const [certain, storage] of [
      [true, false],
      [true, true],
      [false, false],
      [false, true],
    ] as const) {
      const uses = groupsIn(place ?? '')
        .flatMap((group) => (group.certain === certain && group.storage === storage ? group.uses : []))
        .sort((a, b) => compareText(a.taker.element.id, b.taker.element.id));
      const counts = Array.from(products, () => 0);
      let full: Mask = 0n;
      for (const {
        taker: { element },
        products: used,
      } of uses) {
        const known = listed.get(element) ?? 0n;
        const fresh = used & ~(known | full);
        if (fresh === 0n) continue;
        listed.set(element, known | fresh);
        for (const position of positionsIn(fresh)) {
          yield { product: products[position] as DataProduct, place, element, storage, certain };
          counts[position] = (counts[position] ?? 0) + 1;
          if (counts[position] === most) full |= 1n << BigInt(position);
        }
      }
    }
  }
}
