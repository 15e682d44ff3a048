// What hosts what, and so where each element runs and each product is stored.
import { isJunction } from '../model/element-types.js';
import { indexBy, reachable } from '../model/graph.js';
import { memoise, memoiseByValue } from '../model/memo.js';
import type { Element } from '../model/model.js';
import { compareText } from '../model/text.js';
import {
  type Architecture,
  type Drawing,
  type DrawnElement,
  drawingOf,
  type Link,
  perDrawing,
} from './drawing.js';
import { isMuch } from './following.js';
import { type Mask, positionsIn } from './masks.js';
import { Numbering, type Register } from './register.js';
import { spreading } from './spreading.js';

/** A jurisdiction, or undefined for technology that does not say where it is. */
export type Place = string | undefined;

/** Its target is a live element, or else the product in `products`. */
export type Hosting = Link & { source: DrawnElement };

export function hosts(link: Link): link is Hosting {
  const { relationship, source, target, products } = link;
  if (!source || (!target && products === 0n) || relationship.carries?.length === 0) return false;
  const { type } = source.element;
  const isPlaced = target?.element.jurisdiction !== undefined;
  switch (relationship.type) {
    case 'Assignment':
    case 'Realization':
      return true;
    case 'Serving':
      return source.isTechnology || isJunction(type);
    case 'Composition':
      return !isPlaced;
    case 'Aggregation':
      return !isPlaced && (type === 'Location' || type === 'Grouping' || isJunction(type));
    default:
      return false;
  }
}

/** The relationships that host an element, and those that host a product, in the order of the model. */
export const hostingOf = perDrawing((drawing) => {
  const all = Array.from(drawing.model.relationships.keys(), (id) => drawing.link(id) as Link).filter(hosts);
  return { ofElements: all.filter(({ target }) => target), ofProducts: all.filter(({ target }) => !target) };
});

/** The elements that directly host what is at a position. */
function hostsAt(drawing: Drawing, position: number): DrawnElement[] {
  const found: DrawnElement[] = [];
  for (const link of drawing.linksNear(position))
    if (link.to === position && hosts(link)) found.push(link.source);
  return found;
}

function hasOwnPlace(drawing: Drawing, { element, isTechnology, position }: DrawnElement): boolean {
  return element.jurisdiction !== undefined || (isTechnology && hostsAt(drawing, position).length === 0);
}

/** No id is empty. */
const ABSENT = '';

/** Sets of places as masks, and back. */
const placeMasksOn = memoise((_: Register) => {
  const bits = new Numbering();
  const lists = memoiseByValue((key: number | string): readonly Place[] => {
    const ids = positionsIn(BigInt(key)).map((bit) => bits.idOf(bit));
    return [
      ...ids.filter((id) => id !== ABSENT).sort(compareText),
      ...(ids.includes(ABSENT) ? [undefined] : []),
    ];
  });
  return {
    maskOf: memoiseByValue((place: Place) => 1n << BigInt(bits.add(place ?? ABSENT))),
    // A map tells large masks apart slowly, since it hashes only their lowest bits.
    listOf: (mask: Mask = 0n) => lists(mask < 0x4000_0000n ? Number(mask) : `0x${mask.toString(16)}`),
  };
});

/** By position. Two drawings with one register have equal masks just where they have equal places. */
export const placeMasksOf = spreading({
  layers: 1,
  at(drawn, sketch, drawing) {
    if (hasOwnPlace(drawing, drawn))
      sketch.seed(drawn.position, placeMasksOn(drawing.register).maskOf(drawn.element.jurisdiction));
  },
  along(link, sketch) {
    if (link.target && hosts(link)) sketch.connect(link.from, link.to);
  },
});

/** The places of whatever is at a position, in order of id with the absent one last. Equal lists are one object. */
export function placesIn(drawing: Drawing): (position: number) => readonly Place[] {
  const [masks, { listOf }] = [placeMasksOf(drawing), placeMasksOn(drawing.register)];
  return (position) =>
    drawing.elements.get(position)
      ? listOf(masks.get(position))
      : listOf(
          hostsAt(drawing, position).reduce((mask, host) => mask | (masks.get(host.position) ?? 0n), 0n),
        );
}

/** The same of an element or a product. */
export function placesOf(model: Architecture, componentId: string): readonly Place[] {
  const drawing = drawingOf(model);
  return placesIn(drawing)(drawing.register.positions.find(componentId));
}

/** The elements that host a component, through any number of steps, nearest first. */
export function hostsOf(model: Architecture, componentId: string): Element[] {
  const drawing = drawingOf(model);
  const ids = reachable(componentId, (id) =>
    hostsAt(drawing, drawing.register.positions.find(id))
      .map(({ element }) => element.id)
      .sort(compareText),
  );
  return [...ids].slice(1).flatMap((id) => model.elements.get(id) ?? []);
}

/** For a place, the nearest element that gives it to each of some elements. Their hosts must be among them. */
function originsAmong(drawing: Drawing, among: readonly DrawnElement[]) {
  const guestsOf = indexBy(among, ({ position }) => hostsAt(drawing, position));
  const givers = among.filter((drawn) => hasOwnPlace(drawing, drawn));
  return memoiseByValue((place: Place) => {
    const ofPlace = givers
      .filter(({ element }) => element.jurisdiction === place)
      .sort((a, b) => compareText(a.element.id, b.element.id));
    const origins = new Map(ofPlace.map((drawn) => [drawn, drawn.element]));
    for (const [host, origin] of origins)
      for (const guest of guestsOf(host)) if (!origins.has(guest)) origins.set(guest, origin);
    return origins;
  });
}

/** A few elements are answered from their own hosts. Then one search answers for all, however deep the hosting. */
const originsFor = perDrawing((drawing) => {
  let ofAll: ReturnType<typeof originsAmong> | undefined;
  let steps = 0;
  return memoiseByValue((drawn: DrawnElement) => {
    if (isMuch(steps, drawing.elements.length)) {
      ofAll ??= originsAmong(drawing, drawing.elements.items());
      return ofAll;
    }
    const among = new Set([drawn]);
    for (const { position } of among) for (const host of hostsAt(drawing, position)) among.add(host);
    steps += among.size;
    return originsAmong(drawing, [...among]);
  }, 1000);
});

/** The element to correct, if one of an element's places is absent or too broad: itself, or the host that gives it. */
export function originOfPlace(model: Architecture, element: Element, place: Place): Element {
  const drawn = drawingOf(model).element(element.id);
  return (drawn && originsFor(model)(drawn)(place).get(drawn)) ?? element;
}
