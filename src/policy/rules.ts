import { type RuleInPolicy, rulesOf } from '../model/lookup.js';
import { memoiseByParts } from '../model/memo.js';
import type { Model } from '../model/model.js';
import { compareText } from '../model/text.js';
import { endOf, type Instant, startOf } from '../model/time.js';
import { type Bits, hasBit } from './bits.js';
import {
  CONDITION_KINDS,
  type ConditionIndex,
  type ConditionSet,
  conditionSets,
  indexConditions,
} from './conditions.js';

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
  /** How many rules are forbids. They come first. */
  forbidCount: number;
}

/** Revisions that differ only in their products, actors or architecture share the result. */
export const compileRules = memoiseByParts<
  Model,
  'policies' | (typeof CONDITION_KINDS)[number],
  CompiledRules
>(['policies', ...CONDITION_KINDS], (model) => {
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
      conditions: when.conditions,
      absentHolds: when.absentHolds,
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
  const boundaries = new Set<Instant>();
  for (const { from, until } of rules) boundaries.add(from).add(until + 1);
  return {
    rules,
    index,
    boundaries: [...boundaries].filter(Number.isFinite).sort((a, b) => a - b),
    forbidCount: rules.findLastIndex(({ rule }) => rule.effect === 'forbid') + 1,
  };
});

/** Pairs of a word's position and its bits. Flat, since a large model's time goes on fetching them from memory. */
export type Words = Int32Array;

/** The rules whose `when` has no objection to a product, as the words of the index that hold any. */
export interface Candidates {
  permits: Words;
  forbids: Words;
}

export function candidatesAmong({ rules, forbidCount }: CompiledRules, answer: Bits): Candidates {
  return {
    permits: wordsBetween(answer, forbidCount, rules.length),
    forbids: wordsBetween(answer, 0, forbidCount),
  };
}

function wordsBetween(bits: Bits, start: number, end: number): Words {
  const words: number[] = [];
  for (let position = start >>> 5; 32 * position < end; position++) {
    let word = bits[position] ?? 0;
    if (position === start >>> 5) word &= -1 << start;
    if (position === end >>> 5) word &= ~(-1 << end);
    if (word !== 0) words.push(position, word);
  }
  return Int32Array.from(words);
}

export function holds(answers: readonly Bits[], set: number): boolean {
  return answers.every((bits) => hasBit(bits, set));
}
