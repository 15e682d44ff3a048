import { memoise } from '../../model/memo.js';
import type { Model } from '../../model/model.js';
import { type Conditions, type Matcher, PRODUCT_CONDITIONS } from '../../model/schema/conditions.js';
import { allOf, anyOf, quote, quoteAll } from '../../model/text.js';
import { ACTIONS } from '../../model/vocabulary.js';
import { referenceMatcher } from '../reference/matchers.js';
import type { ReferenceSets } from '../reference/sets.js';
import type { Budget } from '../sets/budget.js';
import { all, type Formula } from '../sets/formula.js';
import { search } from '../sets/search.js';
import type { Slice } from '../sets/space.js';

/** Why a predicate says nothing, as the end of a sentence, and what to do about it, as a whole one. */
export interface Emptiness {
  cause: string;
  remedy: string;
}

/** Every request names one of each of these. */
export function whyNoRequest({ dataProducts, purposes, roles, domains }: Model): Emptiness | undefined {
  const declared = { 'data product': dataProducts, purpose: purposes, role: roles, domain: domains };
  const lacking = Object.entries(declared).flatMap(([noun, entities]) => (entities.size === 0 ? noun : []));
  if (lacking.length === 0) return undefined;
  return {
    cause: `the model declares no ${anyOf(lacking)}`,
    remedy: `Declare ${allOf(lacking.map((noun) => `a ${noun}`))}, since every request names one.`,
  };
}

/** Why no request matches an assertion. */
export function whyUnmatched(
  { compiled: { model, space }, matching }: ReferenceSets,
  { when, unless }: Matcher,
  effect: 'permit' | 'forbid',
  budget: Budget,
): Emptiness {
  const setOf = (conditions: Conditions, exceptions: Conditions[] = []): ((slice: Slice) => Formula) => {
    const matcher = referenceMatcher(model, { when: conditions, unless: exceptions }, effect);
    return memoise((slice: Slice) => matching(slice, matcher));
  };
  const occurs = (parts: readonly ((slice: Slice) => Formula)[]): boolean =>
    space.slices.some((slice) => search(all(parts.map((part) => part(slice))), slice.now, budget));
  const lack = whyNoRequest(model);
  if (lack) return lack;

  if (occurs([setOf(when)])) {
    const swallowing = unless.findIndex((exception) => !occurs([setOf(when, [exception])]));
    const which =
      swallowing < 0
        ? 'together, the exceptions in its unless take'
        : `exception ${swallowing + 1} of its unless takes`;
    return {
      cause: `${unless.length === 1 ? 'its unless takes' : which} in every request that its when matches`,
      remedy: 'Narrow its unless, or widen its when, so that some request is left.',
    };
  }

  let conditions = Object.entries(when).map(([key, value]) => ({
    key,
    isEmpty: Array.isArray(value) && value.length === 0,
    set: setOf({ action: [...ACTIONS], [key]: value }),
  }));
  const empty = conditions.find(({ isEmpty, set }) => isEmpty && !occurs([set]));
  if (empty) {
    return {
      cause: `its condition ${quote(empty.key)} is an empty list`,
      remedy: `List a value for ${quote(empty.key)}, or remove that condition.`,
    };
  }
  // Only the conditions that are needed to rule everything out are to blame.
  for (const condition of conditions) {
    const others = conditions.filter((other) => other !== condition);
    if (!occurs(others.map(({ set }) => set))) conditions = others;
  }
  const keys = conditions.map(({ key }) => key);
  const [blamed, them] =
    keys.length === 1
      ? [`its condition ${quoteAll(keys)}`, 'it']
      : [`its conditions ${quoteAll(keys)} together`, 'them'];
  return keys.every((key) => PRODUCT_CONDITIONS.has(key))
    ? {
        cause: `no data product meets ${blamed}`,
        remedy: `Correct ${quoteAll(keys)}, or the data products that should meet ${them}.`,
      }
    : {
        cause: `no request can meet ${blamed}`,
        remedy: `Correct ${quoteAll(keys)}, so that some request meets ${them}.`,
      };
}
