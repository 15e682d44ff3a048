import { memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import { type Bits, hasBit, lowestBit } from '../../policy/bits.js';
import { type ConditionIndex, crossesDomains } from '../../policy/conditions.js';
import type { Dimension } from './dimension.js';
import { all, type Formula, NOTHING, not } from './formula.js';
import type { Slice, Space } from './space.js';

/** The bits of a `when` and its `unless` in a condition index. */
interface IndexedMatcher {
  when: number;
  unless: readonly number[];
}

/**
 * The requests that a rule or an assertion matches, with `purpose` tested on the request's own. It only
 * turns the answers of the index that decides live requests round: from sets by value to values by set.
 */
export function matchingIn(
  space: Space,
  model: Model,
  index: ConditionIndex,
): (slice: Slice) => (matcher: IndexedMatcher) => Formula {
  const accepted = <Value>(part: Dimension<Value>, answer: (value: Value) => Bits, set: number): Formula =>
    part.where((value) => hasBit(answer(value), set));
  const inAnySlice = memoiseByValue((set: number) =>
    all([
      accepted(space.role, index.role, set),
      accepted(space.actorDomain, index.actorDomain, set),
      accepted(space.purpose, index.purpose, set),
      accepted(space.action, index.action, set),
      accepted(space.jurisdiction, index.jurisdiction, set),
      ...index.attributes.map(({ id, value }) => {
        const attribute = space.attributes.get(id);
        if (!attribute) throw new Error(`The attribute ${id} is in a condition, but not in the model.`);
        return accepted(attribute, value, set);
      }),
    ]),
  );

  return memoiseByValue((slice: Slice) => {
    const products = slice.product.values.map((id) => model.dataProducts.get(id));
    const sample = products.find((product) => product !== undefined);
    if (!sample) return () => NOTHING;
    const answers = products.map((each) => each && index.dataProduct(each));
    const productsIn = memoiseByValue((word: number) => productsBySet(answers, word));
    const crossings = [true, false, undefined].map((crosses) => ({
      answer: index.crossDomain(crosses),
      elsewhere: elsewhereIn(space)(sample)(crosses),
    }));
    const holds = (set: number): Formula => {
      const mask = productsIn(set >>> 5).get(set);
      if (mask === undefined) return NOTHING;
      const refused = crossings.filter(({ answer }) => !hasBit(answer, set));
      return all([slice.product.among(mask), inAnySlice(set), ...refused.map(({ elsewhere }) => elsewhere)]);
    };
    return ({ when, unless }: IndexedMatcher) => {
      const matched = holds(when);
      return matched === NOTHING ? NOTHING : all([matched, ...unless.map((set) => not(holds(set)))]);
    };
  });
}

/** The requests from domains for which `crossDomain` has another value. */
const elsewhereIn = memoise(({ actorDomain }: Space) =>
  memoise((product: DataProduct) =>
    memoiseByValue((crosses: boolean | undefined) =>
      actorDomain.where((id) => crossesDomains(product, id) !== crosses),
    ),
  ),
);

/** For each set in one word that accepts any product, the mask of those it accepts. Products that answer alike are read once. */
function productsBySet(answers: readonly (Bits | undefined)[], word: number): Map<number, bigint> {
  const alike = new Map<number, bigint>();
  for (const [position, answer] of answers.entries()) {
    const sets = answer?.[word];
    if (sets) alike.set(sets, (alike.get(sets) ?? 0n) | (1n << BigInt(position)));
  }
  const masks = new Map<number, bigint>();
  for (const [sets, products] of alike) {
    for (let left = sets; left !== 0; left &= left - 1) {
      const set = (word << 5) + lowestBit(left);
      masks.set(set, (masks.get(set) ?? 0n) | products);
    }
  }
  return masks;
}
