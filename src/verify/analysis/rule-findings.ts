import { indexBy } from '../../model/graph.js';
import { memoiseByValue } from '../../model/memo.js';
import { compareText, quoteAll } from '../../model/text.js';
import { type CompiledRule, compileRules } from '../../policy/rules.js';
import type { AccessSets } from '../sets/access.js';
import { type Budget, PROOF_STEPS, sharingBudget, spend } from '../sets/budget.js';
import { all, any, type Formula, NOTHING, not } from '../sets/formula.js';
import { type Box, contains, search } from '../sets/search.js';
import { findWitness, type Slice, witnessAt } from '../sets/space.js';
import type { Witness } from '../verdict.js';
import { originOf, stoppedByForbids, whollyStopped } from './overrides.js';

/** What is wrong with one rule. */
export interface RuleFinding {
  kind: 'POLICY_CONFLICT' | 'RULE_DEAD' | 'RULE_REDUNDANT';
  rule: string;
  /** The forbids that override it, or the rules that make it redundant. */
  otherRules: string[];
  /** A request that the rule matches; a dead rule has none. */
  example?: Witness;
}

/** In the order of the rules' ids. A rule that needs more than `steps` is listed as unanalysed. */
export function analyseRules(
  access: AccessSets,
  steps = PROOF_STEPS,
): { ruleFindings: RuleFinding[]; unanalysedRules: string[] } {
  const rules = compileRules(access.model).rules.toSorted((a, b) => compareText(a.rule.id, b.rule.id));
  const groupOf = ({ rule, policy }: CompiledRule): string =>
    `${rule.effect} ${policy.scope} ${policy.domain}`;
  const group = indexBy(rules, (rule) => [groupOf(rule)]);
  const ruleFindings: RuleFinding[] = [];
  const unanalysedRules: string[] = [];
  const attempt = sharingBudget(steps);
  for (const rule of rules) {
    const { id, effect } = rule.rule;
    const finished = attempt((budget) => {
      const example = findWitness(access.space, (slice) => matchedBy(access, slice, rule), 'always', budget);
      if (!example) {
        ruleFindings.push({ kind: 'RULE_DEAD', rule: id, otherRules: [] });
        return true;
      }
      const conflict = effect === 'permit' && conflictOf(access, rule, budget);
      if (conflict) ruleFindings.push(conflict);
      const otherRules = redundantThrough(access, rule, group(groupOf(rule)), budget);
      if (otherRules) ruleFindings.push({ kind: 'RULE_REDUNDANT', rule: id, otherRules, example });
      return true;
    });
    if (!finished) unanalysedRules.push(id);
  }
  return { ruleFindings, unanalysedRules };
}

function matchedBy(access: AccessSets, slice: Slice, rule: CompiledRule): Formula {
  return access.rules(slice).get(rule) ?? NOTHING;
}

function idsOf(rules: Iterable<CompiledRule>): string[] {
  return [...rules].map(({ rule }) => rule.id).sort(compareText);
}

function conflictOf(access: AccessSets, permit: CompiledRule, budget: Budget): RuleFinding | undefined {
  const { space } = access;
  const isOutside = (forbid: CompiledRule): boolean => originOf(forbid, permit) !== 'own-domain';
  for (const slice of space.slices) {
    const matched = matchedBy(access, slice, permit);
    if (matched === NOTHING) continue;
    const stopped = stoppedByForbids(access, slice, matched, isOutside, budget);
    const point = whollyStopped(access, slice, matched, any([...stopped.values()]), budget);
    if (!point) continue;
    const samePair = [slice.product.index, space.purpose.index].reduce(
      (box, index) => box.with(index, point[index] ?? 0n),
      slice.now,
    );
    const otherRules = idsOf(coverOf(matched, samePair, stopped, budget) ?? []);
    return {
      kind: 'POLICY_CONFLICT',
      rule: permit.rule.id,
      otherRules,
      example: witnessAt(space, slice, point),
    };
  }
  return undefined;
}

/** The ids of other rules of its group that between them match all that a rule does, if some do. */
function redundantThrough(
  access: AccessSets,
  rule: CompiledRule,
  group: readonly CompiledRule[],
  budget: Budget,
): string[] | undefined {
  const { slices } = access.space;
  const isWithin = (inner: CompiledRule, outer: CompiledRule): boolean =>
    slices.every((slice) => {
      const matched = matchedBy(access, slice, inner);
      return (
        matched === NOTHING ||
        !search(all([matched, not(matchedBy(access, slice, outer))]), slice.always, budget)
      );
    });
  // The first of equal rules is the one to keep, so those after it do not count against it.
  const isLaterEqual = (other: CompiledRule): boolean =>
    compareText(other.rule.id, rule.rule.id) > 0 && isWithin(other, rule) && isWithin(rule, other);

  const counts = memoiseByValue((other: CompiledRule) => other !== rule && !isLaterEqual(other));
  const needed = new Set<CompiledRule>();
  for (const slice of slices) {
    const matched = matchedBy(access, slice, rule);
    if (matched === NOTHING) continue;
    spend(budget, group.length);
    const others = new Map([...needed, ...group].map((other) => [other, matchedBy(access, slice, other)]));
    const cover = coverOf(matched, slice.always, others, budget, counts);
    if (!cover) return undefined;
    for (const other of cover) needed.add(other);
  }
  return idsOf(needed);
}

/** Some of the rules that between them hold every request of a set within a box; undefined if all of them do not. */
function coverOf(
  set: Formula,
  box: Box,
  rules: ReadonlyMap<CompiledRule, Formula>,
  budget: Budget,
  counts: (rule: CompiledRule) => boolean = () => true,
): CompiledRule[] | undefined {
  const cover: CompiledRule[] = [];
  for (let left = set; ; ) {
    const point = search(left, box, budget);
    if (!point) return cover;
    const holding = [...rules].filter(([rule, matched]) => contains(matched, point, budget) && counts(rule));
    // One rule that explains it all is a better answer than several that do so together.
    const alone = holding.find(([, matched]) => !search(all([set, not(matched)]), box, budget));
    if (alone) return [alone[0]];
    const [next] = holding;
    if (!next) return undefined;
    cover.push(next[0]);
    left = all([left, not(next[1])]);
  }
}

/** What to tell the user if the analysis was not finished. */
export function analysisWarnings(unanalysedRules: readonly string[]): { message: string }[] {
  if (unanalysedRules.length === 0) return [];
  return [
    {
      message: `The analysis of ${quoteAll(unanalysedRules)} ran out of its budget, so gaps in rules may be missing.`,
    },
  ];
}
