import { InvalidArgumentError } from 'commander';
import { endOf, type Instant, normaliseTime } from '../model/time.js';

export function wholeNumber(most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `Give a whole number${most < Number.MAX_SAFE_INTEGER ? ` up to ${most}` : ''}.`,
    );
  };
}

/** A date or a time, normalised. */
export function time(text: string): string {
  const normalised = normaliseTime(text);
  if (normalised === undefined)
    throw new InvalidArgumentError('Give a date such as 2026-01-31, or an ISO 8601 time.');
  return normalised;
}

/** The last instant of a date or a time. */
export function lastInstant(text: string): Instant {
  return endOf(time(text));
}
