import { type RuleInPolicy, sortedById } from '../model/lookup.js';
import { memoise, memoiseByParts } from '../model/memo.js';
import type { Model, Policy } from '../model/model.js';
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

const READ_BY_RULES = ['policies', ...CONDITION_KINDS] as const;

/** Revisions that differ only in their products, actors or architecture share the result. */
export const compileRules = memoiseByParts(READ_BY_RULES, compile);

function compile(model: Pick<Model, (typeof READ_BY_RULES)[number]>): CompiledRules {
  // A domain's rules sit together, so those that concern one product fill few words.
  const policies = [...model.policies.values()].sort(comparePolicies);
  // Nearly in order already, which makes the last sort quick.
  const ordered = [
    ...policies.flatMap((policy) => readRules(policy).forbid),
    ...policies.flatMap((policy) => readRules(policy).permit),
  ].sort(
    (a, b) =>
      compareText(a.rule.effect, b.rule.effect) ||
      comparePolicies(a.policy, b.policy) ||
      compareText(a.rule.id, b.rule.id),
  );
  const sets: ConditionSet[] = ordered.map(({ when }) => when);
  const rules = ordered.map(
    ({ rule, policy, from, until, unless }, position): CompiledRule => ({
      rule,
      policy,
      from,
      until,
      when: position,
      unless: unless.map((set) => sets.push(set) - 1),
    }),
  );
  const index = indexConditions(model, sets);
  const boundaries = new Set<Instant>();
  for (const { from, until } of rules) boundaries.add(from).add(until + 1);
  return {
    rules,
    index,
    boundaries: [...boundaries].filter(Number.isFinite).sort((a, b) => a - b),
    forbidCount: rules.findLastIndex(({ rule }) => rule.effect === 'forbid') + 1,
  };
}

function comparePolicies(a: Policy, b: Policy): number {
  return compareText(a.scope, b.scope) || compareText(a.domain ?? '', b.domain ?? '');
}

/** The part of the work that a change to another policy leaves alone. */
const readRules = memoise((policy: Policy) => {
  const onlyOwner = policy.scope === 'products' ? policy.domain : undefined;
  const onlyActorDomain = policy.scope === 'actors' ? policy.domain : undefined;
  const read = sortedById(policy.rules).map((rule) => {
    const { when, unless } = conditionSets(rule, rule.effect);
    return {
      rule,
      policy,
      from: rule.from === undefined ? -Infinity : startOf(rule.from),
      until: rule.until === undefined ? Infinity : endOf(rule.until),
      when: { conditions: when.conditions, absentHolds: when.absentHolds, onlyOwner, onlyActorDomain },
      unless,
    };
  });
  return {
    forbid: read.filter(({ rule }) => rule.effect === 'forbid'),
    permit: read.filter(({ rule }) => rule.effect === 'permit'),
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
