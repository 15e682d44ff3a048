import type { Instant } from '../model/time.js';
import type { ConsentEvent } from './consent.js';
import type { SourcedConsent } from './consent-input.js';

/** An event of the log, with what its sender said. */
export interface StatedEvent extends ConsentEvent {
  statedAt: Instant | undefined;
  source?: string;
  evidence?: string;
}

interface Sifted<Input> {
  /** What the log lacks, in the order to record it. */
  fresh: Input[];
  /** What it has already, each with the event that it repeats. */
  repeats: Map<Input, StatedEvent>;
}

/** Tells which of one data subject's inputs, in the order sent, are new to their log, in the order committed. */
export function siftRepeats<Input extends SourcedConsent>(
  inputs: readonly Input[],
  log: readonly StatedEvent[],
): Sifted<Input> {
  const sifted: Sifted<Input> = { fresh: [], repeats: new Map() };
  if (log.length === 0 && inputs.length === 1) return { fresh: [...inputs], repeats: sifted.repeats };
  const places = new Map<string, number[]>();
  for (const [place, event] of log.entries()) {
    const key = keyOf(event, event.statedAt);
    if (!places.get(key)?.push(place)) places.set(key, [place]);
  }
  const settle = (input: Input, place: number | undefined): void => {
    const event = log[place ?? -1];
    if (event) sifted.repeats.set(input, event);
    else sifted.fresh.push(input);
  };

  // Inputs without a time mean what their order says. A grant is new only if it is sent more often than the
  // log has it, and a withdrawal also if the log does not have it after what came before it.
  let [reached, previous] = [-1, ''];
  for (const input of inputs) {
    if (input.occurredAt !== undefined) continue;
    const key = keyOf(input, undefined);
    if (key === previous) continue;
    const unused = places.get(key) ?? [];
    const place = input.kind === 'grant' ? unused.shift() : unused.find((later) => later > reached);
    settle(input, place);
    [reached, previous] = [Math.max(reached, place ?? Infinity), key];
  }

  const seen = new Set<string>();
  for (const kind of ['grant', 'withdraw']) {
    for (const input of inputs) {
      if (input.occurredAt === undefined || input.kind !== kind) continue;
      const key = keyOf(input, input.occurredAt);
      if (seen.has(key)) continue;
      seen.add(key);
      const place = places.get(key)?.at(-1);
      // A withdrawal that took effect before its day's end must still beat the grants now sent with it.
      const outrun = kind === 'withdraw' && isOutrun(log[place ?? -1], sifted.fresh);
      settle(input, outrun ? undefined : place);
    }
  }
  return sifted;
}

/** Whether another event, on another occasion, could have been stated just as this one was. */
export function isVaguelyTimed({ statedAt, occurredAt }: StatedEvent): boolean {
  return statedAt === undefined || statedAt > occurredAt;
}

function isOutrun(event: StatedEvent | undefined, fresh: readonly SourcedConsent[]): boolean {
  if (event?.statedAt === undefined || !isVaguelyTimed(event)) return false;
  const { occurredAt: from, statedAt: until } = event;
  return fresh.some(
    ({ kind, occurredAt = until }) => kind === 'grant' && occurredAt >= from && occurredAt <= until,
  );
}

function keyOf(event: Omit<StatedEvent, 'occurredAt' | 'statedAt'>, statedAt: Instant | undefined): string {
  const { kind, purpose, dataProduct, expiresAt, source, evidence } = event;
  return JSON.stringify([kind, purpose, dataProduct, statedAt, expiresAt, source, evidence]);
}
