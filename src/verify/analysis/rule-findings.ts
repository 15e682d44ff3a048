import { indexBy } from '../../model/graph.js';
import { memoiseByValue } from '../../model/memo.js';
import { compareText, quoteAll } from '../../model/text.js';
import type { AccessSets } from '../sets/access.js';
import { type Budget, PROOF_STEPS, sharingBudget } from '../sets/budget.js';
import { all, any, type Formula, NOTHING, not } from '../sets/formula.js';
import type { NamedRule, RuleList } from '../sets/names.js';
import { type NamedSet, witnessOf } from '../sets/pieces.js';
import { type Box, contains, search } from '../sets/search.js';
import { type Point, pointAt, type Slice, witnessAt } from '../sets/space.js';
import type { Witness } from '../verdict.js';
import { meetingNow, originOf, stoppedByForbids, whollyStopped } from './overrides.js';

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
  const { names, matched } = access;
  const rules = names.rules().items.toSorted((a, b) => compareText(a.rule.id, b.rule.id));
  const groupOf = ({ rule, policy }: NamedRule): string => `${rule.effect} ${policy.scope} ${policy.domain}`;
  const members = indexBy(rules, (rule) => [groupOf(rule)]);
  const group = memoiseByValue((key: string) => names.listOf(members(key)));
  const ruleFindings: RuleFinding[] = [];
  const unanalysedRules: string[] = [];
  const attempt = sharingBudget(steps);
  for (const rule of rules) {
    const { id, effect } = rule.rule;
    const requests: NamedSet = {
      reads: 'content',
      name: `matched ${rule.name}`,
      setIn: (slice) => matched.of(slice, rule),
      slices: names.slicesUnder(rule.policy),
    };
    const finished = attempt((budget) => {
      const example = witnessOf(access, requests, 'always', budget);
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

function idsOf(rules: Iterable<NamedRule>): string[] {
  return [...rules].map(({ rule }) => rule.id).sort(compareText);
}

function conflictOf(access: AccessSets, permit: NamedRule, budget: Budget): RuleFinding | undefined {
  for (const slice of access.names.slicesUnder(permit.policy)) {
    const found = conflictIn(access, slice, permit, budget);
    if (!found) continue;
    const example = witnessAt(access.space, slice, found.point);
    return { kind: 'POLICY_CONFLICT', rule: permit.rule.id, otherRules: found.otherRules, example };
  }
  return undefined;
}

function conflictIn(
  access: AccessSets,
  slice: Slice,
  permit: NamedRule,
  budget: Budget,
): { point: Box; otherRules: string[] } | undefined {
  const { space, memory, names } = access;
  const { content, forbids } = names.of(slice);
  const matched = (): Formula => access.matched.of(slice, permit);
  const meets = (forbid: NamedRule): boolean =>
    originOf(forbid, permit) !== 'own-domain' && meetingNow(access, slice, matched(), forbid) !== NOTHING;
  const lookup = { list: forbids, bearingOn: (_: 'permit') => meets, steps: 1 };
  return memory.pieceAsking([content, `conflict ${permit.name}`], budget, lookup, (ask) => {
    if (matched() === NOTHING) return undefined;
    const stopped = stoppedByForbids(access, slice, matched(), ask('permit'), budget);
    const point = whollyStopped(access, slice, matched(), any([...stopped.values()]), budget);
    if (!point) return undefined;
    const samePair = [slice.product.index, space.purpose.index].reduce(
      (box, index) => box.with(index, point[index] ?? 0n),
      slice.now,
    );
    const holding = (request: Box): [NamedRule, Formula][] =>
      [...stopped].filter(([, requests]) => contains(requests, request, budget));
    return { point, otherRules: idsOf(coverOf(matched(), samePair, holding, budget) ?? []) };
  });
}

/** The ids of other rules of its group that between them match all that a rule does, if some do. */
function redundantThrough(
  { space, memory, names, matched }: AccessSets,
  rule: NamedRule,
  group: RuleList,
  budget: Budget,
): string[] | undefined {
  const slices = names.slicesUnder(rule.policy);
  const isWithin = (inner: NamedRule, outer: NamedRule): boolean =>
    slices.every((slice) => {
      const requests = matched.of(slice, inner);
      return (
        requests === NOTHING || !search(all([requests, not(matched.of(slice, outer))]), slice.always, budget)
      );
    });
  // The first of equal rules is the one to keep, so those after it do not count against it.
  const isLaterEqual = (other: NamedRule): boolean =>
    compareText(other.rule.id, rule.rule.id) > 0 && isWithin(other, rule) && isWithin(rule, other);
  const lookup = {
    list: group,
    bearingOn: ([position, point]: [number, Point]) => matched.holding(slices[position] as Slice, point),
    steps: 1,
  };

  return memory.pieceAsking([names.ofAll(slices), `redundant ${rule.name}`], budget, lookup, (ask) => {
    const counts = memoiseByValue((other: NamedRule) => other !== rule && !isLaterEqual(other));
    const needed = new Set<NamedRule>();
    for (const [position, slice] of slices.entries()) {
      const holding = (request: Box): [NamedRule, Formula][] => {
        const others = new Set(ask([position, pointAt(space, request) as Point]));
        const neededFirst = new Set([...[...needed].filter((other) => others.has(other)), ...others]);
        return [...neededFirst].filter(counts).map((other) => [other, matched.of(slice, other)]);
      };
      const cover = coverOf(matched.of(slice, rule), slice.always, holding, budget);
      if (!cover) return undefined;
      for (const other of cover) needed.add(other);
    }
    return idsOf(needed);
  });
}

/** Some rules that between them hold every request of a set within a box; undefined if none holds one of them. */
function coverOf(
  set: Formula,
  box: Box,
  rulesHolding: (request: Box) => [NamedRule, Formula][],
  budget: Budget,
): NamedRule[] | undefined {
  const cover: NamedRule[] = [];
  for (let left = set; ; ) {
    const point = search(left, box, budget);
    if (!point) return cover;
    const holding = rulesHolding(point);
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
