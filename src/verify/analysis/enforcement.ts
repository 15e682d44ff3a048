// Rules that say they enforce a predicate, but have no bearing on any request that it is about.
import { rulesOf, sortedById } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Warning } from '../../model/problem.js';
import type { Origins } from '../../model/source.js';
import { quote } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { assertionOf } from '../reference/assertion.js';
import { type ReferenceSets, referenceSets } from '../reference/sets.js';
import { setsToProve } from '../sets/access.js';
import { sharingBudget } from '../sets/budget.js';
import { all } from '../sets/formula.js';
import { Memory } from '../sets/memory.js';
import { type NamedSet, occurs } from '../sets/pieces.js';

/** For one rule and predicate. If they run out, nothing is said. */
const PAIR_STEPS = 1_000_000;

export interface VainEnforcement {
  rule: string;
  predicate: string;
}

/** Whether some rule enforces a `never` or a `possible`. A `check` is about all requests, and the other kinds about none. */
export function enforcesAssertions({ policies, predicates }: Model): boolean {
  return [...rulesOf(policies).values()].some(({ rule }) =>
    rule.enforces.some((id) => predicates.get(id)?.never ?? predicates.get(id)?.possible),
  );
}

/** By rule. A dead rule, and a predicate that matches nothing, are left out: each has a gap that names the cause. */
export function findVainEnforcements(
  model: Model,
  now: Instant,
  sets: ReferenceSets = referenceSets(setsToProve(model, now, new Memory())),
): VainEnforcement[] {
  const { names } = sets;
  const attempt = sharingBudget(PAIR_STEPS);
  const enforcing = names.rules().items.filter(({ rule }) => rule.enforces.length > 0);
  return sortedById(enforcing.map((each) => ({ id: each.rule.id, each }))).flatMap(({ id, each }) => {
    const decided: NamedSet = {
      reads: 'content',
      name: `decided ${each.name}`,
      setIn: (slice) => sets.decided.of(slice, each),
      slices: names.slicesUnder(each.policy),
    };
    return each.rule.enforces.flatMap((predicate) => {
      const enforced = model.predicates.get(predicate);
      const asserted = enforced && assertionOf(sets, enforced)?.matched;
      if (!asserted) return [];
      const both: NamedSet = {
        ...decided,
        name: `${decided.name} ${asserted.name}`,
        setIn: (slice) => all([decided.setIn(slice), asserted.setIn(slice)]),
      };
      const isVain = attempt(
        (budget) =>
          !occurs(sets, both, budget) && occurs(sets, decided, budget) && occurs(sets, asserted, budget),
      );
      return isVain ? { rule: id, predicate } : [];
    });
  });
}

/** A warning for each that is not among the `earlier` ones, at its rule where `origins` knows the place. */
export function enforcementWarnings(
  model: Model,
  found: readonly VainEnforcement[],
  { earlier = [], origins }: { earlier?: readonly VainEnforcement[]; origins?: Origins },
): Warning[] {
  const keyOf = ({ rule, predicate }: VainEnforcement): string => JSON.stringify([rule, predicate]);
  const known = new Set(earlier.map(keyOf));
  return found
    .filter((each) => !known.has(keyOf(each)))
    .map(({ rule, predicate }) => {
      const policy = rulesOf(model.policies).get(rule)?.policy;
      const within = ['rules', policy?.rules.findIndex(({ id }) => id === rule) ?? 0, 'enforces'];
      return {
        ...(policy && origins?.place('policies', policy.id, within)),
        message: `The rule ${quote(rule)} enforces the predicate ${quote(predicate)}, but they share no request, now or later. Correct the conditions of either, or the rule's enforces.`,
      };
    });
}
