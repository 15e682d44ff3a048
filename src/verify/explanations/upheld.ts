import { sortedById } from '../../model/lookup.js';
import { memoise } from '../../model/memo.js';
import type { Rule } from '../../model/model.js';
import { allOf, anyOf, quote } from '../../model/text.js';
import type { Assertion } from '../reference/assertion.js';
import type { ReferenceSets } from '../reference/sets.js';
import type { Budget } from '../sets/budget.js';
import { findCover, type Parts } from '../sets/cover.js';
import { all, type Formula, NOTHING } from '../sets/formula.js';
import type { NamedRule } from '../sets/names.js';
import type { NamedSet } from '../sets/pieces.js';
import type { Slice } from '../sets/space.js';

const MOST_NAMED = 5;

/** What denies a request with no forbid, by the words for it. */
const HURDLES = new Map<string, (sets: ReferenceSets, slice: Slice) => Formula>([
  ['no permit covers it', ({ unpermitted }, slice) => unpermitted(slice)],
  ['the data product is not live', ({ unusable }, slice) => unusable(slice).notLive],
  [
    'the data product is not within a declared retention',
    ({ unusable }, slice) => unusable(slice).pastRetention,
  ],
  ['the data product does not allow the purpose', ({ unusable }, slice) => unusable(slice).notAllowed],
]);

/** Why a `never` holds: the forbids that stop what would otherwise be permitted, or else why nothing would be. */
export function whyUpheld(
  sets: ReferenceSets,
  predicateId: string,
  { name, matched }: Assertion,
  budget: Budget,
): { sentence: string; forbids: string[] } | undefined {
  const { names, permitted, decided } = sets;
  const otherwisePermitted: NamedSet = {
    reads: 'withPermits',
    name: `unforbidden ${name}`,
    setIn: memoise((slice: Slice) =>
      matched.setIn(slice) === NOTHING ? NOTHING : all([matched.setIn(slice), permitted(slice, [])]),
    ),
  };
  const stopped: Parts<NamedRule> = {
    keysIn: (slice) => names.of(slice).forbids.items,
    setOf: decided.of,
    nameOf: (forbid) => forbid.name,
  };
  const forbids = findCover(
    sets,
    { whole: otherwisePermitted, around: matched },
    stopped,
    budget,
    ({ rule }) => rule.enforces.includes(predicateId),
  );
  if (!forbids) return undefined;
  const rules = sortedById(forbids.keys.map(({ rule }) => rule));
  if (rules.length > 0)
    return { sentence: upheldBy(rules, forbids.eachAlone), forbids: rules.map(({ id }) => id) };

  const hurdles: Parts<string> = {
    keysIn: () => [...HURDLES.keys()],
    setOf: (slice, words) => HURDLES.get(words)?.(sets, slice) ?? NOTHING,
    nameOf: (words) => words,
  };
  const causes = findCover(
    sets,
    { whole: { ...matched, reads: 'withPermits', name: `hurdles ${name}` } },
    hurdles,
    budget,
  );
  if (!causes) return undefined;
  const why = causes.eachAlone ? allOf(causes.keys) : `for each, ${anyOf(causes.keys.sort())}`;
  return {
    sentence: `It needs no forbid, since nothing permits such a request anyway: ${why}.`,
    forbids: [],
  };
}

function upheldBy(rules: readonly Rule[], eachAlone: boolean): string {
  const labels = rules
    .slice(0, MOST_NAMED)
    .map(({ id, name }) => (name?.trim() && name !== id ? `${quote(id)} (${quote(name)})` : quote(id)));
  const list = allOf(rules.length > MOST_NAMED ? [...labels, `${rules.length - MOST_NAMED} more`] : labels);
  if (rules.length === 1) return `The forbid ${list} upholds it.`;
  return eachAlone
    ? `Each of the forbids ${list} upholds it alone.`
    : `The forbids ${list} uphold it together.`;
}
