// Which rules match a request. A rule's `when` holds if its bit is in the answers for all of the request's parts.
import type { Instant } from '../model/time.js';
import { type Bits, lowestBit } from './bits.js';
import type { Named } from './prepared.js';
import type { Facts } from './request.js';
import type { CompiledRule, Words } from './rules.js';
import { appended } from './short-lived.js';

/** The purposes, of the request's own and those beneath it, for which no permit matches. */
export function unpermittedPurposes(facts: Facts, now: Instant): Named[] | undefined {
  let unpermitted: Named[] | undefined;
  for (const purpose of facts.purpose.below)
    if (!matching(facts.product.permits, facts, purpose.answer, now, 1))
      unpermitted = appended(unpermitted, purpose);
  return unpermitted;
}

/** The forbids that match for any of those purposes. */
export function matchingForbids(facts: Facts, now: Instant): CompiledRule[] | undefined {
  let forbids: CompiledRule[] | undefined;
  for (const purpose of facts.purpose.below) {
    const found = matching(facts.product.forbids, facts, purpose.answer, now, Infinity);
    if (found) forbids = forbids ? [...new Set([...forbids, ...found])] : found;
  }
  return forbids;
}

function matching(
  candidates: Words,
  facts: Facts,
  purpose: Bits,
  now: Instant,
  most: number,
): CompiledRule[] | undefined {
  let found: CompiledRule[] | undefined;
  for (let pair = 0; pair < candidates.length; pair += 2) {
    const position = candidates[pair] ?? 0;
    let word = holding(candidates[pair + 1] ?? 0, position, facts, purpose);
    for (; word !== 0; word &= word - 1) {
      const rule = facts.prepared.rules[(position << 5) + lowestBit(word)];
      if (!rule || now < rule.from || now > rule.until || isExcepted(rule, facts, purpose)) continue;
      found = appended(found, rule);
      if (found.length === most) return found;
    }
  }
  return found;
}

function isExcepted({ unless }: CompiledRule, facts: Facts, purpose: Bits): boolean {
  for (const set of unless) {
    const position = set >>> 5;
    if (holding((1 << set) & (facts.product.answer[position] ?? 0), position, facts, purpose) !== 0)
      return true;
  }
  return false;
}

/** Of some sets in one word of the index, which the product has passed, those that hold for the rest of the request. */
function holding(sets: number, position: number, facts: Facts, purpose: Bits): number {
  let word = sets & (facts.role.answer[position] ?? 0) & (purpose[position] ?? 0);
  if (word === 0) return 0;
  word &=
    (facts.actorDomain.answer[position] ?? 0) &
    (facts.action.answer[position] ?? 0) &
    ((facts.jurisdiction?.answer ?? facts.prepared.noJurisdiction)[position] ?? 0) &
    (facts.crossing[position] ?? 0);
  for (const answer of facts.attributeAnswers) word &= answer[position] ?? 0;
  return word;
}
