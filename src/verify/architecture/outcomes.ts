// The tests, put to the uses. After an edit, a test that is as it was is put only to the uses that changed.
import { isDeepStrictEqual } from 'node:util';
import { differing, following, isMuch } from '../../architecture/following.js';
import { type Mask, union } from '../../architecture/masks.js';
import { type GroupedUse, type UseGroup, type Uses, usesOf } from '../../architecture/uses.js';
import { memoise } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { withIds } from '../sorted-ids.js';
import type { VerdictStatus } from '../verdict.js';
import { termsOf } from './terms.js';
import { brokenBy, leftOpenBy, type UseTest, uncertainAmong, useTestsOf } from './use-tests.js';

/** Some relationships in order of id, and the uses that each has now. */
interface Changed {
  ids: readonly string[];
  uses: readonly (readonly GroupedUse[])[];
}

/** How the uses differ from earlier ones. */
interface Changes {
  all: Changed;
  /** Those that name a product, or did. No other can break a predicate. */
  certain: Changed;
  /** Any uncertain use may also have gained or lost these. */
  widespread: Mask;
  /** The drawn products that were edited. The relationships that name them are among the changed ones. */
  products: readonly { mask: Mask; before: DataProduct; after: DataProduct }[];
}

/** An earlier outcome of a test with the same basis. */
interface Start {
  earlier: Outcome;
  changes: Changes;
  /** The products whose uncertain uses it may judge otherwise, even where they are not among the changed ones. */
  unsettled: Mask;
}

function startFrom(earlier: Outcome, test: UseTest, changes: Changes): Start {
  const concerned = countsUncertain(test) ? test.concerned | earlier.test.concerned : 0n;
  const unsettled = changes.products
    .filter(({ before, after }) => test.viewOf(before) !== test.viewOf(after))
    .reduce((all, { mask }) => all | mask, changes.widespread);
  return { earlier, changes, unsettled: unsettled & concerned };
}

function countsUncertain({ counts }: UseTest): boolean {
  return [false, true].some((storage) => counts({ certain: false, storage }));
}

/** What one test makes of all the uses. */
export class Outcome {
  readonly status: Exclude<VerdictStatus, 'INFORMAL'>;
  readonly breaking: readonly string[];
  readonly test: UseTest;
  readonly #uses: Uses;
  readonly #isOneOfMany: boolean;
  /** It can be most of a model, so it is listed only on request. From then on it follows the edits. */
  #open: readonly string[] | undefined;
  /** The position of a group that left it open, which most likely still does after an edit. */
  #witness = -1;

  constructor(test: UseTest, uses: Uses, isOneOfMany: boolean, start?: Start) {
    this.test = test;
    this.#uses = uses;
    this.#isOneOfMany = isOneOfMany;
    if (start) {
      this.breaking = patched(start.earlier.breaking, start.changes.certain, (found) =>
        isAtFault(test, found, brokenBy),
      );
      this.#open = this.#openAfter(start);
      this.#witness = start.earlier.#witness;
    } else this.breaking = this.#idsOf(usesAtFault(test, test.mayBreak(uses, isOneOfMany), brokenBy));
    this.status = this.breaking.length > 0 ? 'VIOLATED' : this.#unbrokenStatus();
  }

  /** The ids of the relationships that leave it open without breaking it, in order. */
  get open(): readonly string[] {
    this.#open ??= this.#idsOf(usesAtFault(this.test, this.#mayLeaveOpen(), leftOpenBy, brokenBy));
    return this.#open;
  }

  /** Undefined if it must be listed afresh. */
  #openAfter({ earlier, changes, unsettled }: Start): readonly string[] | undefined {
    const { test } = this;
    if (!earlier.#open || (unsettled !== 0n && earlier.#open.length > 0)) return undefined;
    const isUnsettled = ({ products }: UseGroup): boolean => (products & unsettled) !== 0n;
    if (
      unsettled !== 0n &&
      uncertainAmong(this.#uses).some((group) => isUnsettled(group) && this.#isOpen(group))
    )
      return undefined;
    return patched(
      earlier.#open,
      changes.all,
      (found) => isAtFault(test, found, leftOpenBy) && !isAtFault(test, found, brokenBy),
    );
  }

  #unbrokenStatus(): Outcome['status'] {
    if (this.#open ? this.#open.length > 0 : this.#findWitness()) return 'UNKNOWN';
    this.#open ??= [];
    return this.#isAboutAnyUse() ? 'HOLDS' : 'VACUOUS';
  }

  #isAboutAnyUse(): boolean {
    const { counts, concerned } = this.test;
    return usedProducts(this.#uses).some((uses) => counts(uses) && uses.products & concerned);
  }

  #findWitness(): boolean {
    const last = this.#uses.byPosition[this.#witness];
    if (last && this.#isOpen(last)) return true;
    if (!this.#isAboutAnyUse()) return false;
    this.#witness = this.#mayLeaveOpen().find((group) => this.#isOpen(group))?.position ?? -1;
    return this.#witness >= 0;
  }

  #isOpen(group: UseGroup): boolean {
    return faultyAmong(group.products, this.test, group, leftOpenBy) !== 0n;
  }

  #mayLeaveOpen(): readonly UseGroup[] {
    return this.test.mayLeaveOpen(this.#uses, this.#isOneOfMany);
  }

  /** In order. */
  #idsOf(found: readonly number[]): string[] {
    const { slots } = this.#uses.drawing.register;
    return slots.sorted(found).map((slot) => slots.idOf(slot));
  }
}

type Fault = typeof brokenBy;

function isAtFault(test: UseTest, { use, group }: GroupedUse, fault: Fault): boolean {
  return faultyAmong(use.products, test, group, fault) !== 0n;
}

function faultyAmong(products: Mask, test: UseTest, group: UseGroup, fault: Fault): Mask {
  // Nothing has narrowed the uncertain groups down, and this is quicker than asking about their requests.
  if (!group.certain && (products & test.concerned) === 0n) return 0n;
  const faulty = fault(test, group);
  return faulty && products & faulty;
}

/** The slots of the uses that have a fault, and do not have a `worse` one. */
function usesAtFault(test: UseTest, suspects: readonly UseGroup[], fault: Fault, worse?: Fault): number[] {
  const slots: number[] = [];
  for (const group of suspects) {
    const faulty = faultyAmong(group.products, test, group, fault);
    if (faulty === 0n) continue;
    const isWhole = faulty === group.products;
    const excluded = worse?.(test, group);
    for (const { slot, products } of group.uses)
      if ((isWhole || products & faulty) && !(excluded && products & excluded)) slots.push(slot);
  }
  return slots;
}

function patched(
  ids: readonly string[],
  changed: Changed,
  isListed: (use: GroupedUse) => boolean,
): readonly string[] {
  return withIds(ids, changed.ids, (_, at) => changed.uses[at]?.some(isListed) === true);
}

/** The products of all the uses of each sort that a predicate may count or ignore. */
const usedProducts = memoise(({ groups }: Uses) => {
  const sorts = [false, true].flatMap((certain) =>
    [false, true].map((storage) => ({ certain, storage, products: 0n as Mask })),
  );
  for (const { certain, storage, products } of groups) {
    const sort = sorts[2 * +certain + +storage] as (typeof sorts)[number];
    sort.products = union(sort.products, products);
  }
  return sorts;
});

interface Outcomes {
  uses: Uses;
  terms: Model;
  /** For each `never` and `check`, in the order of the model. */
  byPredicate: ReadonlyMap<string, Outcome>;
}

/** Up to so many tests are quicker each put to all the groups, than narrowed down in one pass. */
const FEW_TESTS = 4;

const keptOutcomes = following(
  (
    earlier: Outcomes | undefined,
    uses: Uses,
    terms: Model,
    predicates: Model['predicates'],
    policies: Model['policies'],
    now: Instant,
  ): Outcomes => {
    const testOf = useTestsOf({ ...terms, ...uses.drawing.model, predicates, policies }, now);
    const changes = earlier?.terms === terms ? changesBetween(earlier.uses, uses) : undefined;
    const asked = [...predicates.values()].flatMap((predicate) => {
      const [test, old] = [testOf(predicate), earlier?.byPredicate.get(predicate.id)];
      if (!test) return [];
      const goesOn = changes && old && isDeepStrictEqual(old.test.basis, test.basis);
      return { id: predicate.id, test, start: goesOn ? startFrom(old, test, changes) : undefined };
    });
    const isOneOfMany = asked.filter(({ start }) => start?.unsettled !== 0n).length > FEW_TESTS;
    // Predicates with the same `check` share a test.
    const [byTest, byPredicate] = [new Map<UseTest, Outcome>(), new Map<string, Outcome>()];
    for (const { id, test, start } of asked) {
      const outcome = byTest.get(test) ?? new Outcome(test, uses, isOneOfMany, start);
      byTest.set(test, outcome);
      byPredicate.set(id, outcome);
    }
    return { uses, terms, byPredicate };
  },
);

export function outcomesOf(model: Model, now: Instant): Outcomes {
  const uses = usesOf(model);
  return keptOutcomes(uses.drawing.register, uses, termsOf(model), model.predicates, model.policies, now);
}

function changesBetween(earlier: Uses, uses: Uses): Changes | undefined {
  const [before, after] = [earlier.drawing, uses.drawing];
  const { slots } = after.register;
  const changed = uses.changesSince(earlier);
  // Each of them is put to each test, where working afresh puts a group to all the tests at once.
  if (!changed || isMuch(2 * changed.slots.length, after.links.length)) return undefined;
  const listed = (some: readonly number[]): Changed => {
    const inOrder = slots.sorted(some);
    return { ids: inOrder.map((slot) => slots.idOf(slot)), uses: inOrder.map((slot) => uses.along(slot)) };
  };
  return {
    all: listed(changed.slots),
    widespread: changed.widespread,
    certain: listed(changed.certain),
    products: differing(before.products, after.products).flatMap((bit) => {
      const [was, is] = [before.products[bit], after.products[bit]];
      return was && is ? { mask: after.maskOf(is.id), before: was, after: is } : [];
    }),
  };
}
