import type { Instant } from '../model/time.js';
import type { ConsentEvent } from './consent.js';
import type { SourcedConsent } from './consent-input.js';
import { isVaguelyTimed, type StatedEvent } from './consent-repeats.js';

/** All that is kept of an erased data subject. */
export interface Erasure {
  /** When they were last erased, and its place among the consent events. */
  at: Instant;
  sequence: number;
  /** The latest time that an erased grant can have been stamped with: a fast clock puts it after `at`. */
  lastStatedAt: Instant;
  withdrawals: StatedEvent[];
}

/** A grant from before an erasure counts for nothing, however late it arrives: what ended it may be gone. */
export function isVoid(event: ConsentEvent, erasure: Erasure | undefined): boolean {
  if (!erasure || event.kind !== 'grant') return false;
  return (event.occurredAt - erasure.at || (event.sequence ?? 0) - erasure.sequence) < 0;
}

/** Of an erased data subject's imported inputs, those that are not a copy of what was erased. */
export function sinceErasure<Input extends SourcedConsent>(
  inputs: readonly Input[],
  { lastStatedAt, withdrawals }: Erasure,
  log: readonly ConsentEvent[],
): Input[] {
  const current = inputs.filter(
    ({ kind, occurredAt }) => kind !== 'grant' || (occurredAt ?? -Infinity) > lastStatedAt,
  );
  const hasGrants = [...log, ...current].some(({ kind }) => kind === 'grant');
  const keyOf = ({ purpose, dataProduct }: Partial<ConsentEvent>, statedAt: Instant | undefined): string =>
    JSON.stringify([purpose, dataProduct, statedAt]);
  // With its evidence gone, a withdrawal without an exact time may be a new one, and then must beat a new grant.
  const kept = new Set(
    withdrawals
      .filter((event) => !hasGrants || !isVaguelyTimed(event))
      .map((event) => keyOf(event, event.statedAt)),
  );
  return current.filter((input) => input.kind === 'grant' || !kept.has(keyOf(input, input.occurredAt)));
}
