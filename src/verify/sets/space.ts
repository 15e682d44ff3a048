import type { Model } from '../../model/model.js';
import { compareText } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { ACTIONS, type Action } from '../../model/vocabulary.js';
import { compileRules } from '../../policy/rules.js';
import type { Witness } from '../verdict.js';
import type { Budget } from './budget.js';
import { type Dimension, dimension, type Timeline, timeline } from './dimension.js';
import type { Formula } from './formula.js';
import { type Box, search } from './search.js';

/** Every request that one or more models can be asked, now or later. */
export interface Space {
  role: Dimension<string>;
  actorDomain: Dimension<string>;
  purpose: Dimension<string>;
  action: Dimension<Action>;
  jurisdiction: Dimension<string | undefined>;
  /** Now, then the first instant of each later stretch of time in which the rules stay the same. */
  time: Timeline;
  attributes: ReadonlyMap<string, Dimension<string | undefined>>;
  slices: readonly Slice[];
}

/** The requests for some products with one owner. Within it `crossDomain` is a condition on the actor's domain alone. */
export interface Slice {
  product: Dimension<string>;
  always: Box;
  now: Box;
}

export type When = 'now' | 'always';

/** A request of a slice, in a form that does not depend on how time is divided. */
export interface Point {
  /** Its time is always the first. */
  box: Box;
  /** Left out, the first instant of the space. */
  at?: Instant;
}

/** Keeps masks short, so that a step costs about the same in a model of any size. */
const SLICE_SIZE = 1024;

interface Extent {
  /** Left out, all of them. */
  dataProducts?: readonly string[];
  /** More instants at which a stretch of time begins. */
  instants?: readonly Instant[];
}

export function spaceOf(models: readonly Model[], now: Instant, extent: Extent = {}): Space {
  const union = (idsIn: (model: Model) => Iterable<string>): string[] =>
    [...new Set(models.flatMap((model) => [...idsIn(model)]))].sort(compareText);
  const boundaries = [
    ...models.flatMap((model) => compileRules(model).boundaries),
    ...(extent.instants ?? []),
  ];
  const later = [...new Set(boundaries)].filter((instant) => instant > now && instant < Infinity);

  const time = timeline(0, [now, ...later.sort((a, b) => a - b)]);
  const wholes = [time.whole];
  const add = <Value>(values: readonly Value[]): Dimension<Value> => {
    const added = dimension(wholes.length, values);
    wholes.push(added.whole);
    return added;
  };
  const shared = {
    time,
    role: add(union((model) => model.roles.keys())),
    actorDomain: add(union((model) => model.domains.keys())),
    purpose: add(union((model) => model.purposes.keys())),
    action: add(ACTIONS),
    jurisdiction: add([undefined, ...union((model) => model.jurisdictions.keys())]),
    attributes: new Map(
      union((model) => model.attributes.keys()).map((id) => [
        id,
        add([undefined, ...union((model) => model.attributes.get(id)?.values ?? [])]),
      ]),
    ),
  };
  const products = extent.dataProducts ?? union((model) => model.dataProducts.keys());
  const slices = byOwner(models, products).map((ids): Slice => {
    const product = dimension(wholes.length, ids);
    const always = [...wholes, product.whole];
    return { product, always, now: always.with(shared.time.index, 1n) };
  });
  return { ...shared, slices };
}

function byOwner(models: readonly Model[], products: readonly string[]): string[][] {
  const groups: string[][] = [];
  const filling = new Map<string, string[]>();
  for (const id of products) {
    const owners = JSON.stringify(models.map((model) => model.dataProducts.get(id)?.domain));
    const group = filling.get(owners);
    if (group && group.length < SLICE_SIZE) {
      group.push(id);
    } else {
      const started = [id];
      groups.push(started);
      filling.set(owners, started);
    }
  }
  return groups;
}

export function witnessAt(space: Space, slice: Slice, point: Box): Witness {
  const jurisdiction = space.jurisdiction.valueAt(point);
  return {
    role: space.role.valueAt(point),
    actorDomain: space.actorDomain.valueAt(point),
    dataProduct: slice.product.valueAt(point),
    purpose: space.purpose.valueAt(point),
    action: space.action.valueAt(point),
    ...(jurisdiction !== undefined && { jurisdiction }),
    attributes: [...space.attributes].flatMap(([id, attribute]) => {
      const value = attribute.valueAt(point);
      return value === undefined ? [] : { id, value };
    }),
    at: space.time.valueAt(point),
  };
}

/** A request in a set, made now if there is one, or else later. */
export function witnessIn(
  space: Space,
  slice: Slice,
  set: Formula,
  box: Box,
  budget: Budget,
): Witness | undefined {
  const point = search(set, box, budget);
  if (!point) return undefined;
  const current = point[space.time.index] === 1n ? point : search(set, slice.now, budget);
  return witnessAt(space, slice, current ?? point);
}

/** The same for a set that is given slice by slice. */
export function findWitness(
  space: Space,
  setIn: (slice: Slice) => Formula,
  when: When,
  budget: Budget,
): Witness | undefined {
  return earliestWitness(
    space,
    (slice, time) => pointAt(space, search(setIn(slice), slice[time], budget)),
    when,
  );
}

/** The same, given a way to search each slice. */
export function earliestWitness(
  space: Space,
  find: (slice: Slice, when: When) => Point | undefined,
  when: When,
  slices = space.slices,
): Witness | undefined {
  let later: Witness | undefined;
  for (const slice of slices) {
    const point = find(slice, later ? 'now' : when);
    if (!point) continue;
    const current = point.at === undefined ? point : find(slice, 'now');
    if (current) return witnessOfPoint(space, slice, current);
    later = witnessOfPoint(space, slice, point);
  }
  return later;
}

export function pointAt({ time }: Space, box: Box | undefined): Point | undefined {
  if (!box || box[time.index] === 1n) return box && { box };
  return { box: box.with(time.index, 1n), at: time.valueAt(box) };
}

export function boxOf({ time }: Space, { box, at }: Point): Box {
  return at === undefined ? box : box.with(time.index, time.during(at, at));
}

export function witnessOfPoint(space: Space, slice: Slice, { box, at }: Point): Witness {
  const witness = witnessAt(space, slice, box);
  return at === undefined ? witness : { ...witness, at };
}
