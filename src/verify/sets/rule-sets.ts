import { memoise, memoiseByValue } from '../../model/memo.js';
import type { Instant } from '../../model/time.js';
import { all, EVERYTHING, type Formula, NOTHING } from './formula.js';
import type { Memory } from './memory.js';
import type { NamedRule, Names } from './names.js';
import { contains } from './search.js';
import type { Point, Slice, Space } from './space.js';

/** What the sets of one model have in common, however its rules are read. */
export interface Ground {
  space: Space;
  memory: Memory;
  names: Names;
  /** The requests that would be in the set for their own purpose, or for one beneath it. */
  forSomePurposeBelow(formula: Formula): Formula;
}

/** A set of requests for each rule, while it is in force. */
export interface SetByRule {
  of(slice: Slice, rule: NamedRule): Formula;
  /** Tells which rules' sets hold a request. */
  holding(slice: Slice, point: Point): (rule: NamedRule) => boolean;
}

/** One reading of a model's rules. Each set is built when it is first asked for. */
export interface RuleSets extends Ground {
  /** What a rule matches, on the request's own purpose. */
  matched: SetByRule;
  /** What it decides: the requests that it matches for their purpose or one beneath it. */
  decided: SetByRule;
  /** What each rule matches. Rules that plainly match nothing are left out. */
  rules(slice: Slice): ReadonlyMap<NamedRule, Formula>;
}

interface Reading {
  name: string;
  /** The first and last instants in force. */
  datesOf(rule: NamedRule): { from: Instant; until: Instant };
  /** At any time. */
  matching(slice: Slice, rule: NamedRule): Formula;
}

export function ruleSets(ground: Ground, reading: Reading): RuleSets {
  const { space, memory, names, forSomePurposeBelow } = ground;
  const datesOf = memoiseByValue(reading.datesOf);
  const inForce = memoiseByValue((rule: NamedRule) =>
    space.time.among(space.time.during(datesOf(rule).from, datesOf(rule).until)),
  );
  /** Kept without their dates, since a date in any other rule divides time anew. */
  const timeless = (
    kind: string,
    build: Reading['matching'],
  ): ((slice: Slice) => (rule: NamedRule) => Formula) =>
    memoise((slice: Slice) => {
      const { content, forbids, permits } = names.of(slice);
      const subject = `${reading.name} ${kind} ${content}`;
      return memoiseByValue((rule: NamedRule) =>
        forbids.names.has(rule.name) || permits.names.has(rule.name)
          ? memory.recall([subject, rule.content], () => build(slice, rule))
          : NOTHING,
      );
    });
  const inTime = (setIn: (slice: Slice) => (rule: NamedRule) => Formula): SetByRule => {
    const dated = memoise((slice: Slice) =>
      memoiseByValue((rule: NamedRule) => {
        const set = setIn(slice)(rule);
        return inForce(rule) === EVERYTHING ? set : all([set, inForce(rule)]);
      }),
    );
    return {
      of: (slice, rule) => dated(slice)(rule),
      holding(slice, { box, at = space.time.values[0] ?? 0 }) {
        const setOf = setIn(slice);
        return (rule) => contains(setOf(rule), box) && datesOf(rule).from <= at && at <= datesOf(rule).until;
      },
    };
  };

  const matching = timeless('matches', reading.matching);
  const matched = inTime(matching);
  return {
    space,
    memory,
    names,
    forSomePurposeBelow,
    matched,
    decided: inTime(timeless('decides', (slice, rule) => forSomePurposeBelow(matching(slice)(rule)))),
    rules: memoise((slice: Slice) => {
      const { forbids, permits } = names.of(slice);
      const each = [...forbids.items, ...permits.items].map(
        (rule) => [rule, matched.of(slice, rule)] as const,
      );
      return new Map(each.filter(([, set]) => set !== NOTHING));
    }),
  };
}
