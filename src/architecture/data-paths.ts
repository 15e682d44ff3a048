// The way that a product takes to an element. Holdings keep no paths, so each is worked out when it is asked for.
import { isDataObject } from '../model/element-types.js';
import { indexBy } from '../model/graph.js';
import { memoiseByValue } from '../model/memo.js';
import { type DataProduct, type Element, nameOf, type Relationship } from '../model/model.js';
import { compareText } from '../model/text.js';
import { type Architecture, type DrawnElement, drawingOf, perDrawing } from './drawing.js';
import { allTransfers, certainTransferOf, passesHosted, storageOn, type Transfer } from './holdings.js';
import { firstIn, type Mask } from './masks.js';
import { hostingOf } from './places.js';

export interface DataPath {
  dataProduct: DataProduct;
  /** Listed when first read: every relationship of a long chain can have a path, and words need only its ends. */
  readonly steps: PathStep[];
  trail: Trail;
}

/** An arrival at an element. */
export interface PathStep {
  element: Element;
  relationship: Relationship;
  /** Such as "read by". */
  verb: string;
  certain: boolean;
}

/** A path as its last step, which points back. Paths that begin alike share that part. */
interface Trail {
  /** Its bit in the drawing's masks. */
  product: number;
  length: number;
  step: PathStep;
  previous?: Trail;
  /** Of a long one, as much of its beginning as words show. */
  opening?: Trail;
}

/** Each search holds an entry for every element. */
const SEARCHES_KEPT = 8;
const SHOWN_AT_EACH_END = 5;

const ACCESS_VERBS = {
  read: 'read by',
  write: 'written by',
  'read-write': 'read and written by',
  access: 'accessed by',
};

function verbOf({ relationship, giver, taker: { element } }: Transfer): string {
  const { type, accessType = 'access', source } = relationship;
  const isBackward = source === element.id;
  if (type === 'Access' && giver) return isBackward ? 'read by' : 'written to';
  if (type === 'Access') return ACCESS_VERBS[accessType];
  if (type === 'Flow') return isBackward && !giver ? 'written by' : 'sent to';
  if (type === 'Serving' && (giver || !isBackward)) return 'served to';
  if (type === 'Triggering') return 'passed to';
  if (giver) return 'shared with';
  return isDataObject(element) ? 'kept as' : 'stored on';
}

function stepOf(transfer: Transfer): PathStep {
  const { relationship, taker, certain } = transfer;
  return { element: taker.element, relationship, verb: verbOf(transfer), certain };
}

/** So that the choice among equally short paths does not depend on how the files were arranged. */
function inOrder<Item extends { relationship: Relationship }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => compareText(a.relationship.id, b.relationship.id));
}

function extend(previous: Trail, step: PathStep): Trail {
  const length = previous.length + 1;
  const opening = previous.length > SHOWN_AT_EACH_END ? previous.opening : previous;
  return { product: previous.product, length, step, previous, opening };
}

/** A relationship that says what it carries is believed, even if nothing certain shows how its source came by that. */
function certainTrail(
  transfer: Transfer,
  product: number,
  trailTo: (giver: DrawnElement) => Trail | undefined,
): Trail {
  const { giver, relationship } = transfer;
  if (!giver) return { product, length: 1, step: stepOf(transfer) };
  const step = { element: giver.element, relationship, verb: 'held by', certain: true };
  return extend(trailTo(giver) ?? { product, length: 1, step }, stepOf(transfer));
}

/** For a product: its certain transfers, and the shortest trail to each element that they join to the product. */
const certainRoutes = perDrawing((drawing) =>
  memoiseByValue((product: number) => {
    const transfers = inOrder(
      drawing.linksWithProduct(product).flatMap((link) => certainTransferOf(link) ?? []),
    );
    const from = indexBy(transfers, ({ giver }) => [giver]);
    const arrivals = new Map<DrawnElement, Trail>();
    const trailTo = (giver: DrawnElement): Trail | undefined => arrivals.get(giver);
    const queue = transfers.filter(({ giver }) => !giver);
    for (const transfer of queue) {
      if (arrivals.has(transfer.taker)) continue;
      arrivals.set(transfer.taker, certainTrail(transfer, product, trailTo));
      for (const next of from(transfer.taker)) queue.push(next);
    }
    return { transfers, trailTo };
  }),
);

/** As in holdings, each element has a vertex for what it holds, and a second one for all that is on it. */
const graphOf = perDrawing((drawing) => {
  const { model } = drawing;
  const { length: count } = drawing.elements;
  const { ofElements, ofProducts } = hostingOf(model);
  const moves = Array.from({ length: 2 * count }, (): { to: number; step: PathStep }[] => []);
  for (const transfer of inOrder(allTransfers(drawing))) {
    const { giver, taker, certain } = transfer;
    if (certain || !giver) continue;
    const move = { to: taker.position, step: stepOf(transfer) };
    moves[giver.position]?.push(move);
    if (passesHosted(transfer)) moves[count + giver.position]?.push(move);
  }
  for (const { relationship, source, to } of inOrder(ofElements)) {
    const step = { element: source.element, relationship, verb: 'hosted on', certain: true };
    for (const from of [to, count + to]) moves[from]?.push({ to: count + source.position, step });
  }
  const storesOf = indexBy(inOrder(ofProducts), ({ products }) => [firstIn(products)]);
  const startsOf = memoiseByValue((product: number): [vertex: number, Trail][] => {
    const { transfers, trailTo } = certainRoutes(model)(product);
    const stores = storesOf(product).map(storageOn);
    const start =
      (offset: number) =>
      (transfer: Transfer): [number, Trail] => [
        offset + transfer.taker.position,
        certainTrail(transfer, product, trailTo),
      ];
    return [...transfers.map(start(0)), ...stores.map(start(count))];
  });
  return { moves, startsOf };
});

/** The shortest trail to each vertex from one of some products. Of equally short ones, a certain one is found first. */
const searches = perDrawing((drawing) =>
  memoiseByValue((digits: string): readonly (Trail | undefined)[] => {
    const { moves, startsOf } = graphOf(drawing.model);
    const trails = new Array<Trail | undefined>(moves.length).fill(undefined);
    const byLength: (number[] | undefined)[] = [];
    const isShorter = (vertex: number, length: number): boolean =>
      length < (trails[vertex]?.length ?? Infinity);
    const reach = (vertex: number, trail: Trail): void => {
      trails[vertex] = trail;
      byLength[trail.length] ??= [];
      byLength[trail.length]?.push(vertex);
    };
    for (const product of drawing.bitsIn(BigInt(`0x${digits}`)))
      for (const [vertex, trail] of startsOf(product))
        if (isShorter(vertex, trail.length)) reach(vertex, trail);
    for (const vertices of byLength) {
      for (const vertex of vertices ?? []) {
        const trail = trails[vertex] as Trail;
        for (const { to, step } of moves[vertex] ?? [])
          if (isShorter(to, trail.length + 1)) reach(to, extend(trail, step));
      }
    }
    return trails;
  }, SEARCHES_KEPT),
);

/** The last `most` steps of a trail. */
function stepsOf(end: Trail | undefined, most = Infinity): PathStep[] {
  const steps: PathStep[] = [];
  for (let trail = end; trail && steps.length < most; trail = trail.previous) steps.push(trail.step);
  return steps.reverse();
}

function shortestOf(model: Architecture, trails: readonly Trail[]): DataPath {
  const trail = trails.reduce((best, other) => (other.length < best.length ? other : best));
  let steps: PathStep[] | undefined;
  return {
    dataProduct: drawingOf(model).products[trail.product] as DataProduct,
    trail,
    get steps() {
      steps ??= stepsOf(trail);
      return steps;
    },
  };
}

/** The shortest path that ends with a transfer, from one of the `wanted` products. The transfer must bring one. */
export function pathThrough(model: Architecture, transfer: Transfer, wanted: Mask): DataPath {
  const { giver, certain, products } = transfer;
  if (certain || !giver) {
    const trailOf = (product: number): Trail =>
      certainTrail(transfer, product, (element) => certainRoutes(model)(product).trailTo(element));
    return shortestOf(
      model,
      drawingOf(model)
        .bitsIn(products & wanted)
        .map(trailOf),
    );
  }
  const trails = searches(model)(wanted.toString(16));
  const offsets = passesHosted(transfer) ? [0, drawingOf(model).elements.length] : [0];
  const before = offsets.flatMap((offset) => trails[offset + giver.position] ?? []);
  return shortestOf(
    model,
    before.map((trail) => extend(trail, stepOf(transfer))),
  );
}

/** The shortest path by which an element holds a product, if it does. A certain one goes before any that is not. */
export function pathToHolder(model: Architecture, elementId: string, product: Mask): DataPath | undefined {
  const drawing = drawingOf(model);
  const element = drawing.element(elementId);
  if (!element || product === 0n) return undefined;
  const certain = drawing
    .linksNear(element.position)
    .flatMap((link) => certainTransferOf(link) ?? [])
    .filter(({ taker, products }) => taker === element && products & product);
  const trails =
    certain.length > 0
      ? inOrder(certain).map((transfer) => pathThrough(model, transfer, product).trail)
      : [searches(model)(product.toString(16))[element.position] ?? []].flat();
  return trails.length > 0 ? shortestOf(model, trails) : undefined;
}

/** `Customer 360 → read by CRM → possibly sent to Broker`. The middle of a long path is left out. */
export function pathInWords({ dataProduct, trail }: DataPath): string {
  const inWords = ({ certain, verb, element }: PathStep): string =>
    `${certain ? '' : 'possibly '}${verb} ${nameOf(element)}`;
  const between = trail.length - 2 * SHOWN_AT_EACH_END;
  const parts =
    between > 1
      ? [
          ...stepsOf(trail.opening).map(inWords),
          `${between} more steps`,
          ...stepsOf(trail, SHOWN_AT_EACH_END).map(inWords),
        ]
      : stepsOf(trail).map(inWords);
  return [nameOf(dataProduct), ...parts].join(' → ');
}
