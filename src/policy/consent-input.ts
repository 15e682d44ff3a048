import type { Model } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { isStorable, quote, suggestion } from '../model/text.js';
import { CLOCK_SKEW, type Instant } from '../model/time.js';
import type { ConsentEvent } from './consent.js';
import { isUsableId } from './request.js';

/** A consent event as a caller sends it. */
interface ConsentInput extends Omit<ConsentEvent, 'occurredAt' | 'sequence'> {
  dataSubject: string;
  /** Left out, the moment of commit. */
  occurredAt?: Instant;
}

/** A consent event with where it came from. */
export interface SourcedConsent extends ConsentInput {
  source?: string;
  evidence?: string;
}

/** Everything that is wrong with an event. Each path is the key at fault; no message names the data subject. */
export function consentProblems(model: Model, input: SourcedConsent, now: Instant): Problem[] {
  const problems: Problem[] = [];
  const invalid = (key: keyof SourcedConsent, message: string): number =>
    problems.push({ code: 'INVALID', path: [key], message });
  const mustKnow = (
    key: 'purpose' | 'dataProduct',
    noun: string,
    known: ReadonlyMap<string, unknown>,
  ): void => {
    const id = input[key];
    if (id === undefined || known.has(id)) return;
    const message = `The model declares no ${noun} ${quote(id)}.${suggestion(id, known.keys())}`;
    problems.push({ code: 'UNKNOWN_REFERENCE', path: [key], message });
  };
  const { kind, occurredAt, expiresAt } = input;

  if (!isUsableId(input.dataSubject))
    invalid('dataSubject', 'The data subject needs an id of 1 to 500 characters.');
  mustKnow('purpose', 'purpose', model.purposes);
  mustKnow('dataProduct', 'data product', model.dataProducts);
  if (kind === 'grant' && input.purpose === undefined) invalid('purpose', 'A grant needs a purpose.');
  if (occurredAt !== undefined && occurredAt > now + CLOCK_SKEW) {
    invalid('occurredAt', 'occurredAt is more than five minutes in the future.');
  }
  if (expiresAt !== undefined && kind === 'withdraw') invalid('expiresAt', 'A withdrawal cannot expire.');
  else if (expiresAt !== undefined && occurredAt !== undefined && expiresAt < occurredAt) {
    invalid('expiresAt', 'The grant expires before it was given.');
  }
  for (const key of ['source', 'evidence'] as const)
    if (!isStorable(input[key] ?? '')) invalid(key, `The ${key} holds a NUL or a broken character.`);
  return problems;
}

/** The event that a valid input becomes when committed at `now`. `sequence` must grow in the order sent. */
export function committedEvent(input: ConsentInput, now: Instant, sequence: number): ConsentEvent {
  const { kind, purpose, dataProduct, expiresAt, occurredAt } = input;
  // A fresh withdrawal counts from its commit, so that a caller's slow clock cannot put it before a grant.
  const atCommit = occurredAt === undefined || (kind === 'withdraw' && occurredAt >= now - CLOCK_SKEW);
  return atCommit
    ? { kind, purpose, dataProduct, expiresAt, occurredAt: now, sequence }
    : { kind, purpose, dataProduct, expiresAt, occurredAt: Math.min(occurredAt, now) };
}
