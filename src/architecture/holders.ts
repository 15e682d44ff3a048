// Who holds what, as a list. Elements times products can reach hundreds of millions, so it is never made whole.
import { memoise } from '../model/memo.js';
import type { DataProduct, Element, Model } from '../model/model.js';
import { readSelector } from '../model/read-selector.js';
import { compareText } from '../model/text.js';
import { type Architecture, type Drawing, drawingOf } from './drawing.js';
import { heldBy, holdingsOf } from './holdings.js';
import { type Mask, sizeOf } from './masks.js';
import { testOf } from './selectors.js';

export interface Holding {
  element: Element;
  dataProduct: DataProduct;
}

export interface Holder {
  element: Element;
  /** Those of the wanted products that it holds; never none. */
  products: Mask;
  /** A later drawing of the same model may number the products otherwise. */
  drawing: Drawing;
}

const elementsInOrder = memoise(({ elements }: Drawing) =>
  elements.items().sort((a, b) => compareText(a.element.id, b.element.id)),
);

/** The elements that hold one of the `wanted` products, in order of id. With `only`, no other is looked at. */
function holdersOf(model: Architecture, wanted: Mask, only?: string): Holder[] {
  const drawing = drawingOf(model);
  const holdings = holdingsOf(drawing);
  const elements = only === undefined ? elementsInOrder(drawing) : [drawing.element(only) ?? []].flat();
  return elements
    .map((drawn) => ({
      element: drawn.element,
      products: heldBy(holdings, drawn.position) & wanted,
      drawing,
    }))
    .filter(({ products }) => products !== 0n);
}

export interface HoldingFilter {
  element?: string;
  dataProduct?: string;
  dataCategory?: string;
}

/** An unknown id throws, since an empty answer would read as "nobody holds it". */
export function holdersWhere(model: Model, { element, dataProduct, dataCategory }: HoldingFilter): Holder[] {
  readSelector(model, { id: element }, 'filter');
  const isWanted = testOf(model, readSelector(model, { id: dataProduct, dataCategory }, 'filter'));
  return holdersOf(model, drawingOf(model).productsWhere(isWanted), element);
}

export function countHoldings(holders: readonly Holder[]): number {
  return holders.reduce((total, { products }) => total + sizeOf(products), 0);
}

/** By element, then by product. */
export function* holdingsIn(holders: Iterable<Holder>): Iterable<Holding> {
  for (const { element, products, drawing } of holders)
    for (const dataProduct of drawing.productsIn(products)) yield { element, dataProduct };
}
