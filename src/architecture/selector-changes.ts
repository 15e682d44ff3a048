// Which components a selector may judge otherwise after an edit.
import { changedKeys } from '../model/changed-keys.js';
import type { Model } from '../model/model.js';
import type { Links, Selector } from '../model/schema/selectors.js';
import type { Drawing } from './drawing.js';
import { isMuch } from './following.js';
import { holdersDiffering, holdersOrHostsOf, holdingsOf } from './holdings.js';
import { placeMasksOf } from './places.js';
import { across, componentAt, type End, opposite, selecting, testOf } from './selectors.js';

/** Two drawings with one register, and their models, which have the same terms. */
export type Sides = readonly [before: Side, after: Side];

export interface Side {
  model: Model;
  drawing: Drawing;
}

/** Gives positions. It need not give those of components that were edited themselves. */
type Reach<Value> = (value: Value, sides: Sides) => Iterable<number>;

const ownKeysOnly = (): [] => [];

/** How far beyond the component each key looks. A new key of selectors does not compile until it is here. */
const REACH: { [Key in keyof Required<Selector>]: Reach<Required<Selector>[Key]> } = {
  id: ownKeysOnly,
  type: ownKeysOnly,
  layer: ownKeysOnly,
  domain: ownKeysOnly,
  lifecycle: ownKeysOnly,
  tag: ownKeysOnly,
  has: ownKeysOnly,
  properties: ownKeysOnly,
  personalData: ownKeysOnly,
  sensitivity: ownKeysOnly,
  dataCategory: ownKeysOnly,
  *place(_, [{ drawing: before }, { drawing: after }]) {
    const moved = placeMasksOf(before).differingFrom(placeMasksOf(after));
    yield* moved;
    // A product has the places of its hosts.
    for (const position of moved) for (const { to } of after.linksNear(position)) yield to;
    for (const slot of before.links.differingFrom(after.links))
      for (const link of [before.links.get(slot), after.links.get(slot)]) if (link) yield link.to;
  },
  *holds(selector, sides) {
    const [{ drawing: before }, { drawing: after }] = sides;
    yield* holdersDiffering(holdingsOf(before), holdingsOf(after));
    const { positions } = after.register;
    const judged = judgedOtherwise(selector, sides, testOf);
    const products = judged.reduce((mask, position) => mask | after.maskOf(positions.idOf(position)), 0n);
    yield* holdersOrHostsOf(after, products);
  },
  outgoing: (links, sides) => reachOfLinks(links, sides, 'to'),
  incoming: (links, sides) => reachOfLinks(links, sides, 'from'),
  not: reachOf,
  anyOf: (selectors, sides) => selectors.flatMap((selector) => reachOf(selector, sides)),
  allOf: (selectors, sides) => selectors.flatMap((selector) => reachOf(selector, sides)),
};

function reachOf(selector: Selector, sides: Sides): number[] {
  return (Object.keys(REACH) as (keyof Selector)[]).flatMap((key) =>
    selector[key] === undefined ? [] : [...REACH[key](selector[key] as never, sides)],
  );
}

/** The ids of the components that were added, deleted or edited. */
function editedIn([{ model: before }, { model: after }]: Sides): string[] {
  return [
    ...changedKeys(before.elements, after.elements),
    ...changedKeys(before.dataProducts, after.dataProducts),
  ];
}

/** The ids of all components that may pass in one model and not in the other. */
export function suspectsOf(selector: Selector, sides: Sides): Set<string> {
  const { positions } = sides[1].drawing.register;
  return new Set([
    ...editedIn(sides),
    ...reachOf(selector, sides).map((position) => positions.idOf(position)),
  ]);
}

/** The positions of those that do, as far as they have one. If there are many suspects, of all of those. */
function judgedOtherwise(selector: Selector, sides: Sides, testFor: typeof testOf): number[] {
  const { positions } = sides[1].drawing.register;
  const suspects = [...suspectsOf(selector, sides)]
    .map((id) => positions.find(id))
    .filter((each) => each >= 0);
  if (suspects.length === 0 || isMuch(suspects.length, positions.ids.length)) return suspects;
  const tests = sides.map(({ model }) => testFor(model, selector));
  return suspects.filter((position) => {
    const [was, is] = sides.map(({ drawing }, side) => {
      const component = componentAt(drawing, position);
      return component !== undefined && tests[side]?.(component);
    });
    return was !== is;
  });
}

function reachOfLinks(links: Links, sides: Sides, farEnd: End): Iterable<number> {
  const [{ drawing: before }, { drawing: after }] = sides;
  const nearEnd = opposite(farEnd);
  const isListed = (type: string): boolean => !links.type?.length || links.type.some((each) => each === type);
  const found = new Set<number>();
  for (const slot of before.links.differingFrom(after.links)) {
    const [was, is] = [before, after].map((drawing) => {
      const link = drawing.links.get(slot);
      const joins = link && componentAt(drawing, link.from) && componentAt(drawing, link.to);
      return joins && isListed(link.relationship.type) ? link : undefined;
    });
    if (was?.from !== is?.from || was?.to !== is?.to)
      for (const link of [was, is]) if (link) found.add(link[nearEnd]);
  }
  const back = across(after, links, nearEnd);
  for (const far of judgedOtherwise(links.other ?? {}, sides, selecting))
    for (const near of back(far)) found.add(near);
  if (links.transitive) for (const far of found) for (const near of back(far)) found.add(near);
  return found;
}
