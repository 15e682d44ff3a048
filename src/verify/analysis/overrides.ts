import type { Model } from '../../model/model.js';
import { compareText } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { type AccessSets, accessSets } from '../sets/access.js';
import { type Budget, QUERY_STEPS, spend, withinBudget } from '../sets/budget.js';
import { all, type Formula, NOTHING, not } from '../sets/formula.js';
import type { NamedRule } from '../sets/names.js';
import { type Box, given, search } from '../sets/search.js';
import { type Slice, spaceOf, witnessAt } from '../sets/space.js';
import type { Witness } from '../verdict.js';

/** A forbid that now stops requests which a permit matches, for a purpose that the product allows. */
export interface Override {
  permit: string;
  forbid: string;
  /** Whose forbid it is, seen from the permit's domain. */
  origin: 'global' | 'other-domain' | 'own-domain';
  /** Whether, for the example's product and purpose, this forbid alone stops all that the permit matches. */
  total: boolean;
  example: Witness;
}

export interface OverrideFilter {
  /** The permit or the forbid. */
  rule?: string;
  /** The domain of the permit or of the forbid. */
  domain?: string;
  dataProduct?: string;
}

/** By permit, then forbid. `complete` is false if the budget ran out, and some may be missing. */
export function overridesOf(
  model: Model,
  now: Instant,
  { rule, domain, dataProduct }: OverrideFilter = {},
  steps = QUERY_STEPS,
): { overrides: Override[]; complete: boolean } {
  const space = spaceOf([model], now, {
    dataProducts: dataProduct === undefined ? undefined : [dataProduct],
  });
  const access = accessSets(model, space);
  const isWanted = (pair: NamedRule[]): boolean =>
    (rule === undefined || pair.some((each) => each.rule.id === rule)) &&
    (domain === undefined || pair.some((each) => each.policy.domain === domain));
  const found = new Map<string, Override>();
  const complete = withinBudget(steps, (budget) => {
    for (const slice of space.slices) {
      for (const [permit, matched] of access.rules(slice)) {
        if (permit.rule.effect !== 'permit') continue;
        const { items } = access.names.of(slice).forbids;
        spend(budget, items.length);
        const wanted = items.filter((forbid) => isWanted([permit, forbid]));
        for (const [forbid, stopped] of stoppedByForbids(access, slice, matched, wanted, budget)) {
          const key = `${permit.name} ${forbid.name}`;
          if (found.get(key)?.total) continue;
          const some = search(all([matched, stopped, access.allowed(slice)]), slice.now, budget);
          if (!some) continue;
          const total = whollyStopped(access, slice, matched, stopped, budget);
          found.set(key, {
            permit: permit.rule.id,
            forbid: forbid.rule.id,
            origin: originOf(forbid, permit),
            total: total !== undefined,
            example: witnessAt(space, slice, total ?? some),
          });
        }
      }
    }
    return true;
  });
  const overrides = [...found.values()];
  overrides.sort((a, b) => compareText(a.permit, b.permit) || compareText(a.forbid, b.forbid));
  return { overrides, complete: complete === true };
}

export function originOf(forbid: NamedRule, permit: NamedRule): Override['origin'] {
  if (forbid.policy.scope === 'global') return 'global';
  return forbid.policy.domain === permit.policy.domain ? 'own-domain' : 'other-domain';
}

/** For each forbid, the requests in which it meets the permit now: on their own purpose, or on one beneath it. */
export function stoppedByForbids(
  access: AccessSets,
  slice: Slice,
  permit: Formula,
  forbids: readonly NamedRule[],
  budget: Budget,
): Map<NamedRule, Formula> {
  const stopped = new Map<NamedRule, Formula>();
  for (const forbid of forbids) {
    const both = meetingNow(access, slice, permit, forbid, budget);
    if (both !== NOTHING) stopped.set(forbid, access.forSomePurposeBelow(both));
  }
  return stopped;
}

export function meetingNow(
  { space, matched }: AccessSets,
  slice: Slice,
  permit: Formula,
  forbid: NamedRule,
  budget?: Budget,
): Formula {
  return given(all([permit, matched.of(slice, forbid)]), [[space.time.index, 1n]], budget);
}

/** A request that the permit matches now, for a product and an allowed purpose of which all such requests are stopped. */
export function whollyStopped(
  { space, allowed }: AccessSets,
  slice: Slice,
  permit: Formula,
  stopped: Formula,
  budget: Budget,
): Box | undefined {
  const pair = [slice.product.index, space.purpose.index];
  const escapes = all([permit, not(stopped)]);
  let candidates = all([permit, allowed(slice), stopped]);
  for (;;) {
    const candidate = search(candidates, slice.now, budget);
    if (!candidate) return undefined;
    const samePair = slice.now.map((values, index) => (pair.includes(index) && candidate[index]) || values);
    const escaped = search(escapes, samePair, budget);
    if (!escaped) return candidate;
    // The same actor, action and circumstances usually escape for many other products and purposes too.
    const circumstances = [...escaped.entries()].filter(([index]) => !pair.includes(index));
    candidates = all([candidates, not(given(escapes, circumstances, budget))]);
  }
}
