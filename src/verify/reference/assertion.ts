import { lazily, memoise } from '../../model/memo.js';
import type { Predicate } from '../../model/model.js';
import type { Matcher } from '../../model/schema/conditions.js';
import type { NamedSet } from '../sets/pieces.js';
import type { Slice } from '../sets/space.js';
import { referenceMatcher } from './matchers.js';
import type { ReferenceSets } from './sets.js';

/** A `never`, which is read as a forbid is, or a `possible`, which is read as a permit. */
export interface Assertion {
  matcher: Matcher;
  effect: 'permit' | 'forbid';
  /** For those two. */
  name: string;
  /** By the second reading. */
  matched: NamedSet;
}

/** Undefined for a predicate of another kind. */
export function assertionOf(sets: ReferenceSets, predicate: Predicate): Assertion | undefined {
  return assertionsIn(sets)(predicate);
}

const assertionsIn = memoise(({ compiled: { model }, memory, matching }: ReferenceSets) =>
  memoise(({ never, possible }: Predicate): Assertion | undefined => {
    const matcher = never ?? possible;
    if (!matcher) return undefined;
    const effect = never ? 'forbid' : 'permit';
    const name = memory.nameOf(JSON.stringify([effect, matcher]));
    const read = lazily(() => referenceMatcher(model, matcher, effect));
    const matched: NamedSet = {
      reads: 'content',
      name: `reference ${name}`,
      setIn: memoise((slice: Slice) => matching(slice, read())),
    };
    return { matcher, effect, name, matched };
  }),
);
