import { DateTime, Duration } from 'luxon';
import { addMonths, daysIn, firstDayOf } from './calendar.js';
import { memoiseByValue } from './memo.js';

/** Milliseconds since 1970, UTC. */
export type Instant = number;

/** How far a caller's clock may differ from ours. */
export const CLOCK_SKEW = 5 * 60_000;

const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const DATE_ALONE = /^\d{4}-\d{2}-\d{2}$/;
const YEAR_FIRST =
  /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:[T ]\s*(\d{1,2}:\d{2}[\d:.,]*)\s*(Z|UTC|[+-](?:[01]\d|2[0-3]):?(?:[0-5]\d)?)?)?$/i;
const PERIOD =
  /^P(?!$)(\d{1,4}Y)?(\d{1,5}M)?(\d{1,5}W)?(\d{1,6}D)?(T(?!$)(\d{1,7}H)?(\d{1,9}M)?(\d{1,11}(\.\d{1,3})?S)?)?$/;

/**
 * The ISO 8601 spelling of a date or time written year first; undefined for anything else, since
 * 01/02/2026 could be either of two days. A time without an offset is UTC.
 */
export function normaliseTime(text: string): string | undefined {
  const match = YEAR_FIRST.exec(text.trim());
  if (!match) return undefined;
  const [, year, month = '', day = '', clock, offset = 'Z'] = match;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const zone = /^[+-]/.test(offset) ? offset : 'Z';
  const iso = clock === undefined ? date : `${date}T${clock.replace(/^\d:/, '0$&')}${zone}`;
  return utc(iso).isValid ? iso : undefined;
}

const WITH_OFFSET = /T.*(Z|[+-]\d{2}(:?\d{2})?)$/i;
/** The spelling that most programs use, in which each number has a known place. */
const ORDINARY =
  /^\d{4}-(?:0[1-9]|1[0-2])-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-][01]\d:[0-5]\d)$/;

/** An ISO 8601 time with an offset, as programs must give it; undefined for anything else. */
export function parseInstant(text: string): Instant | undefined {
  if (ORDINARY.test(text)) return ordinaryInstant(text);
  const time = text.length < 50 && WITH_OFFSET.test(text) ? normaliseTime(text) : undefined;
  return time === undefined ? undefined : startOf(time);
}

/** Undefined for a day that its month does not have. */
function ordinaryInstant(text: string): Instant | undefined {
  const month = 12 * (digits(text, 0, 4) - 1970) + digits(text, 5, 7) - 1;
  const day = digits(text, 8, 10);
  if (day < 1 || day > daysIn(month)) return undefined;
  const zone = text.length - (text[text.length - 1] === 'Z' ? 1 : 6);
  const offset = text[zone] === 'Z' ? 0 : hoursAndMinutes(text, zone + 1) * (text[zone] === '-' ? -1 : 1);
  let milliseconds = digits(text, 17, 19);
  for (let at = 20; at < 23; at++)
    milliseconds = 10 * milliseconds + (at < zone ? digits(text, at, at + 1) : 0);
  return (firstDayOf(month) + day - 1) * DAY + hoursAndMinutes(text, 11) + milliseconds - offset;
}

function hoursAndMinutes(text: string, at: number): number {
  return digits(text, at, at + 2) * HOUR + digits(text, at + 3, at + 5) * MINUTE;
}

function digits(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = 10 * value + text.charCodeAt(at) - 48;
  return value;
}

/** The first instant that a normalised `from` includes. */
export function startOf(time: string): Instant {
  const whole = DATE_ALONE.test(time) ? `${time}T00:00:00Z` : time;
  return (ORDINARY.test(whole) ? ordinaryInstant(whole) : undefined) ?? utc(time).toMillis();
}

/** The last instant that a normalised `until` includes: a date alone lasts through its day. */
export function endOf(time: string): Instant {
  return startOf(time) + (DATE_ALONE.test(time) ? DAY - 1 : 0);
}

export function formatInstant(instant: Instant): string {
  return new Date(instant).toISOString();
}

const [MOST_PERIODS, MOST_DAYS] = [100, 10_000];

const dateOf = memoiseByValue((day: number) => formatInstant(day * DAY).slice(0, -14), MOST_DAYS);

/** For a sentence, to follow "at", "to" or "until": `the end of 2030-12-31`, or `2030-12-31 09:30 UTC`. */
export function instantInWords(instant: Instant): string {
  const day = Math.floor(Math.trunc(instant) / DAY);
  const clock = Math.trunc(instant) - day * DAY;
  if (clock === 0) return `the start of ${dateOf(day)}`;
  if (clock === DAY - 1) return `the end of ${dateOf(day)}`;
  // Proofs step one millisecond past a limit, which must not read as the limit itself.
  if (clock % 1000 === 1) return `a moment after ${instantInWords(instant - 1)}`;
  const seconds = clock % MINUTE < 1000 ? '' : `:${twoDigits((clock % MINUTE) / 1000)}`;
  return `${dateOf(day)} ${twoDigits(clock / HOUR)}:${twoDigits((clock % HOUR) / MINUTE)}${seconds} UTC`;
}

function twoDigits(amount: number): string {
  return `${amount < 10 ? '0' : ''}${Math.floor(amount)}`;
}

/** A normalised date or time, likewise. */
export function timeInWords(time: string): string {
  return DATE_ALONE.test(time) ? time : instantInWords(startOf(time));
}

export function isPeriod(text: string): boolean {
  return PERIOD.test(text);
}

/** What adds a period by the calendar: 31 January + P1M is the last day of February. */
export const periodAdder = memoiseByValue((period: string): ((instant: Instant) => Instant) => {
  const duration = Duration.fromISO(period, { locale: 'en' });
  const months = 12 * duration.years + duration.months;
  const rest = duration.set({ years: 0, months: 0 }).toMillis();
  return (instant) => {
    const start = Math.trunc(instant);
    const day = Math.floor(start / DAY);
    return start + (addMonths(day, months) - day) * DAY + rest;
  };
}, MOST_PERIODS);

export function addPeriod(instant: Instant, period: string): Instant {
  return periodAdder(period)(instant);
}

/** `P1Y6M` as `1 year, 6 months`. */
export const periodInWords = memoiseByValue(
  // Remembered, because a denial quotes it and wording it is slow.
  (period: string): string => Duration.fromISO(period, { locale: 'en' }).toHuman(),
  MOST_PERIODS,
);

/**
 * Tells whether one period can end later than another. Months and days compare differently from one
 * start to the next, so it tries each month of a leap-year cycle, and remembers the ends.
 */
export function periodComparer(): (period: string, other: string) => boolean {
  const endsOf = memoiseByValue((period: string) =>
    Array.from({ length: 48 }, (_, month) => addPeriod(Date.UTC(2024, month), period)),
  );
  return (period, other) => endsOf(period).some((end, start) => end > (endsOf(other)[start] ?? end));
}

/** Without a locale, luxon asks for the system's, which takes longer than a decision may wait. */
function utc(iso: string): DateTime {
  return DateTime.fromISO(iso, { zone: 'utc', locale: 'en' });
}
