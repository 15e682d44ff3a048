import { type RuleInPolicy, rulesOf } from '../model/lookup.js';
import { memoise, memoiseByValue } from '../model/memo.js';
import type { DataProduct, Model } from '../model/model.js';
import { compareText } from '../model/text.js';
import { endOf, type Instant, startOf } from '../model/time.js';
import { type Bits, hasBit, lowestBit } from './bits.js';
import {
  type ConditionIndex,
  type ConditionSet,
  conditionSets,
  crossesDomains,
  indexConditions,
} from './conditions.js';
import { attributeValue, type Facts } from './request.js';

export interface CompiledRule extends RuleInPolicy {
  /** The first and last instants in force; infinite where the rule gives none. */
  from: Instant;
  until: Instant;
  /** The bits of its condition sets in the index. Its `when` is also its position among the rules. */
  when: number;
  unless: readonly number[];
}

interface CompiledRules {
  rules: readonly CompiledRule[];
  index: ConditionIndex;
  /** The instants at which some rule comes into force or has just left it, in order. */
  boundaries: readonly Instant[];
  /** The rules whose `when` has no objection to a product, as the words of the index that hold any. */
  candidates(product: DataProduct): Record<'permit' | 'forbid', Words>;
}

/** Pairs of a word's position and its bits. Flat, since a large model's time goes on fetching them from memory. */
type Words = Int32Array;

export const compileRules = memoise((model: Model): CompiledRules => {
  // A domain's rules sit together, so those that concern one product fill few words.
  const ordered = [...rulesOf(model.policies).values()].sort(
    (a, b) =>
      compareText(a.rule.effect, b.rule.effect) ||
      compareText(a.policy.scope, b.policy.scope) ||
      compareText(a.policy.domain ?? '', b.policy.domain ?? '') ||
      compareText(a.rule.id, b.rule.id),
  );
  const whens: ConditionSet[] = [];
  const exceptions: ConditionSet[] = [];
  const rules = ordered.map(({ rule, policy }, position): CompiledRule => {
    const { when, unless } = conditionSets(rule, rule.effect);
    whens.push({
      ...when,
      onlyOwner: policy.scope === 'products' ? policy.domain : undefined,
      onlyActorDomain: policy.scope === 'actors' ? policy.domain : undefined,
    });
    return {
      rule,
      policy,
      from: rule.from === undefined ? -Infinity : startOf(rule.from),
      until: rule.until === undefined ? Infinity : endOf(rule.until),
      when: position,
      unless: unless.map((set) => ordered.length + exceptions.push(set) - 1),
    };
  });
  const index = indexConditions(model, [...whens, ...exceptions]);
  const boundaries = new Set(rules.flatMap(({ from, until }) => [from, until + 1]).filter(Number.isFinite));
  return {
    rules,
    index,
    boundaries: [...boundaries].sort((a, b) => a - b),
    candidates: memoiseByValue((product: DataProduct) => {
      const bits = index.dataProduct(product);
      const concerned = rules.filter(({ when }) => hasBit(bits, when));
      return { permit: wordsOf(concerned, 'permit'), forbid: wordsOf(concerned, 'forbid') };
    }),
  };
});

function wordsOf(rules: readonly CompiledRule[], effect: 'permit' | 'forbid'): Words {
  const words = new Map<number, number>();
  for (const { rule, when } of rules)
    if (rule.effect === effect) words.set(when >>> 5, (words.get(when >>> 5) ?? 0) | (1 << when));
  return Int32Array.from([...words].flat());
}

/** What the index says of each part of a request but its purpose. */
export function answersFor(index: ConditionIndex, facts: Facts): Bits[] {
  const answers = [
    index.role(facts.role.id),
    index.actorDomain(facts.actorDomain),
    index.action(facts.action),
    index.jurisdiction(facts.jurisdiction),
    index.crossDomain(crossesDomains(facts.product, facts.actorDomain)),
    index.dataProduct(facts.product),
  ];
  for (const attribute of index.attributes) {
    answers.push(attribute.value(attributeValue(facts.attributes, attribute.id)));
  }
  return answers;
}

interface PolicyResult {
  /** The purposes for which no permit matches. */
  unpermitted: string[];
  /** The forbids that match for any of the purposes. */
  forbids: CompiledRule[];
}

export function applyRules(
  model: Model,
  facts: Facts,
  purposes: readonly string[],
  now: Instant,
): PolicyResult {
  const { rules, index, candidates } = compileRules(model);
  const { permit, forbid } = candidates(facts.product);
  const answers = answersFor(index, facts);
  const unpermitted: string[] = [];
  let forbids: CompiledRule[] = [];
  for (const purpose of purposes) {
    answers.push(index.purpose(purpose));
    if (matching(rules, permit, answers, now, 1).length === 0) unpermitted.push(purpose);
    const found = matching(rules, forbid, answers, now, Infinity);
    forbids = forbids.length === 0 ? found : [...new Set([...forbids, ...found])];
    answers.pop();
  }
  return { unpermitted, forbids };
}

function matching(
  rules: readonly CompiledRule[],
  words: Words,
  answers: readonly Bits[],
  now: Instant,
  most: number,
): CompiledRule[] {
  const found: CompiledRule[] = [];
  for (let pair = 0; pair < words.length; pair += 2) {
    const position = words[pair] ?? 0;
    let word = words[pair + 1] ?? 0;
    for (let part = 0; word !== 0 && part < answers.length; part++) word &= answers[part]?.[position] ?? 0;
    for (; word !== 0; word &= word - 1) {
      const rule = rules[(position << 5) + lowestBit(word)];
      if (!rule || now < rule.from || now > rule.until) continue;
      if (rule.unless.some((set) => holds(answers, set))) continue;
      if (found.push(rule) === most) return found;
    }
  }
  return found;
}

export function holds(answers: readonly Bits[], set: number): boolean {
  return answers.every((bits) => hasBit(bits, set));
}
