// The way in to the architecture as it is drawn: elements, products and relationships in numbered lists.
import { editedKeys } from '../model/changed-keys.js';
import { layerOf } from '../model/lookup.js';
import { memoise } from '../model/memo.js';
import type { DataProduct, Element, Model, Relationship } from '../model/model.js';
import { compareText } from '../model/text.js';
import { Column } from './column.js';
import { differing, isMuch } from './following.js';
import { firstIn, type Mask, maskWhere, positionsIn, union } from './masks.js';
import { Register } from './register.js';

/** All that places and holdings depend on. */
export type Architecture = Pick<Model, (typeof KINDS_DRAWN)[number]>;
const KINDS_DRAWN = ['elements', 'relationships', 'dataProducts'] as const;

export interface DrawnElement {
  position: number;
  element: Element;
  isTechnology: boolean;
}

/** A relationship with all that it names. It is the same object for just as long as each of those entities is. */
export interface Link {
  slot: number;
  relationship: Relationship;
  /** The positions of its ends, whatever they are. */
  from: number;
  to: number;
  /** Each is undefined unless it is a live element. */
  source: DrawnElement | undefined;
  target: DrawnElement | undefined;
  via: DrawnElement | undefined;
  /** The live products that it carries between live elements, or the one that it joins to a live element. */
  products: Mask;
}

/** By their bit in a mask. It has each live product that a relationship names. */
export type Products = readonly (DataProduct | undefined)[];

type Edits = Record<keyof Architecture, readonly string[]>;

/** Its lists have gaps, and their order depends on the edits that led to it, so no answer may show that order. */
export class Drawing {
  /** The live ones, by position. */
  readonly elements: Column<DrawnElement>;
  readonly products: Products;
  /** By slot. */
  readonly links: Column<Link>;
  readonly model: Architecture;
  readonly register: Register;
  /** So many of the lowest bits are in order of id. */
  readonly #bitsInOrder: number;

  constructor(model: Architecture, start?: { earlier: Drawing; edits: Edits }) {
    const pen = new Pen(model, start?.earlier);
    if (start) pen.redraw(start.edits);
    else pen.drawAll();
    const hasSameProducts = start && differing(start.earlier.products, pen.products).length === 0;
    this.model = model;
    this.register = pen.register;
    this.elements = pen.elements;
    this.products = hasSameProducts ? start.earlier.products : pen.products;
    this.links = pen.links;
    this.#bitsInOrder = start ? start.earlier.#bitsInOrder : pen.products.length;
  }

  element(id: string): DrawnElement | undefined {
    return this.elements.get(this.register.positions.find(id));
  }

  link(id: string): Link | undefined {
    return this.links.get(this.register.slots.find(id));
  }

  /** All that name a position, in any way. Others may be among them, and some twice. */
  linksNear(position: number): Link[] {
    const links: Link[] = [];
    for (const slot of this.register.slotsNaming(position)) {
      const link = this.links.get(slot);
      if (link) links.push(link);
    }
    return links;
  }

  /** Those whose `products` have a bit. */
  linksWithProduct(bit: number): Link[] {
    const { positions, bits } = this.register;
    const mask = 1n << BigInt(bit);
    return [...new Set(this.linksNear(positions.find(bits.idOf(bit))))].filter(
      (link) => link.products & mask,
    );
  }

  /** Empty for a product that is not among its own. */
  maskOf(productId: string): Mask {
    const bit = this.register.bits.find(productId);
    return this.products[bit] ? 1n << BigInt(bit) : 0n;
  }

  productsWhere(test: (product: DataProduct) => boolean): Mask {
    return maskWhere(this.products, (product) => product !== undefined && test(product));
  }

  /** In order of the products' ids. */
  bitsIn(mask: Mask): number[] {
    const { bits } = this.register;
    const all = positionsIn(mask);
    if ((all.at(-1) ?? 0) < this.#bitsInOrder) return all;
    return all.sort((a, b) => compareText(bits.idOf(a), bits.idOf(b)));
  }

  /** In order of id. */
  productsIn(mask: Mask): DataProduct[] {
    return this.bitsIn(mask).map((bit) => this.products[bit] as DataProduct);
  }

  /** The first of those, in a mask that is not empty. */
  firstProductIn(mask: Mask): DataProduct {
    const inOrder = BigInt(this.#bitsInOrder);
    const candidates = ((mask >> inOrder) << inOrder) | (1n << BigInt(firstIn(mask)));
    return this.productsIn(candidates)[0] as DataProduct;
  }
}

/** Fills in the lists of a drawing, which start empty or as an earlier one's. */
class Pen {
  readonly register: Register;
  elements: Column<DrawnElement>;
  readonly products: (DataProduct | undefined)[];
  links: Column<Link>;
  readonly #model: Architecture;
  /** So that the links to a product share its mask. */
  readonly #masks = new Map<string, Mask>();

  constructor(model: Architecture, earlier?: Drawing) {
    this.#model = model;
    this.register = earlier?.register ?? new Register(model.elements.size, model.relationships.size);
    this.elements = earlier?.elements ?? Column.of([]);
    this.products = earlier?.products.slice() ?? [];
    this.links = earlier?.links ?? Column.of([]);
  }

  drawAll(): void {
    const { elements, relationships, dataProducts } = this.#model;
    const { positions, slots } = this.register;
    this.elements = Column.of(
      Array.from(elements.values(), (element) => drawnElement(positions.addNew(element.id), element)),
    );
    const named = new Set<string>();
    const note = (id: string): unknown => dataProducts.has(id) && named.add(id);
    for (const { source, target, carries } of relationships.values()) {
      note(source);
      note(target);
      carries?.forEach(note);
    }
    for (const id of [...named].sort(compareText)) this.#maskOf(id);
    this.links = Column.of(
      Array.from(relationships.values(), (each) => this.#linkOf(slots.addNew(each.id), each, true)),
    );
  }

  redraw(edits: Edits): void {
    const { elements, relationships, dataProducts } = this.#model;
    const { positions, slots, bits } = this.register;
    this.register.edits += sizeOf(edits);
    this.elements = this.elements.with(
      edits.elements.map((id) => [positions.add(id), drawnElement(positions.add(id), elements.get(id))]),
    );
    for (const id of edits.dataProducts) {
      const [bit, product] = [bits.find(id), dataProducts.get(id)];
      if (bit >= 0) this.products[bit] = product?.lifecycle === 'live' ? product : undefined;
    }
    const edited = new Set(edits.relationships.map((id) => slots.add(id)));
    const naming = [...edits.elements, ...edits.dataProducts].flatMap((id) =>
      this.register.slotsNaming(positions.find(id)),
    );
    this.links = this.links.with(
      [...new Set([...edited, ...naming])].map((slot) => {
        const relationship = relationships.get(slots.idOf(slot));
        return [slot, relationship && this.#linkOf(slot, relationship, edited.has(slot))];
      }),
    );
  }

  /** `isNew` says that the register may not know what the relationship names. */
  #linkOf(slot: number, relationship: Relationship, isNew: boolean): Link {
    const { register, elements } = this;
    const positionOf = (id: string): number =>
      isNew ? register.mention(id, slot) : register.positions.find(id);
    const from = positionOf(relationship.source);
    const to = positionOf(relationship.target);
    const via = relationship.via === undefined ? undefined : elements.get(positionOf(relationship.via));
    const source = elements.get(from);
    const target = elements.get(to);
    let products = 0n;
    if (relationship.carries) {
      for (const id of relationship.carries) {
        positionOf(id);
        if (source && target) products = union(products, this.#maskOf(id));
      }
    }
    if (!source !== !target) products = this.#maskOf(source ? relationship.target : relationship.source);
    return { slot, relationship, from, to, source, target, via, products };
  }

  #maskOf(id: string): Mask {
    let mask = this.#masks.get(id);
    if (mask === undefined) {
      const product = this.#model.dataProducts.get(id);
      if (product?.lifecycle !== 'live') return 0n;
      const bit = this.register.bits.add(id);
      this.products[bit] = product;
      mask = 1n << BigInt(bit);
      this.#masks.set(id, mask);
    }
    return mask;
  }
}

function drawnElement(position: number, element: Element | undefined): DrawnElement | undefined {
  if (element?.lifecycle !== 'live') return undefined;
  return { position, element, isTechnology: layerOf(element) === 'technology' };
}

/** Enough to compare two revisions. A server keeps more of them, and each drawing is nearly as large as its model. */
const DRAWINGS_KEPT = 2;
let recent: Drawing[] = [];

export function drawingOf({ elements, relationships, dataProducts }: Architecture): Drawing {
  const found =
    recent.find(
      ({ model }) =>
        model.elements === elements &&
        model.relationships === relationships &&
        model.dataProducts === dataProducts,
    ) ?? draw({ elements, relationships, dataProducts });
  if (found !== recent[0])
    recent = [found, ...recent.filter((each) => each !== found)].slice(0, DRAWINGS_KEPT);
  return found;
}

function draw(model: Architecture): Drawing {
  const size = model.elements.size + model.relationships.size;
  for (const earlier of recent) {
    const [elements, relationships, dataProducts] = KINDS_DRAWN.map((kind) =>
      editedKeys(earlier.model[kind], model[kind]),
    );
    const edits = elements && relationships && dataProducts && { elements, relationships, dataProducts };
    // Now and then a new register drops what the edits left behind.
    if (edits && !isMuch(earlier.register.edits + sizeOf(edits), size))
      return new Drawing(model, { earlier, edits });
  }
  return new Drawing(model);
}

function sizeOf(edits: Edits): number {
  return KINDS_DRAWN.reduce((sum, kind) => sum + edits[kind].length, 0);
}

/** Caches what follows from a drawing, for as long as that is kept. It is worked out afresh after any edit. */
export function perDrawing<Value>(build: (drawing: Drawing) => Value): (model: Architecture) => Value {
  const known = memoise(build);
  return (model) => known(drawingOf(model));
}
