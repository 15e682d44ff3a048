// The way in to sets of requests: what a model permits, as a formula that search.ts can answer questions about.
import { hierarchyOf } from '../../model/hierarchy.js';
import { memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { allowsPurpose } from '../../policy/purposes.js';
import { isRetentionUnknown, retainedUntil } from '../../policy/retention.js';
import { type CompiledRule, compileRules } from '../../policy/rules.js';
import { all, any, type Formula, NOTHING, not } from './formula.js';
import { matchingIn } from './matching.js';
import { Memory } from './memory.js';
import { type NamedRule, namesIn } from './names.js';
import { type RuleSets, ruleSets } from './rule-sets.js';
import { classesOf, given } from './search.js';
import { type Slice, type Space, spaceOf } from './space.js';

/** One model's rules and decisions as sets of requests. Each is built when it is first asked for. */
export interface AccessSets extends RuleSets {
  model: Model;
  /** The requests whose product allows their purpose. */
  allowed(slice: Slice): Formula;
  /** The requests that are permitted for a consenting subject and a fresh record, or would be with only some forbids. */
  permitted(slice: Slice, forbids?: readonly NamedRule[]): Formula;
}

/** To share a `memory` between proofs, the space must divide time wherever a retention ends: see `setsToProve`. */
export function accessSets(model: Model, space: Space, memory = new Memory()): AccessSets {
  const { purpose, time } = space;
  const names = namesIn(model, space, memory);
  const atOrAbove = memoiseByValue((mask: bigint) => {
    const above = new Set(purpose.valuesIn(mask).flatMap((id) => [...hierarchyOf(model.purposes).above(id)]));
    return purpose.where((id) => above.has(id));
  });
  const forSomePurposeBelow = (formula: Formula): Formula =>
    any(
      classesOf(formula, purpose.index, purpose.whole).map((alike) => {
        const rest = given(formula, [[purpose.index, alike]]);
        return rest === NOTHING ? NOTHING : all([atOrAbove(alike), rest]);
      }),
    );

  const compiled = compileRules(model);
  const compiledOf = ({ rule }: NamedRule): CompiledRule => byId(compiled.rules).get(rule.id) as CompiledRule;
  const matching = matchingIn(space, model, compiled.index);
  const sets = ruleSets(
    { space, memory, names, forSomePurposeBelow },
    { name: 'compiled', datesOf: compiledOf, matching: (slice, rule) => matching(slice)(compiledOf(rule)) },
  );

  const allowing = byProduct(
    model,
    (product) => JSON.stringify(product.allowedPurposes.map((entry) => entry.purpose)),
    (product) => purpose.where((id) => allowsPurpose(model, product, id)),
  );
  const allowed = (slice: Slice): Formula =>
    memory.recall([names.of(slice).content, 'allowed'], () => allowing(slice));
  // A fresh record is within any period, so of its retention only `until` can end a product's use.
  const usableUntil = (product: DataProduct): number =>
    product.lifecycle !== 'live' || isRetentionUnknown(product, time.values[0])
      ? -Infinity
      : retainedUntil(product);
  const whileUsable = (product: DataProduct): bigint => time.during(-Infinity, usableUntil(product));
  const usable = byProduct(model, whileUsable, (product) => time.among(whileUsable(product)));
  const deletes = space.action.where((action) => action === 'delete');
  const valid = declaredIn(model, space);

  const permitting = memoiseByValue((slice: Slice) => {
    const permit = any(names.of(slice).permits.items.map((rule) => sets.matched.of(slice, rule)));
    // The second condition implies the first, which is there because it leads the search straight to a permit.
    return permit === NOTHING ? NOTHING : all([permit, not(forSomePurposeBelow(not(permit)))]);
  });
  const inUse = memoiseByValue((slice: Slice) =>
    all([any([deletes, allowed(slice)]), any([deletes, usable(slice)]), valid]),
  );
  const despite = (slice: Slice, forbids: readonly NamedRule[]): Formula =>
    permitting(slice) === NOTHING
      ? NOTHING
      : all([permitting(slice), ...forbids.map((rule) => not(sets.decided.of(slice, rule))), inUse(slice)]);
  const despiteAll = memoiseByValue((slice: Slice) => despite(slice, names.of(slice).forbids.items));
  return {
    ...sets,
    model,
    allowed,
    permitted: (slice, forbids) => (forbids ? despite(slice, forbids) : despiteAll(slice)),
  };
}

/**
 * The sets for proofs that are remembered. Time is divided wherever anything starts or ends, so that each set
 * is exact, and a search finds the same in it whatever other dates the model has.
 */
export function setsToProve(model: Model, now: Instant, memory: Memory): AccessSets {
  const instants = [...model.dataProducts.values()].map((product) => retainedUntil(product) + 1);
  return accessSets(model, spaceOf([model], now, { instants }), memory);
}

const byId = memoise((rules: readonly CompiledRule[]) => new Map(rules.map((each) => [each.rule.id, each])));

/** A condition that depends on the product, worked out once for all products with the same key. */
function byProduct(
  model: Model,
  keyOf: (product: DataProduct) => string | bigint,
  conditionOf: (product: DataProduct) => Formula,
): (slice: Slice) => Formula {
  const conditions = new Map<string | bigint, Formula>();
  return memoiseByValue((slice: Slice) => {
    const groups = new Map<Formula, bigint>();
    for (const [position, id] of slice.product.values.entries()) {
      const product = model.dataProducts.get(id);
      if (!product) continue;
      const key = keyOf(product);
      const condition = conditions.get(key) ?? conditionOf(product);
      conditions.set(key, condition);
      groups.set(condition, (groups.get(condition) ?? 0n) | (1n << BigInt(position)));
    }
    return any([...groups].map(([condition, mask]) => all([slice.product.among(mask), condition])));
  });
}

/** A space that spans two models holds requests that name what only the other declares. */
export function declaredIn(model: Model, space: Space): Formula {
  return all([
    space.role.where((id) => model.roles.has(id)),
    space.actorDomain.where((id) => model.domains.has(id)),
    space.purpose.where((id) => model.purposes.has(id)),
    space.jurisdiction.where((id) => id === undefined || model.jurisdictions.has(id)),
    ...[...space.attributes].map(([id, attribute]) => {
      const declared = new Set(model.attributes.get(id)?.values);
      return attribute.where((value) => value === undefined || declared.has(value));
    }),
  ]);
}
