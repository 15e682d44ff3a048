// The way in to the model checker: it picks small worlds, explores each, and tests the properties on what it finds.
import type { Model } from '../../model/model.js';
import { count } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import type { Check } from '../../model/vocabulary.js';
import type { Emptiness } from '../explanations/unmatched.js';
import { referenceSets } from '../reference/sets.js';
import { type AccessSets, setsToProve } from '../sets/access.js';
import { type Budget, withinBudget } from '../sets/budget.js';
import { Memory } from '../sets/memory.js';
import { PRODUCTION, type System } from '../system.js';
import type { Exploration, Verdict } from '../verdict.js';
import { describeViolation } from './counterexample.js';
import { explore } from './graph.js';
import { machineOf } from './machine.js';
import { pieceAbout } from './request-pieces.js';
import { whyNoUse } from './vacuity.js';
import { findViolation, lengthOf } from './violations.js';
import type { World } from './world.js';
import { setsToCheck, worldsIn } from './worlds.js';

export const CHECK_STEPS = 500_000_000;

interface Settings {
  system?: System;
  steps?: number;
  /** Left out, those to which the model reduces. */
  worlds?: readonly World[];
  /** The model's sets from now on. All that their memory holds must have come from the same system. */
  access?: AccessSets;
}

/** The verdict of each `check` predicate, by id. */
export function proveChecks(model: Model, now: Instant, access?: AccessSets): Map<string, Verdict> {
  const predicates = [...model.predicates.values()].flatMap(({ id, check }) => (check ? { id, check } : []));
  if (predicates.length === 0) return new Map();
  const verdicts = checkModel(model, [...new Set(predicates.map(({ check }) => check))], now, { access });
  return new Map(predicates.map(({ id, check }) => [id, verdicts.get(check) as Verdict]));
}

/** Explores the model's state machine once, and decides each of the properties on it. */
export function checkModel(
  model: Model,
  checks: readonly Check[],
  now: Instant,
  {
    system = PRODUCTION,
    steps = CHECK_STEPS,
    worlds,
    access = setsToProve(model, now, new Memory()),
  }: Settings = {},
): Map<Check, Verdict> {
  const exploration: Exploration = { states: 0, transitions: 0, depth: 0 };
  const broken = new Map<Check, Breach>();
  let grantsAnything = false;
  let vacuity: Emptiness | undefined;

  const finished = withinBudget(steps, (budget: Budget) => {
    const sets = setsToCheck(model, now, access.memory);
    for (const world of worlds ?? worldsIn(sets, now, system, budget)) {
      const { requests, ...bounds } = world;
      const found = pieceAbout(sets, requests, `world ${checks} ${JSON.stringify(bounds)}`, budget, () =>
        exploreWorld(model, world, checks, system, budget),
      );
      exploration.states += found.states;
      exploration.transitions += found.transitions;
      exploration.depth = Math.max(exploration.depth, found.depth);
      grantsAnything ||= found.grantsAnything;
      for (const breach of found.breaches)
        if (breach.length < (broken.get(breach.check)?.length ?? Infinity)) broken.set(breach.check, breach);
    }
    vacuity = whyNoUse(referenceSets(access), budget);
    return true as const;
  });

  if (broken.size > 0) access.memory.forget();

  const verdictOf = (check: Check): Verdict => {
    const { fault, counterexample } = broken.get(check) ?? {};
    if (fault) return { status: 'VIOLATED', explanation: fault, counterexample, exploration };
    if (!finished) {
      const explanation = `The exploration was not finished within its budget of ${count(steps, 'step')}.`;
      return { status: 'UNKNOWN', explanation, exploration };
    }
    if (vacuity) {
      const explanation = `No use can be permitted, now or later, so there is nothing to check: ${vacuity.cause}.`;
      return { status: 'VACUOUS', explanation, remedy: vacuity.remedy, exploration };
    }
    if (!grantsAnything) {
      const explanation = 'The model permits a use, but no run that was explored grants one.';
      return { status: 'UNKNOWN', explanation, exploration };
    }
    return { status: 'HOLDS', explanation: 'No run of the state machine breaks it.', exploration };
  };
  return new Map(checks.map((check) => [check, verdictOf(check)]));
}

/** The shortest run of a world that breaks a property. */
interface Breach {
  check: Check;
  length: number;
  fault: string;
  counterexample: string[];
}

function exploreWorld(
  model: Model,
  world: World,
  checks: readonly Check[],
  system: System,
  budget: Budget,
): Exploration & { grantsAnything: boolean; breaches: Breach[] } {
  const machine = machineOf(model, world, system);
  const graph = explore(machine, budget);
  return {
    states: graph.states.length,
    transitions: graph.targets.length,
    depth: graph.depth,
    grantsAnything: graph.states.some(({ decided }) => decided?.granted),
    breaches: checks.flatMap((check) => {
      const violation = findViolation(check, machine, graph);
      if (!violation) return [];
      const counterexample = describeViolation(machine, graph, violation);
      return { check, length: lengthOf(violation), fault: violation.fault, counterexample };
    }),
  };
}
