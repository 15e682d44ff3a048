// How products reach elements along relationships, and so what each element holds.
import { type ElementType, isCarrier, isDataObject } from '../model/element-types.js';
import type { DataProduct, Relationship } from '../model/model.js';
import { type Architecture, type Drawing, type DrawnElement, drawingOf, type Link } from './drawing.js';
import { type Mask, positionsIn } from './masks.js';
import { type Hosting, hosts } from './places.js';
import { type Masks, spreading } from './spreading.js';

/** A relationship that brings some products to an element. */
export interface Transfer {
  /** That of the relationship. */
  slot: number;
  relationship: Relationship;
  /** Left out where the relationship joins the element to the product itself. */
  giver?: DrawnElement;
  taker: DrawnElement;
  products: Mask;
  /** False where the relationship does not say what it passes, so that it may pass all that the giver holds. */
  certain: boolean;
}

const FRAMES: ReadonlySet<ElementType | undefined> = new Set(['Location', 'Grouping']);
const STRATEGY: ReadonlySet<ElementType | undefined> = new Set([
  'Capability',
  'ValueStream',
  'CourseOfAction',
]);

/** The element to which a link certainly brings its products. */
function certainTaker({ relationship: { type }, source, target, products }: Link): DrawnElement | undefined {
  const taker = target ?? source;
  if (!taker || products === 0n) return undefined;
  const brings =
    (source && target) ||
    type === 'Flow' ||
    type === (source ? 'Access' : 'Serving') ||
    (type === 'Realization' && isDataObject(taker.element));
  return brings ? taker : undefined;
}

export function certainTransferOf(link: Link): Transfer | undefined {
  const { slot, relationship, source, target, products } = link;
  const taker = certainTaker(link);
  return taker && { slot, relationship, giver: target && source, taker, products, certain: true };
}

/** For a link that hosts a product. The host does not thereby hold it. */
export function storageOn({ slot, relationship, source: taker, products }: Hosting): Transfer {
  return { slot, relationship, giver: undefined, taker, products, certain: true };
}

const [NEITHER, FORTH, BACK, BOTH] = [0, 1, 2, 3];

/** Whether a relationship that does not say what it carries may pass products to its target, and to its source. */
function directionsOf({ relationship, source, target }: Link): number {
  const { type, accessType, carries } = relationship;
  if (!source || !target || carries) return NEITHER;
  if (isCarrier(type)) return FORTH;
  if (type === 'Access') return accessType === 'read' ? BACK : accessType === 'write' ? FORTH : BOTH;
  const shares =
    (type === 'Assignment' || type === 'Realization' || type === 'Composition') &&
    !source.isTechnology &&
    !FRAMES.has(source.element.type) &&
    !STRATEGY.has(target.element.type);
  return shares ? BOTH : NEITHER;
}

/** A Flow from technology may also pass what is stored or held on that technology. */
export function passesHosted({
  relationship,
  giver,
  certain,
}: Pick<Transfer, 'relationship' | 'giver' | 'certain'>): boolean {
  return !certain && relationship.type === 'Flow' && giver?.isTechnology === true;
}

// Each element has a vertex for what it holds, and a second one that adds all that is on it.
const heldAt = (position: number): number => 2 * position;
const hostedAt = (position: number): number => 2 * position + 1;

function passedForth({ relationship, source: giver, from }: Link): number {
  return passesHosted({ relationship, giver, certain: false }) ? hostedAt(from) : heldAt(from);
}

/** To be read with `heldBy` and `transfersAlong`. */
export type Holdings = Masks;

export const holdingsOf: (drawing: Drawing) => Holdings = spreading({
  layers: 2,
  at: ({ position }, sketch) => sketch.connect(heldAt(position), hostedAt(position)),
  along(link, sketch) {
    const { from, to, target, products } = link;
    const taker = certainTaker(link);
    if (taker) sketch.seed(heldAt(taker.position), products);
    const directions = directionsOf(link);
    if (directions & FORTH) sketch.connect(passedForth(link), heldAt(to));
    if (directions & BACK) sketch.connect(heldAt(to), heldAt(from));
    if (!hosts(link)) return;
    if (target) sketch.connect(hostedAt(to), hostedAt(from));
    else sketch.seed(hostedAt(from), products);
  },
});

export function heldBy(holdings: Holdings, position: number): Mask {
  return holdings.get(heldAt(position)) ?? 0n;
}

/** The positions of the elements that hold or host other products in one than in the other. */
export function holdersDiffering(before: Holdings, after: Holdings): number[] {
  return before.differingFrom(after).map((vertex) => vertex >>> 1);
}

/** The positions of the elements that hold or host one of some products. */
export function holdersOrHostsOf(drawing: Drawing, products: Mask): Set<number> {
  const [holdings, found] = [holdingsOf(drawing), new Set<number>()];
  const visit = ({ from, to }: Link): void => {
    for (const end of [from, to]) if ((holdings.get(hostedAt(end)) ?? 0n) & products) found.add(end);
  };
  for (const bit of positionsIn(products)) drawing.linksWithProduct(bit).forEach(visit);
  for (const position of found) drawing.linksNear(position).forEach(visit);
  return found;
}

/** The products that some element holds or hosts in only one of them. */
export function productsDiffering(before: Holdings, after: Holdings): Mask {
  return before
    .differingFrom(after)
    .reduce((mask, at) => mask | ((before.get(at) ?? 0n) ^ (after.get(at) ?? 0n)), 0n);
}

/** At most two, since a relationship can pass products both ways. */
export function transfersAlong(link: Link, holdings: Holdings): Transfer[] {
  const known = certainTransferOf(link);
  if (known) return [known];
  const { slot, relationship, source, target } = link;
  const directions = directionsOf(link);
  const forth = directions & FORTH ? holdings.get(passedForth(link)) : 0n;
  const back = directions & BACK ? holdings.get(heldAt(link.to)) : 0n;
  const found: Transfer[] = [];
  if (forth && target)
    found.push({ slot, relationship, giver: source, taker: target, products: forth, certain: false });
  if (back && source)
    found.push({ slot, relationship, giver: target, taker: source, products: back, certain: false });
  return found;
}

/** In no particular order. */
export function allTransfers(drawing: Drawing): Transfer[] {
  const holdings = holdingsOf(drawing);
  return drawing.links.items().flatMap((link) => transfersAlong(link, holdings));
}

/** The products of a certain transfer, in the order written. Reading them off its mask would cost far more. */
export function productsNamedBy(model: Architecture, { relationship, giver }: Transfer): DataProduct[] {
  const { source, target, carries = [] } = relationship;
  const productOf = (id: string): DataProduct => model.dataProducts.get(id) as DataProduct;
  if (!giver) return [model.dataProducts.get(target) ?? productOf(source)];
  return carries.map(productOf).filter(({ lifecycle }) => lifecycle === 'live');
}

/** The products that an element holds, certainly or possibly. Anything but a live element holds none. */
export function productsHeldBy(model: Architecture, id: string): Mask {
  const drawing = drawingOf(model);
  return heldBy(holdingsOf(drawing), drawing.register.positions.find(id));
}
