import { memoise, memoiseByValue } from '../../model/memo.js';
import type { ReferenceSets } from '../reference/sets.js';
import type { Budget } from '../sets/budget.js';
import type { Timeline } from '../sets/dimension.js';
import { all, any, type Formula, flagOf, join, not } from '../sets/formula.js';
import type { NamedRule, RuleList } from '../sets/names.js';
import { piecePastForbids } from '../sets/pieces.js';
import type { Box } from '../sets/search.js';
import type { Point, Slice } from '../sets/space.js';

const OBSTACLES = ['no permit', 'local forbid', 'global forbid'] as const;
type Obstacle = (typeof OBSTACLES)[number];

/** What the policies do with a request. */
export interface Outcome {
  name: string;
  /** It is clear of the others. */
  meets: readonly Obstacle[];
  /** One that it meets an instant later. */
  lapses?: Obstacle;
}

export const PERMITTED: Outcome = { name: 'permitted', meets: [] };

/** Each combination of obstacles. */
export const OBSTRUCTED = [1, 2, 3, 4, 5, 6, 7].map(
  (met): Outcome => ({ name: `meets ${met}`, meets: OBSTACLES.filter((_, which) => met & (1 << which)) }),
);

/** Permitted until one obstacle arises. */
export const LAPSING = OBSTACLES.map(
  (lapses): Outcome => ({ name: `lapses to ${lapses}`, meets: [], lapses }),
);

/** Runs a piece of work that searches boxes for an outcome. The boxes hold either deletes or uses. It is not run if no forbid could bring the outcome about. */
type Searching = <Value>(
  sought: { slice: Slice; outcome: Outcome; isDelete: boolean },
  name: string,
  work: (find: (box: Box) => Point | undefined) => Value,
) => Value | undefined;

export function outcomeSearch(reference: ReferenceSets, budget: Budget): Searching {
  const { space, names, decided, unpermitted } = reference;
  const obstacleOf = ({ policy }: NamedRule): Obstacle =>
    policy.scope === 'global' ? 'global forbid' : 'local forbid';

  /** The forbids that a request could meet to have an outcome. A search depends on all of these, but not on the rest. */
  const meetable = memoise((forbids: RuleList) =>
    memoise(({ meets, lapses }: Outcome) =>
      memoiseByValue((isDelete: boolean) => {
        const items = forbids.items.filter(
          (forbid) =>
            (!isDelete || forbid.rule.when.action?.includes('delete')) &&
            (meets.includes(obstacleOf(forbid)) || (lapses === obstacleOf(forbid) && forbid.rule.from)),
        );
        const occurring = new Set([undefined, 'no permit', ...items.map(obstacleOf)]);
        return [...meets, lapses].every((obstacle) => occurring.has(obstacle)) && names.listOf(items);
      }),
    ),
  );

  const permitting = memoise((slice: Slice) => not(unpermitted(slice)));
  const meeting = memoise((slice: Slice) =>
    memoise((outcome: Outcome) =>
      memoise((forbids: RuleList) => {
        const { meets, lapses } = outcome;
        const setsOf = (obstacle: Obstacle): Formula[] =>
          obstacle === 'no permit'
            ? [unpermitted(slice)]
            : forbids.items.flatMap((rule) => (obstacleOf(rule) === obstacle ? decided.of(slice, rule) : []));
        const arising = (set: Formula): Formula => all([not(set), oneStretchLater(set, space.time)]);
        return all([
          ...(meets.includes('no permit') ? [] : [permitting(slice)]),
          ...meets.map((obstacle) => any(setsOf(obstacle))),
          ...(lapses
            ? [
                any(
                  setsOf(lapses)
                    .filter((set) => set.flags & flagOf(space.time.index))
                    .map(arising),
                ),
              ]
            : []),
        ]);
      }),
    ),
  );

  return ({ slice, outcome, isDelete }, name, work) => {
    const needed = meetable(names.of(slice).forbids)(outcome)(isDelete);
    if (!needed) return undefined;
    return piecePastForbids(
      reference,
      slice,
      {
        name: `${outcome.name} ${needed.name} ${name}`,
        setDespite: (forbids) =>
          all([meeting(slice)(outcome)(needed), ...forbids.map((rule) => not(decided.of(slice, rule)))]),
        heeds: (forbid) => !outcome.meets.includes(obstacleOf(forbid)),
      },
      budget,
      work,
    );
  };
}

/**
 * The requests that will be in the set in the next stretch of time. The last stretch never ends, and the instant
 * before a rule starts or ends is a stretch of its own.
 */
function oneStretchLater(formula: Formula, time: Timeline): Formula {
  if ((formula.flags & flagOf(time.index)) === 0) return formula;
  if (formula.kind !== 'among')
    return join(
      formula.kind,
      formula.parts.map((part) => oneStretchLater(part, time)),
    );
  const last = time.whole ^ (time.whole >> 1n);
  return time.among((formula.values >> 1n) | (formula.values & last));
}
