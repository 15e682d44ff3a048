import type { Model } from '../../model/model.js';
import { compareText } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import type { Action } from '../../model/vocabulary.js';
import { accessSets } from '../sets/access.js';
import { type Budget, QUERY_STEPS, spend, withinBudget } from '../sets/budget.js';
import type { Dimension } from '../sets/dimension.js';
import { conjuncts, type Formula, NOTHING, not } from '../sets/formula.js';
import { type Box, classesOf, given, search } from '../sets/search.js';
import { type Slice, type Space, spaceOf, witnessAt } from '../sets/space.js';
import type { Witness } from '../verdict.js';

/** The role, in any of the domains, may now do any of the actions to the product for any of the purposes. */
export interface Reach {
  role: string;
  actorDomains: string[];
  dataProduct: string;
  purposes: string[];
  actions: Action[];
  /** False if only from some jurisdictions, or with some attribute values. */
  always: boolean;
  example: Witness;
}

export type ReachFilter = Partial<Record<'role' | 'actorDomain' | 'dataProduct' | 'purpose', string>>;

/** What keeping a row costs, so that the budget bounds the size of the answer too. */
const ROW_STEPS = 1_000;

/**
 * Who can use what, for a consenting subject and a fresh record: by product, then role. No request is in
 * two rows. `complete` is false if the budget ran out, and some rows are missing.
 */
export function reachOf(
  model: Model,
  now: Instant,
  filter: ReachFilter,
  steps = QUERY_STEPS,
): { rows: Reach[]; complete: boolean } {
  const { dataProduct } = filter;
  const space = spaceOf([model], now, {
    dataProducts: dataProduct === undefined ? undefined : [dataProduct],
  });
  const { permitted } = accessSets(model, space);
  const rows: Reach[] = [];
  const complete = withinBudget(steps, (budget) => {
    for (const slice of space.slices) {
      const box = [...slice.now];
      for (const part of ['role', 'actorDomain', 'purpose'] as const) {
        if (filter[part] !== undefined)
          box[space[part].index] = space[part].mask((id) => id === filter[part]);
      }
      const whole = { rest: given(permitted(slice), [...box.entries()], budget), box };
      for (const alike of split(whole, [space.role.index, slice.product.index], budget)) {
        for (const cell of merged(space, cellsOf(space, alike, budget))) {
          for (const row of rowsOf(space, slice, cell, budget)) rows.push(row);
        }
      }
    }
    return true;
  });
  rows.sort((a, b) => compareText(a.dataProduct, b.dataProduct) || compareText(a.role, b.role));
  return { rows, complete: complete === true };
}

/** A box, and what else it takes for a request in it to be permitted. */
interface Part {
  box: Box;
  rest: Formula;
}

interface Cell {
  box: Box;
  always: boolean;
  example: Box;
}

/** Cuts a part along each dimension in turn, wherever values are treated differently. */
function* split({ box, rest }: Part, [index, ...others]: number[], budget: Budget): Iterable<Part> {
  if (rest === NOTHING) return;
  if (index === undefined) return yield { box, rest };
  if (!search(rest, box, budget)) return;
  for (const alike of classesOf(rest, index, box[index] ?? 0n)) {
    yield* split(
      { box: box.with(index, alike), rest: given(rest, [[index, alike]], budget) },
      others,
      budget,
    );
  }
}

function cellsOf({ action, purpose, actorDomain }: Space, part: Part, budget: Budget): Cell[] {
  return [...split(part, [purpose.index, action.index, actorDomain.index], budget)].flatMap(
    ({ box, rest }) => {
      spend(budget, box.length);
      const example = search(rest, box, budget);
      return example
        ? { box, example, always: conjuncts(rest).every((each) => !search(not(each), box, budget)) }
        : [];
    },
  );
}

/** Joins the cells that differ in one list only. */
function merged({ action, purpose, actorDomain }: Space, cells: Cell[]): Cell[] {
  const lists = [actorDomain.index, action.index, purpose.index];
  return lists.reduce((unmerged, index) => {
    const groups = new Map<string, Cell>();
    for (const cell of unmerged) {
      const key = `${cell.always} ${lists.map((other) => other !== index && cell.box[other]?.toString(32))}`;
      const first = groups.get(key) ?? cell;
      groups.set(key, {
        ...first,
        box: first.box.with(index, (first.box[index] ?? 0n) | (cell.box[index] ?? 0n)),
      });
    }
    return [...groups.values()];
  }, cells);
}

function* rowsOf(
  space: Space,
  slice: Slice,
  { box, always, example }: Cell,
  budget: Budget,
): Iterable<Reach> {
  const listed = <Value>(part: Dimension<Value>): Value[] => part.valuesIn(box[part.index] ?? 0n);
  const lists = {
    actorDomains: listed(space.actorDomain),
    purposes: listed(space.purpose),
    actions: listed(space.action),
  };
  const witness = witnessAt(space, slice, example);
  for (const dataProduct of listed(slice.product)) {
    for (const role of listed(space.role)) {
      spend(budget, ROW_STEPS);
      yield { role, dataProduct, ...lists, always, example: { ...witness, role, dataProduct } };
    }
  }
}
