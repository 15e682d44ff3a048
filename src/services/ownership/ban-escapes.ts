import { rulesOf } from '../../model/lookup.js';
import type { DataProduct, Model } from '../../model/model.js';
import type { Matcher } from '../../model/schema/conditions.js';
import { quote } from '../../model/text.js';
import { endOf, type Instant } from '../../model/time.js';
import { hasBit } from '../../policy/bits.js';
import { type ConditionSet, conditionSets, indexConditions } from '../../policy/conditions.js';

interface Ban {
  name: string;
  matcher: Matcher;
  onlyOwner?: string;
}

/**
 * A classification that is absent or broad counts against the requester, so merely adding to it or
 * narrowing it can free a product from a forbid or a `never`. This finds each one that it would.
 */
export function banEscapes(
  model: Model,
  now: Instant,
): (before: DataProduct, after: DataProduct) => Iterable<string> {
  const sets: ConditionSet[] = [];
  const bans = [...bansIn(model, now)].map(({ name, matcher, onlyOwner }) => {
    const { when, unless } = conditionSets(matcher, 'forbid');
    return {
      name,
      when: sets.push({ ...when, onlyOwner }) - 1,
      unless: unless.map((set) => sets.push(set) - 1),
    };
  });
  const index = indexConditions(model, sets);
  return function* (before, after) {
    const was = index.dataProduct({ ...before, domain: after.domain });
    const is = index.dataProduct(after);
    for (const { name, when, unless } of bans) {
      const isExcepted = unless.some((set) => hasBit(is, set) && !hasBit(was, set));
      if (hasBit(was, when) && (!hasBit(is, when) || isExcepted))
        yield `escape ${name} through its categories, jurisdiction or risk`;
    }
  };
}

function* bansIn(model: Model, now: Instant): Iterable<Ban> {
  for (const { rule, policy } of rulesOf(model.policies).values()) {
    if (rule.effect !== 'forbid' || (rule.until !== undefined && endOf(rule.until) < now)) continue;
    const onlyOwner = policy.scope === 'products' ? policy.domain : undefined;
    yield { name: `the rule ${quote(rule.id)}`, matcher: rule, onlyOwner };
  }
  for (const { id, never } of model.predicates.values()) {
    if (never) yield { name: `the predicate ${quote(id)}`, matcher: never };
  }
}
