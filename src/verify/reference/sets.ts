import { memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct } from '../../model/model.js';
import type { AccessSets } from '../sets/access.js';
import type { Dimension } from '../sets/dimension.js';
import { all, any, type Formula, NOTHING, not } from '../sets/formula.js';
import type { NamedRule } from '../sets/names.js';
import { type RuleSets, ruleSets } from '../sets/rule-sets.js';
import type { Slice } from '../sets/space.js';
import { datesOf, type ReferenceMatcher, referenceRuleIn, type Test } from './matchers.js';
import { lastDayOf, termsOf } from './terms.js';

/** The second reading of a model, as sets of requests in the space of the compiled ones. */
export interface ReferenceSets extends RuleSets {
  compiled: AccessSets;
  /** With `purpose` tested on the request's own. */
  matching(slice: Slice, matcher: ReferenceMatcher): Formula;
  /** The requests that the owner's permits leave out, for their purpose or one beneath it. */
  unpermitted(slice: Slice): Formula;
  /** What can stand in the way of a consenting subject's fresh record: these, `unpermitted`, and each forbid. */
  unusable(slice: Slice): Record<'notLive' | 'pastRetention' | 'notAllowed', Formula>;
  /** All of those, with only the given forbids. */
  obstacles(slice: Slice, forbids: readonly NamedRule[]): readonly Formula[];
  /** The requests that meet none of them. */
  permitted(slice: Slice, forbids: readonly NamedRule[]): Formula;
}

export const referenceSets = memoise((compiled: AccessSets): ReferenceSets => {
  const { model, space, memory, names, forSomePurposeBelow } = compiled;
  const uses = space.action.where((action) => action !== 'delete');
  const productsIn = (slice: Slice): DataProduct[] =>
    slice.product.values.map((id) => model.dataProducts.get(id) as DataProduct);
  const ownerOf = (slice: Slice): string | undefined =>
    model.dataProducts.get(slice.product.values[0] ?? '')?.domain;

  const passing = (part: Dimension<string | undefined>, test: Test, owner?: string): Formula =>
    part.where((value) => test.holds(value, owner));
  const inAnySlice = new Map<Test, Formula>();
  const setOf = (test: Test, slice: Slice): Formula => {
    if (test.part === 'dataProduct') return passing(slice.product, test);
    if (test.part === 'actorDomain') return passing(space.actorDomain, test, ownerOf(slice));
    const part = test.part === 'attribute' ? space.attributes.get(test.attribute) : space[test.part];
    const set = inAnySlice.get(test) ?? passing(part as Dimension<string | undefined>, test);
    inAnySlice.set(test, set);
    return set;
  };
  const matching: ReferenceSets['matching'] = (slice, { when, unless }) => {
    const holding = (tests: readonly Test[]): Formula => all(tests.map((test) => setOf(test, slice)));
    const matched = holding(when);
    return matched === NOTHING ? NOTHING : all([matched, ...unless.map((set) => not(holding(set)))]);
  };

  const sets = ruleSets(compiled, {
    name: 'reference',
    datesOf: ({ rule }) => datesOf(rule),
    matching: (slice, rule) => matching(slice, referenceRuleIn(model)(rule)),
  });

  const unpermitted = memoise((slice: Slice) => {
    const permits = names.of(slice).permits.items.map((rule) => sets.matched.of(slice, rule));
    const outside = not(any(permits));
    // The first part is implied by the second. Its negation leads the search straight to a permit.
    return any([outside, forSomePurposeBelow(outside)]);
  });

  const after = memoiseByValue((end: number) => space.time.among(space.time.during(end + 1, Infinity)));
  const unusable = memoise((slice: Slice) => {
    /** Each product's set is about the same one dimension. */
    const byProduct = (setFor: (product: DataProduct) => Formula): Formula => {
      const alike = new Map<bigint | Formula, { products: bigint; set: Formula }>();
      for (const [position, product] of productsIn(slice).entries()) {
        const set = setFor(product);
        const key = set.kind === 'among' ? set.values : set;
        alike.set(key, { products: (alike.get(key)?.products ?? 0n) | (1n << BigInt(position)), set });
      }
      const each = [...alike.values()].map(({ products, set }) => all([slice.product.among(products), set]));
      return all([uses, any(each)]);
    };
    return {
      notLive: all([uses, slice.product.where((id) => model.dataProducts.get(id)?.lifecycle !== 'live')]),
      pastRetention: byProduct((product) =>
        after(product.personalData && !product.retention ? -Infinity : lastDayOf(product)),
      ),
      notAllowed: memory.recall([names.of(slice).content, 'not allowed'], () =>
        byProduct((product) => {
          const { allowed } = termsOf(model)(product);
          return space.purpose.where((id) => !allowed.has(id));
        }),
      ),
    };
  });

  const hurdles = (slice: Slice): Formula[] => [unpermitted(slice), ...Object.values(unusable(slice))];
  const cleared = memoise((slice: Slice) => not(any(hurdles(slice))));
  const stopped = (slice: Slice, forbids: readonly NamedRule[]): Formula[] =>
    forbids.map((rule) => sets.decided.of(slice, rule)).filter((set) => set !== NOTHING);
  return {
    ...sets,
    compiled,
    matching,
    unpermitted,
    unusable,
    obstacles: (slice, forbids) => [...hurdles(slice), ...stopped(slice, forbids)],
    permitted: (slice, forbids) => all([cleared(slice), ...stopped(slice, forbids).map(not)]),
  };
});
