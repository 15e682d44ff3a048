// The tests, put to the uses. After an edit, a test that is as it was is put only to the uses that changed.
import { isDeepStrictEqual } from 'node:util';
import { differing, following, isMuch } from '../../architecture/following.js';
import { type Mask, union } from '../../architecture/masks.js';
import { type GroupedUse, type UseGroup, type Uses, usesOf } from '../../architecture/uses.js';
import { memoise } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { hasId, onlyIn, withIds } from '../sorted-ids.js';
import type { VerdictStatus } from '../verdict.js';
import { termsOf } from './terms.js';
import { brokenBy, leftOpenBy, type UseTest, useTestsOf } from './use-tests.js';

/** Some relationships in order of id, and the uses that each has now. */
interface Changed {
  ids: readonly string[];
  uses: readonly (readonly GroupedUse[])[];
}

/** How the uses differ from earlier ones. */
interface Changes {
  /** Undefined if they are many. */
  all: Changed | undefined;
  /** Those that name a product, or did. No other can break a predicate. */
  certain: Changed;
  /** The drawn products that were edited. The relationships that name them are among the changed ones. */
  products: readonly (readonly [before: DataProduct, after: DataProduct])[];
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

  constructor(
    test: UseTest,
    uses: Uses,
    start: { isOneOfMany: boolean } | { earlier: Outcome; changes: Changes },
  ) {
    this.test = test;
    this.#uses = uses;
    this.#isOneOfMany = 'isOneOfMany' in start && start.isOneOfMany;
    if ('earlier' in start) {
      const { earlier, changes } = start;
      const { certain, all, products } = changes;
      this.breaking = withIds(earlier.breaking, certain.ids, (_, at) =>
        this.#isAtFault(certain.uses[at], brokenBy),
      );
      this.#witness = earlier.#witness;
      if (
        earlier.#open &&
        all &&
        products.every(([before, after]) => test.viewOf(before) === test.viewOf(after))
      )
        this.#open = withIds(
          earlier.#open,
          all.ids,
          (id, at) => this.#isAtFault(all.uses[at], leftOpenBy) && !hasId(this.breaking, id),
        );
    } else this.breaking = this.#relationshipsAtFault([test.mayBreak(uses, this.#isOneOfMany)], brokenBy);
    this.status = this.breaking.length > 0 ? 'VIOLATED' : this.#unbrokenStatus();
  }

  /** The ids of the relationships that leave it open without breaking it, in order. */
  get open(): readonly string[] {
    this.#open ??= onlyIn(this.#relationshipsAtFault(this.#mayLeaveOpen(), leftOpenBy), this.breaking);
    return this.#open;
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
    const isOpen = (group: UseGroup | undefined): boolean =>
      group !== undefined && (leftOpenBy(this.test, group) & group.products) !== 0n;
    if (isOpen(this.#uses.byPosition[this.#witness])) return true;
    for (const groups of this.#isAboutAnyUse() ? this.#mayLeaveOpen() : []) {
      this.#witness = groups.find(isOpen)?.position ?? -1;
      if (this.#witness >= 0) return true;
    }
    return false;
  }

  #mayLeaveOpen(): readonly (readonly UseGroup[])[] {
    return this.test.mayLeaveOpen(this.#uses, this.#isOneOfMany);
  }

  #isAtFault(uses: readonly GroupedUse[] | undefined, faulty: typeof brokenBy): boolean {
    const { test } = this;
    return (
      uses?.some(({ use, group }) => use.products & test.concerned && use.products & faulty(test, group)) ===
      true
    );
  }

  /** In order of id. */
  #relationshipsAtFault(suspects: readonly (readonly UseGroup[])[], faulty: typeof brokenBy): string[] {
    const found: number[] = [];
    for (const groups of suspects) {
      for (const group of groups) {
        const products = faulty(this.test, group);
        const mask = products && products & group.products;
        if (mask === 0n) continue;
        const isWhole = mask === group.products;
        for (const use of group.uses) if (isWhole || use.products & mask) found.push(use.slot);
      }
    }
    const { slots } = this.#uses.drawing.register;
    return slots.sorted(found).map((slot) => slots.idOf(slot));
  }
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

export interface Outcomes {
  uses: Uses;
  terms: Model;
  predicates: Model['predicates'];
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
      const goesOn = changes && old && isDeepStrictEqual(old.test.basis, test?.basis);
      return test ? { id: predicate.id, test, start: goesOn ? { earlier: old, changes } : undefined } : [];
    });
    const isOneOfMany = asked.filter(({ start }) => !start).length > FEW_TESTS;
    // Predicates with the same `check` share a test.
    const [byTest, byPredicate] = [new Map<UseTest, Outcome>(), new Map<string, Outcome>()];
    for (const { id, test, start = { isOneOfMany } } of asked) {
      const outcome = byTest.get(test) ?? new Outcome(test, uses, start);
      byTest.set(test, outcome);
      byPredicate.set(id, outcome);
    }
    return { uses, terms, predicates, byPredicate };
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
  const areFew = (some: readonly number[]): boolean => !isMuch(2 * some.length, after.links.length);
  if (!changed || !areFew(changed.certain)) return undefined;
  const listed = (some: readonly number[]): Changed => {
    const inOrder = slots.sorted(some);
    return { ids: inOrder.map((slot) => slots.idOf(slot)), uses: inOrder.map((slot) => uses.along(slot)) };
  };
  return {
    all: changed.all && areFew(changed.all) ? listed(changed.all) : undefined,
    certain: listed(changed.certain),
    products: differing(before.products, after.products).flatMap((bit) => {
      const [was, is] = [before.products[bit], after.products[bit]];
      return was && is ? [[was, is] as const] : [];
    }),
  };
}
