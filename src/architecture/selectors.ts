// Selectors: tests of one component, for `every` predicates, views and queries.
import { hierarchyOf } from '../model/hierarchy.js';
import { type Component, componentOf, isDataProduct, layerOf, typeOf } from '../model/lookup.js';
import { memoiseByValue } from '../model/memo.js';
import type { DataProduct, Model } from '../model/model.js';
import { boundsOf, type Links, type Selector } from '../model/schema/selectors.js';
import { isMapping } from '../model/schema/values.js';
import { indexConditions, isWithin } from '../policy/conditions.js';
import { type Drawing, drawingOf } from './drawing.js';
import { isMuch } from './following.js';
import { heldBy, holdingsOf } from './holdings.js';
import type { Mask } from './masks.js';
import { type Place, placesIn } from './places.js';

type Test = (component: Component) => boolean;

const oneOf =
  (read: (component: Component) => string | undefined) =>
  (listed: readonly string[]): Test => {
    const values = new Set<string | undefined>(listed);
    return (component) => values.has(read(component));
  };

const ofProduct =
  (test: (product: DataProduct) => boolean): Test =>
  (component) =>
    isDataProduct(component) && test(component);

const TESTS: { [Key in keyof Required<Selector>]: (value: Required<Selector>[Key], model: Model) => Test } = {
  id: oneOf(({ id }) => id),
  type: oneOf(typeOf),
  layer: oneOf(layerOf),
  domain: oneOf(({ domain }) => domain),
  lifecycle: oneOf(({ lifecycle }) => lifecycle),
  tag: (listed) => (component) => component.tags.some((tag) => listed.includes(tag)),
  has: (names) => (component) => names.every((name) => !isBlank(valueNamed(component, name))),
  properties: (wanted) => (component) =>
    Object.entries(wanted).every(([key, listed]) =>
      [own(component.properties, key)]
        .flat()
        .some((value) => value != null && typeof value !== 'object' && listed.includes(String(value))),
    ),
  personalData: (listed) => ofProduct(({ personalData }) => listed.includes(personalData)),
  sensitivity: (listed) =>
    ofProduct(({ fields }) => fields.some(({ sensitivity = 'restricted' }) => listed.includes(sensitivity))),
  dataCategory(dataCategory, model) {
    const index = indexConditions(model, [{ conditions: { dataCategory }, absentHolds: true }]);
    return ofProduct((product) => index.dataProduct(product)[0] !== 0);
  },
  place(listed, model) {
    const drawing = drawingOf(model);
    const placesAt = placesIn(drawing);
    const terms = hierarchyOf(model.jurisdictions);
    const areListed = memoiseByValue(
      (places: readonly Place[]) =>
        places.length > 0 && places.every((place) => isWithin({ absentHolds: false }, listed, terms, place)),
    );
    return ({ id }) => areListed(placesAt(drawing.register.positions.find(id)));
  },
  holds(selector, model) {
    const drawing = drawingOf(model);
    const [holdings, isWanted] = [holdingsOf(drawing), testOf(model, selector)];
    let wanted: Mask | undefined;
    return ({ id }) => {
      const held = heldBy(holdings, drawing.register.positions.find(id));
      if (held === 0n) return false;
      wanted ??= drawing.productsWhere(isWanted);
      return (held & wanted) !== 0n;
    };
  },
  outgoing: (links, model) => linksTest(model, links, 'to'),
  incoming: (links, model) => linksTest(model, links, 'from'),
  not(selector, model) {
    const test = testOf(model, selector);
    return (component) => !test(component);
  },
  anyOf(selectors, model) {
    const tests = selectors.map((selector) => testOf(model, selector));
    return (component) => tests.some((test) => test(component));
  },
  allOf(selectors, model) {
    const tests = selectors.map((selector) => testOf(model, selector));
    return (component) => tests.every((test) => test(component));
  },
};

const KEYS = Object.keys(TESTS) as (keyof Selector)[];

/** Takes components of any lifecycle. */
export function testOf(model: Model, selector: Selector): Test {
  const tests = KEYS.filter((key) => selector[key] !== undefined).map((key) =>
    TESTS[key](selector[key] as never, model),
  );
  return (component) => {
    for (const test of tests) if (!test(component)) return false;
    return true;
  };
}

/** Picks components. Only live ones pass, unless the selector has a `lifecycle` key of its own. */
export function selecting(model: Model, selector: Selector): Test {
  return testOf(model, { lifecycle: ['live'], ...selector });
}

/** Gives the first part of a selector that a component fails, or undefined if it passes. */
export function failedPartOf(
  model: Model,
  selector: Selector,
): (component: Component) => Selector | undefined {
  const parts = partsOf(selector).map((part) => ({ part, test: testOf(model, part) }));
  return (component) => parts.find(({ test }) => !test(component))?.part;
}

/** The smallest selectors that must all hold for this one to. */
export function partsOf(selector: Selector): Selector[] {
  const { has = [], properties = {}, allOf = [] } = selector;
  return KEYS.flatMap((key): Selector[] => {
    if (key === 'has') return has.map((name) => ({ has: [name] }));
    if (key === 'allOf') return allOf.flatMap(partsOf);
    if (key === 'properties')
      return Object.entries(properties).map(([name, values]) => ({ properties: { [name]: values } }));
    return selector[key] === undefined ? [] : [{ [key]: selector[key] }];
  });
}

/** One end of a link. */
export type End = 'from' | 'to';

export function opposite(end: End): End {
  return end === 'to' ? 'from' : 'to';
}

/** Of any lifecycle. */
export function componentAt(drawing: Drawing, position: number): Component | undefined {
  return (
    drawing.elements.get(position)?.element ??
    componentOf(drawing.model, drawing.register.positions.idOf(position))
  );
}

/** The positions of the components at one `end` of the relationships of a listed type whose other end is at a position. */
export function across(
  drawing: Drawing,
  { type: types = [] }: Links,
  end: End,
): (position: number) => number[] {
  const near = opposite(end);
  return (position) => {
    const found: number[] = [];
    for (const link of drawing.linksNear(position)) {
      const isListed = types.length === 0 || types.includes(link.relationship.type);
      if (isListed && link[near] === position && componentAt(drawing, link[end])) found.push(link[end]);
    }
    return found;
  };
}

const [UNTESTED, FAILS, PASSES] = [0, 1, 2];

function linksTest(model: Model, links: Links, farEnd: End): Test {
  const { atLeast, atMost } = boundsOf(links);
  const drawing = drawingOf(model);
  const { positions } = drawing.register;
  const isOther = selecting(model, links.other ?? {});
  // Remembered, or each level of nesting would multiply the work.
  const tested = new Uint8Array(positions.ids.length);
  const counts = (position: number): boolean => {
    if (tested[position] === UNTESTED) {
      const component = componentAt(drawing, position);
      tested[position] = component && isOther(component) ? PASSES : FAILS;
    }
    return tested[position] === PASSES;
  };
  if (links.transitive) {
    const leads = leadsTo(drawing, links, farEnd, counts);
    return ({ id }) => leads(positions.find(id)) === atLeast > 0;
  }
  const forth = across(drawing, links, farEnd);
  return ({ id }) => {
    const { size } = new Set(forth(positions.find(id)).filter(counts));
    return atLeast <= size && size <= atMost;
  };
}

/** A few components are answered by a search from each. Then one search back from all that count answers for all. */
function leadsTo(
  drawing: Drawing,
  links: Links,
  farEnd: End,
  counts: (position: number) => boolean,
): (position: number) => boolean {
  const { length } = drawing.register.positions.ids;
  const [forth, back] = [across(drawing, links, farEnd), across(drawing, links, opposite(farEnd))];
  let steps = 0;
  const searchFrom = (start: number): boolean | undefined => {
    const reached = new Set([start]);
    for (const position of reached) {
      const next = forth(position);
      steps += 1 + next.length;
      if (isMuch(2 * steps, length)) return undefined;
      if (next.some(counts)) return true;
      for (const far of next) reached.add(far);
    }
    return false;
  };
  const searchBack = (): Uint8Array => {
    const leads = new Uint8Array(length);
    const queue = Array.from(leads.keys()).filter(counts);
    for (const position of queue) {
      for (const far of back(position)) {
        if (!leads[far]) queue.push(far);
        leads[far] = 1;
      }
    }
    return leads;
  };
  let ofAll: Uint8Array | undefined;
  return (position) => {
    const found = ofAll ? undefined : searchFrom(position);
    if (found !== undefined) return found;
    ofAll ??= searchBack();
    return ofAll[position] === 1;
  };
}

function valueNamed(component: Component, name: string): unknown {
  const [, property] = /^properties\.(.+)/s.exec(name) ?? [];
  if (property !== undefined) return own(component.properties, property);
  // An element that says `enforcementPoint: false` has none.
  const value = own(component, name);
  return value === false ? undefined : value;
}

function own(mapping: Record<string, unknown> | undefined, key: string): unknown {
  return mapping && Object.hasOwn(mapping, key) ? mapping[key] : undefined;
}

function isBlank(value: unknown): boolean {
  if (Array.isArray(value) || isMapping(value)) return Object.values(value).every(isBlank);
  return value == null || String(value).trim() === '';
}
