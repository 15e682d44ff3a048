import { memoiseByValue } from '../../model/memo.js';
import type { DataProduct } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import type { ReferenceSets } from '../reference/sets.js';
import { lastDayOf } from '../reference/terms.js';
import { type Budget, spend } from '../sets/budget.js';
import type { Box } from '../sets/search.js';
import { type Point, type Slice, witnessOfPoint } from '../sets/space.js';
import type { Witness } from '../verdict.js';
import { fieldKinds, kindsOf, productKind, purposeKinds, TIME_KINDS, type TimeKind } from './kinds.js';
import { LAPSING, OBSTRUCTED, type Outcome, outcomeSearch, PERMITTED } from './policy-outcomes.js';

/** A product and some purposes, as masks. */
interface Place {
  product: bigint;
  purposes: bigint;
  lastDay: Instant;
}

/** The situations that differ only in their action and outcome, with where in a slice to look for them. */
interface Setting {
  name: string;
  /** A mask too, but a number, since so many are compared. */
  actions: number;
  roles: bigint;
  time: TimeKind;
  outcomes: readonly Outcome[];
  places: readonly Place[];
}

type Find = (box: Box) => Point | undefined;

const EVERY = [PERMITTED, ...OBSTRUCTED, ...LAPSING];
/** A permit can only lapse under a running task, and none runs past retention. */
const PAST_RETENTION = [PERMITTED, ...OBSTRUCTED];

export interface Situations {
  /**
   * One request for each situation that no slice asked about before gave rise to: each combination of an action,
   * a kind of product, a kind of purpose, a side of the end of retention, and an outcome of the policies. The
   * search is exact, so a situation that is left out cannot occur.
   */
  newIn(slice: Slice): Witness[];
  /** A request that the policies permit for each product, with each kind of purpose that it allows. */
  usesIn(slice: Slice): Witness[];
}

export function situationsOf(reference: ReferenceSets, budget: Budget): Situations {
  const { space, memory, names } = reference;
  const { action, purpose, role, time } = space;
  const uses = Number(action.mask((each) => each !== 'delete'));
  const searching = outcomeSearch(reference, budget);
  const actionOf = ({ box }: Point): number => Number(box[action.index]);
  const planOf = (slice: Slice): Plan =>
    memory.piece([names.of(slice).content, 'plan'], budget, () => planFor(reference, slice, budget));
  const boxAt = (slice: Slice, place: Place, when: TimeKind, roles: bigint, actions: number): Box =>
    slice.always
      .with(slice.product.index, place.product)
      .with(purpose.index, place.purposes)
      .with(time.index, time.during(...TIME_KINDS[when](place.lastDay)))
      .with(role.index, roles)
      .with(action.index, BigInt(actions));

  /** For each setting, its outcomes, each with a mask of the actions with which it has not been found. */
  const open = new Map<string, { outcome: Outcome; missing: number }[]>();
  return {
    newIn(slice) {
      const seek = <Value>(outcome: Outcome, actions: number, name: string, work: (find: Find) => Value) =>
        searching({ slice, outcome, isDelete: (actions & uses) === 0 }, `${name} ${actions}`, work);
      const occurring = memoiseByValue((_: Outcome): boolean[] => []);
      const mayOccur = (outcome: Outcome, actions: number): boolean =>
        (occurring(outcome)[actions] ??= !!seek(
          outcome,
          actions,
          'anywhere',
          (find) => !!find(slice.always.with(action.index, BigInt(actions))),
        ));

      const found: Witness[] = [];
      for (const { name, actions, roles, time: when, outcomes, places } of planOf(slice).settings) {
        const sought = open.get(name) ?? outcomes.map((outcome) => ({ outcome, missing: actions }));
        open.set(name, sought);
        for (const each of sought) {
          if (each.missing === 0 || !mayOccur(each.outcome, each.missing)) continue;
          const points = seek(each.outcome, each.missing, name, (find) => {
            const points: Point[] = [];
            let left = each.missing;
            for (const place of places) {
              while (left !== 0) {
                const point = find(boxAt(slice, place, when, roles, left));
                if (!point) break;
                points.push(point);
                left ^= actionOf(point);
              }
            }
            return points;
          });
          for (const point of points ?? []) {
            each.missing ^= actionOf(point);
            found.push(witnessOfPoint(space, slice, point));
          }
        }
      }
      return found;
    },
    usesIn: (slice) =>
      planOf(slice).uses.flatMap((place, position) => {
        const point = searching({ slice, outcome: PERMITTED, isDelete: false }, `place ${position}`, (find) =>
          find(boxAt(slice, place, 'kept', role.whole, uses)),
        );
        return point ? witnessOfPoint(space, slice, point) : [];
      }),
  };
}

/** What to look for in a slice, whatever the rules are. */
interface Plan {
  settings: readonly Setting[];
  uses: readonly Place[];
}

function planFor({ compiled: { model, space } }: ReferenceSets, slice: Slice, budget: Budget): Plan {
  const { action, purpose, role } = space;
  const clearances = kindsOf(role, (id) => model.roles.get(id)?.clearance ?? 'public');
  const deletes = Number(action.mask((each) => each === 'delete'));
  const granting = {
    actions: Number(action.whole) ^ deletes,
    roles: role.whole,
    time: 'kept',
    outcomes: [PERMITTED],
  } as const;
  const settings = new Map<string, Setting & { places: Place[] }>();
  const add = (name: string, place: Place, setting: Partial<Setting> = {}): void => {
    if (!settings.get(name)?.places.push(place))
      settings.set(name, { ...granting, ...setting, name, places: [place] });
  };
  const uses: Place[] = [];

  for (const [position, id] of slice.product.values.entries()) {
    spend(budget, purpose.values.length);
    const product = model.dataProducts.get(id) as DataProduct;
    const kind = productKind(model, product);
    const lastDay = lastDayOf(product);
    const placeOf = (purposes: bigint): Place => ({ product: 1n << BigInt(position), purposes, lastDay });
    const { every, allowed, bases } = purposeKinds(model, purpose, product);
    add(`delete ${kind}`, placeOf(purpose.whole), { actions: deletes, time: 'any', outcomes: EVERY });
    for (const [purposeKind, purposes] of every) {
      const place = placeOf(purposes);
      add(`use ${kind} ${purposeKind} kept`, place, { outcomes: EVERY });
      for (const time of lastDay < Infinity ? (['ending', 'expired'] as const) : [])
        add(`use ${kind} ${purposeKind} ${time}`, place, { time, outcomes: PAST_RETENTION });
    }

    // Where access can be granted, each mix of says and of bases is tried, and each clearance on each mix of fields.
    const fields = `fields ${product.personalData} ${fieldKinds(product)}`;
    for (const [purposeKind, purposes] of allowed) {
      const place = placeOf(purposes);
      uses.push(place);
      add(`say ${kind} ${purposeKind}`, place);
      for (const [clearance, roles] of clearances) add(`${fields} ${clearance}`, place, { roles });
    }
    for (const [mix, purposes] of bases) add(`bases ${mix}`, placeOf(purposes));
  }
  return { settings: [...settings.values()], uses };
}
