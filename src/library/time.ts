import { type Instant, parseInstant } from '../model/time.js';

/** A date, milliseconds since 1970, or ISO 8601 text with an offset. */
export type Time = Date | number | string;

/** Throws rather than guess: a time that compared as NaN would make every limit on it pass. */
export function instantOf(time: Time, name: string): Instant {
  const instant =
    typeof time === 'string' ? parseInstant(time) : time instanceof Date ? time.getTime() : time;
  if (instant !== undefined && Number.isFinite(instant) && Math.abs(instant) <= 8.64e15) return instant;
  throw new TypeError(`${name} takes a Date, milliseconds since 1970, or ISO 8601 text with an offset.`);
}
