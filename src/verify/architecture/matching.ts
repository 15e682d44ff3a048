// Conditions, put to the requests that drawn uses stand for. An answer is the mask of the products that match.
import type { Architecture, Products } from '../../architecture/drawing.js';
import { productsNamedBy } from '../../architecture/holdings.js';
import type { Mask } from '../../architecture/masks.js';
import { productMask } from '../../architecture/product-masks.js';
import type { DrawnAction, DrawnRequest, UseGroup, Uses } from '../../architecture/uses.js';
import { hierarchyOf } from '../../model/hierarchy.js';
import { memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import type { Matcher } from '../../model/schema/conditions.js';
import { type Bits, bitsWhere, hasBit, lowestBit } from '../../policy/bits.js';
import {
  type ConditionSet,
  conditionSets,
  crossesDomains,
  indexConditions,
  isWithin,
} from '../../policy/conditions.js';
import { holds } from '../../policy/rules.js';

/** A part of a request that a condition can fail to tell. */
export type RequestPart = (typeof PARTS)[number] | 'product';
const PARTS = ['jurisdiction', 'role', 'domain', 'purpose', 'action', 'attributes'] as const;

export interface DrawnMatcher {
  /** As a permit's conditions would match. */
  certainly(request: DrawnRequest): Mask;
  /** As a forbid's would. */
  possibly(request: DrawnRequest): Mask;
  /** The products for which the conditions on the product in its `when` possibly hold. */
  products(): Mask;
  /** What is absent or too broad in a request that possibly matches, where knowing it could settle the matter. */
  doubts(request: DrawnRequest, product: DataProduct): RequestPart[];
  /** Equal for two products only if it treats them alike, whatever the request. */
  viewOf(product: DataProduct): string;
  /** The first of the matchers to be asked looks through the uses for all of them. */
  matchesIn(uses: Uses): Matches;
}

interface Matches {
  /** The groups with a certain use that certainly matches. */
  certainMatches: UseGroup[];
  /** Those with a certain, unmediated use that possibly does. */
  possibleMatches: UseGroup[];
}

/** The positions of one set of conditions, read so that an absent value fails it, and so that it passes. */
type BothReadings = [strict: number, lenient: number];

/** The sets of conditions of some matchers, each in both readings, and where each matcher's are among them. */
export function inBothReadings(matchers: readonly Matcher[]): {
  sets: ConditionSet[];
  positions: { when: BothReadings; unless: BothReadings[] }[];
} {
  const sets: ConditionSet[] = [];
  const add = ({ conditions }: ConditionSet): BothReadings => [
    sets.push({ conditions, absentHolds: false }) - 1,
    sets.push({ conditions, absentHolds: true }) - 1,
  ];
  const positions = matchers
    .map((matcher) => conditionSets(matcher, 'forbid'))
    .map(({ when, unless }) => ({ when: add(when), unless: unless.map(add) }));
  return { sets, positions };
}

/**
 * All the matchers share one index, so that a request is looked at once for all of them. They are then put to the
 * products of a drawing, of which only those are read that differ from the last ones.
 */
export function drawnMatchers(
  terms: Model,
  matchers: readonly Matcher[],
): (products: Products) => DrawnMatcher[] {
  const { sets, positions } = inBothReadings(matchers);
  const indexed = indexRequests(terms, sets);
  const { index } = indexed;
  const prepared: Prepared = {
    sets,
    positions,
    indexed,
    accepted: memoiseByValue((set: number) =>
      productMask((product) => hasBit(index.dataProduct(product), set)),
    ),
    owners: memoiseByValue((domain: string | undefined) =>
      [true, false, undefined].map((crosses) => ({
        answer: index.crossDomain(crosses),
        maskIn: productMask((product) => crossesDomains(product, domain) === crosses),
      })),
    ),
    matchesIn: memoise((uses: Uses) => matchCertainUses(uses, positions, indexed)),
  };
  return (products) => matchersOn(products, prepared);
}

/** What lasts through edits of the architecture and of products. */
interface Prepared extends ReturnType<typeof inBothReadings> {
  indexed: ReturnType<typeof indexRequests>;
  accepted(set: number): (products: Products) => Mask;
  owners(domain: string | undefined): { answer: Bits; maskIn(products: Products): Mask }[];
  matchesIn(uses: Uses): Matches[];
}

function matchersOn(products: Products, prepared: Prepared): DrawnMatcher[] {
  const { sets, positions, indexed } = prepared;
  const { index, partsOf, answersTo } = indexed;
  const everyProduct = (1n << BigInt(products.length)) - 1n;
  const ownersOf = memoiseByValue((domain: string | undefined) =>
    prepared.owners(domain).map(({ answer, maskIn }) => ({ answer, mask: maskIn(products) })),
  );
  const productsOf = memoiseByValue((set: number) => prepared.accepted(set)(products));
  /** The products that a set accepts, or with `flip` the others. Only `crossDomain` makes that depend on who asks. */
  const byDomain = (set: number, flip = 0n): ((domain: string | undefined) => Mask) => {
    if (sets[set]?.conditions.crossDomain === undefined) {
      let fixed: Mask | undefined;
      return () => {
        fixed ??= productsOf(set) ^ flip;
        return fixed;
      };
    }
    return memoiseByValue((domain: string | undefined) => {
      const refused = ownersOf(domain).filter(({ answer }) => !hasBit(answer, set));
      return refused.reduce((left, owners) => left & ~owners.mask, productsOf(set)) ^ flip;
    });
  };
  const reading = (when: number, unless: number[]): ((request: DrawnRequest) => Mask) => {
    const accepted = byDomain(when);
    const exceptions = unless.map((set) => ({ set, others: byDomain(set, everyProduct) }));
    return (request) => {
      const answers = answersTo(request);
      if (!holds(answers, when)) return 0n;
      let mask = accepted(request.domain);
      for (const { set, others } of exceptions) if (holds(answers, set)) mask &= others(request.domain);
      return mask;
    };
  };

  return positions.map(({ when, unless }, position) => ({
    matchesIn: (uses) => prepared.matchesIn(uses)[position] as Matches,
    viewOf: (product) =>
      JSON.stringify([
        product.domain,
        ...[when, ...unless].flat().map((set) => hasBit(index.dataProduct(product), set)),
      ]),
    certainly: reading(
      when[0],
      unless.map(([, lenient]) => lenient),
    ),
    possibly: reading(
      when[1],
      unless.map(([strict]) => strict),
    ),
    products: () => productsOf(when[1]),
    doubts(request, product) {
      const parts = partsOf(request);
      parts.push(['product', index.dataProduct(product)]);
      const crossing = index.crossDomain(crossesDomains(product, request.domain));
      parts.push([request.domain === undefined ? 'domain' : 'product', crossing]);
      const doubts = [when, ...unless]
        .filter(([, lenient]) => parts.every(([, answer]) => hasBit(answer, lenient)))
        .flatMap(([strict]) => parts.filter(([, answer]) => !hasBit(answer, strict)));
      return [...new Set(doubts.map(([part]) => part))];
    },
  }));
}

/**
 * A certain use names its products, so it is put to all the matchers at once, as a live request is to the rules.
 * Asking each matcher about each group would take their product in time.
 */
function matchCertainUses(
  { drawing, groups }: Uses,
  positions: readonly { when: BothReadings; unless: BothReadings[] }[],
  { index, answersTo, everySet }: ReturnType<typeof indexRequests>,
): Matches[] {
  const bySet: { exceptions: number[]; found: UseGroup[] }[] = [];
  const [strictWhens, allWhens] = [everySet.map(() => 0), everySet.map(() => 0)];
  const matches = positions.map(({ when, unless }) => {
    const [certainMatches, possibleMatches] = when.map((set, reading) => {
      bySet[set] = { exceptions: unless.map((both) => both[1 - reading] as number), found: [] };
      for (const bits of reading === 0 ? [strictWhens, allWhens] : [allWhens]) addBit(bits, set);
      return bySet[set].found;
    }) as [UseGroup[], UseGroup[]];
    return { certainMatches, possibleMatches };
  });

  const [ofRequest, accepting] = [everySet.slice(), everySet.slice()];
  const record = (group: UseGroup): void => {
    const whens = group.mediated ? strictWhens : allWhens;
    for (let word = 0; word < whens.length; word++) {
      for (let bits = (whens[word] as number) & (accepting[word] as number); bits !== 0; bits &= bits - 1) {
        const { exceptions, found } = bySet[32 * word + lowestBit(bits)] as (typeof bySet)[number];
        if (!exceptions.some((set) => hasBit(accepting, set)) && found.at(-1) !== group) found.push(group);
      }
    }
  };
  for (const group of groups) {
    if (!group.certain) continue;
    const products = distinctProducts(drawing.model, group.uses);
    for (const request of group.requests) {
      intersect(ofRequest, answersTo(request));
      for (const product of products) {
        const crossing = index.crossDomain(crossesDomains(product, request.domain));
        intersect(accepting, [ofRequest, index.dataProduct(product), crossing]);
        record(group);
      }
    }
  }
  return matches;
}

function distinctProducts(model: Architecture, uses: UseGroup['uses']): Iterable<DataProduct> {
  if (uses.length === 1 && uses[0]) return productsNamedBy(model, uses[0]);
  const products = new Set<DataProduct>();
  for (const use of uses) for (const product of productsNamedBy(model, use)) products.add(product);
  return products;
}

/** The index that decides live requests, with the two parts that a drawing can leave vaguer than a request does. */
export function indexRequests(model: Model, sets: readonly ConditionSet[]) {
  const index = indexConditions(model, sets);
  const purposes = hierarchyOf(model.purposes);
  const byPurpose = memoiseByValue((purpose: string | undefined) =>
    bitsWhere(sets, (set) => isWithin(set, set.conditions.purpose, purposes, purpose)),
  );
  const byAction = memoiseByValue((action: DrawnAction) => {
    if (action !== 'either') return index.action(action);
    return bitsWhere(sets, ({ conditions, absentHolds }) => {
      const [reads, writes] = (['read', 'write'] as const).map(
        (each) => conditions.action?.includes(each) ?? true,
      );
      return reads === writes ? reads === true : absentHolds;
    });
  });
  const everySet = bitsWhere(sets, () => true);
  const withoutAttributes = intersect(everySet.slice(), [
    everySet,
    ...index.attributes.map(({ value }) => value(undefined)),
  ]);
  /** In the order of `PARTS`. */
  const answersTo = (request: DrawnRequest): Bits[] => [
    index.jurisdiction(request.jurisdiction),
    index.role(request.role),
    index.actorDomain(request.domain),
    byPurpose(request.purpose),
    byAction(request.action),
    withoutAttributes,
  ];
  const partsOf = (request: DrawnRequest): [RequestPart, Bits][] =>
    answersTo(request).map((answer, position) => [PARTS[position] as RequestPart, answer]);
  return { index, everySet, byPurpose, answersTo, partsOf };
}

function addBit(bits: Bits, position: number): void {
  bits[position >>> 5] = (bits[position >>> 5] as number) | (1 << position);
}

/** Overwrites `common`, so that a loop can use one array throughout. */
export function intersect(common: Bits, all: readonly Bits[]): Bits {
  for (let word = 0; word < common.length; word++) {
    let bits = -1;
    for (let each = 0; each < all.length; each++) bits &= (all[each] as Bits)[word] as number;
    common[word] = bits;
  }
  return common;
}
