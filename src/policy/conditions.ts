import { type Hierarchy, hierarchyOf } from '../model/hierarchy.js';
import { memoise, memoiseByValue } from '../model/memo.js';
import type { DataProduct, Model } from '../model/model.js';
import { type Conditions, type Matcher, splitConditions } from '../model/schema/conditions.js';
import { type Action, USES } from '../model/vocabulary.js';
import { type Bits, bitsWhere, clearBit, inAll, inAny, setBit } from './bits.js';

/** A `when` or one set of an `unless`, with how it is to be read. */
export interface ConditionSet {
  conditions: Conditions;
  /** Whether a condition holds on a value that is absent, or too broad to tell. Always against the requester. */
  absentHolds: boolean;
  /** The domain whose products, or whose actors, the enclosing policy is about. */
  onlyOwner?: string;
  onlyActorDomain?: string;
}

/**
 * For each value of each part of a request, the condition sets that have no objection to it. A set
 * holds for a request when its bit is in the answers for all of the request's parts.
 */
export interface ConditionIndex {
  dataProduct(product: DataProduct): Bits;
  /** Only a drawn use can lack a role or a domain. */
  role(id: string | undefined): Bits;
  actorDomain(id: string | undefined): Bits;
  /** Undefined where the product has no owner. */
  crossDomain(value: boolean | undefined): Bits;
  action(action: Action): Bits;
  purpose(id: string): Bits;
  jurisdiction(id: string | undefined): Bits;
  /** The attributes that some set has a condition on. */
  attributes: readonly { id: string; value(value: string | undefined): Bits }[];
}

/** The sets of a rule, or of an assertion: `never` reads as a forbid, and `possible` as a permit. */
export function conditionSets(
  matcher: Matcher,
  effect: 'permit' | 'forbid',
): { when: ConditionSet; unless: ConditionSet[] } {
  const conditions = { ...matcher.when, action: matcher.when.action ?? [...USES] };
  return {
    when: { conditions, absentHolds: effect === 'forbid' },
    unless: matcher.unless.map((set) => ({ conditions: set, absentHolds: effect === 'permit' })),
  };
}

export function crossesDomains(product: DataProduct, actorDomain: string | undefined): boolean | undefined {
  return product.domain === undefined || actorDomain === undefined
    ? undefined
    : product.domain !== actorDomain;
}

/** The kinds that give conditions their meaning. */
export const CONDITION_KINDS = ['attributes', 'purposes', 'jurisdictions', 'dataCategories'] as const;

type Value = string | boolean;

/** What the sets say under one key, turned round so that an answer need not read every set. */
interface Column {
  /** The sets with no condition under this key. */
  silent: Bits;
  /** For each value, the positions of the sets that list it. */
  listing: Map<Value, number[]>;
}

/** Each answer is worked out when first asked for, so a large model costs only what is used of it. */
export function indexConditions(
  model: Pick<Model, (typeof CONDITION_KINDS)[number]>,
  sets: readonly ConditionSet[],
): ConditionIndex {
  const everySet = bitsWhere(sets, () => true);
  const lenient = bitsWhere(sets, (set) => set.absentHolds);
  const newColumn = (): Column => ({ silent: everySet.slice(), listing: new Map() });
  const [blank, onlyOwner, onlyActorDomain] = [newColumn(), newColumn(), newColumn()];
  const columns = new Map<string, Column>();
  sets.forEach((set, position) => {
    enter(onlyOwner, position, set.onlyOwner);
    enter(onlyActorDomain, position, set.onlyActorDomain);
    for (const key of Object.keys(set.conditions)) {
      const column = columns.get(key) ?? newColumn();
      columns.set(key, column);
      enter(column, position, set.conditions[key as keyof Conditions]);
    }
  });
  const attributeIds = [...columns.keys()].filter(
    (key) => splitConditions({ [key]: [] }, model.attributes).attributes.length > 0,
  );
  const builtIn = (key: keyof Conditions): Column =>
    (attributeIds.includes(key) ? undefined : columns.get(key)) ?? blank;

  const listed = (column: Column, value: Value | undefined): Bits =>
    value === undefined ? inAny(column.silent, [lenient]) : exactly(column, value);
  const byValue = (column: Column): ((value: Value | undefined) => Bits) =>
    memoiseByValue((value) => listed(column, value));
  const byTerm = (column: Column, terms: Hierarchy): ((value: string | undefined) => Bits) =>
    memoiseByValue((value) => {
      if (value === undefined) return listed(column, value);
      const [strictly, leniently] = [false, true].map((absentHolds) =>
        listingAny(column, (term) => isWithin({ absentHolds }, [term], terms, value)),
      ) as [Bits, Bits];
      return inAny(strictly, [inAll(leniently, [lenient])]);
    });

  const purposes = hierarchyOf(model.purposes);
  const jurisdictions = hierarchyOf(model.jurisdictions);
  const categories = hierarchyOf(model.dataCategories);
  const owner = memoiseByValue((id: string | undefined) =>
    inAll(exactly(onlyOwner, id), [listed(builtIn('ownerDomain'), id)]),
  );
  const risk = byValue(builtIn('risk'));
  const productJurisdiction = byTerm(builtIn('productJurisdiction'), jurisdictions);
  const [some, only] = [builtIn('dataCategory'), builtIn('onlyDataCategory')];
  const [someCategory, onlyCategory] = [byTerm(some, categories), byTerm(only, categories)];
  const meetingCategories = (held: readonly (string | undefined)[]): Bits[] =>
    held.length === 0
      ? [some.silent, only.silent]
      : [inAny(some.silent, held.map(someCategory)), ...held.map(onlyCategory)];

  return {
    // Kept only as long as the product, since an index can outlast many versions of one.
    dataProduct: memoise((product: DataProduct) =>
      inAll(listed(builtIn('dataProduct'), product.id), [
        owner(product.domain),
        risk(product.risk),
        productJurisdiction(product.jurisdiction),
        ...meetingCategories(categoriesOf(product)),
      ]),
    ),
    role: byValue(builtIn('role')),
    actorDomain: memoiseByValue((id: string | undefined) =>
      inAll(exactly(onlyActorDomain, id), [listed(builtIn('actorDomain'), id)]),
    ),
    crossDomain: byValue(builtIn('crossDomain')),
    action: byValue(builtIn('action')),
    purpose: memoiseByValue((id: string) =>
      listingAny(builtIn('purpose'), (term) => purposes.above(id).has(term)),
    ),
    jurisdiction: byTerm(builtIn('jurisdiction'), jurisdictions),
    attributes: attributeIds.map((id) => ({ id, value: byValue(columns.get(id) ?? blank) })),
  };
}

function enter(
  { silent, listing }: Column,
  position: number,
  listed: Value | readonly Value[] | undefined,
): void {
  if (listed === undefined) return;
  clearBit(silent, position);
  for (const value of typeof listed === 'object' ? listed : [listed])
    if (!listing.get(value)?.push(position)) listing.set(value, [position]);
}

/** The sets that are silent, or list the value. */
function exactly({ silent, listing }: Column, value: Value | undefined): Bits {
  const bits = silent.slice();
  if (value !== undefined) for (const position of listing.get(value) ?? []) setBit(bits, position);
  return bits;
}

/** The sets that are silent, or list a term that passes the test. */
function listingAny({ silent, listing }: Column, test: (term: string) => boolean): Bits {
  const bits = silent.slice();
  for (const [term, positions] of listing)
    if (test(term as string)) for (const position of positions) setBit(bits, position);
  return bits;
}

/** A value that is not within a listed term, but overlaps one, is too broad to tell and counts as absent. */
export function isWithin(
  set: Pick<ConditionSet, 'absentHolds'>,
  listed: readonly string[] | undefined,
  terms: Hierarchy,
  value: string | undefined,
): boolean {
  if (listed === undefined) return true;
  if (value === undefined) return set.absentHolds;
  return listed.some((term) => (set.absentHolds ? terms.overlapping(term) : terms.below(term)).has(value));
}

/** An absent category is one more among the known ones, so it decides only what they leave open. */
const categoriesOf = memoise((product: DataProduct): readonly (string | undefined)[] => [
  ...new Set(product.fields.flatMap((field) => field.categories)),
  ...(hasAbsentCategory(product) ? [undefined] : []),
]);

/** Whether a product holds personal data of a category that it does not declare. */
export function hasAbsentCategory({ personalData, fields }: DataProduct): boolean {
  const uncategorised = fields.filter((field) => field.categories.length === 0);
  return (
    personalData &&
    (uncategorised.length === fields.length || uncategorised.some((field) => field.personalData === true))
  );
}
