import { DateTime } from 'luxon';
import { accepted, type Outcome, type Place, refused } from '../../model/problem.js';
import { quote } from '../../model/text.js';
import { DAY, normaliseTime } from '../../model/time.js';

const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const SERIAL = /^\d{5}(?:[.,]\d+)?$/;
const CLOCK =
  /[\sT,]+(\d{1,2})(:\d{2}(?::\d{2}(?:[.,]\d+)?)?)\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[+-][\d:]+)?$/i;
const YEAR_LAST = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4})$/;
const WITH_MONTH_NAME = ['d MMM', 'd MMMM', 'MMM d', 'MMMM d'].flatMap((day) => [
  `${day} yyyy`,
  `yyyy ${day}`,
]);
const LONGEST_DATE = 60;

/**
 * The ISO 8601 spelling of a date or time as people and spreadsheets write it. A time without an offset is UTC.
 * A value that could be either of two days is refused, at `place`.
 */
export function readDate(text: string, place: Place = {}): Outcome<string> {
  const readings = text.length > LONGEST_DATE ? [] : readingsOf(text.trim());
  const [first, second] = readings;
  if (first !== undefined && second === undefined) return accepted(first);
  const message =
    first === undefined
      ? `${quote(text)} is not a date. Write it year first, like 2026-01-31 or 2026-01-31T09:30:00Z.`
      : `${quote(text)} is ambiguous: day and month are never guessed. Write ${first} or ${second}.`;
  return refused({ code: 'INVALID', message, ...place });
}

/** Whether a date that ends with its year starts with the day or the month. */
export type DateOrder = 'dmy' | 'mdy';

/** As `readDate`, where the order is known; undefined for what is no date in that order. */
export function readDateAs(text: string, order: DateOrder): string | undefined {
  return text.length > LONGEST_DATE ? undefined : readingsOf(text.trim(), order)[0];
}

/** Midnight is a date alone, because a spreadsheet cannot tell the two apart. */
export function spreadsheetDate(date: Date): string {
  const iso = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString();
  return iso.replace('T00:00:00.000Z', '').replace('.000Z', 'Z');
}

function readingsOf(text: string, order?: DateOrder): string[] {
  const yearFirst = normaliseTime(text);
  if (yearFirst !== undefined) return [yearFirst];
  if (SERIAL.test(text))
    return [spreadsheetDate(new Date(EXCEL_EPOCH + Number(text.replace(',', '.')) * DAY))];
  const clock = CLOCK.exec(text);
  const days = daysOf(text.slice(0, clock?.index), order);
  return [...new Set(days.flatMap((day) => normaliseTime(clock ? `${day}T${timeOf(clock)}` : day) ?? []))];
}

function timeOf([, hour, rest, half, zone = '']: RegExpExecArray): string {
  const twelveHours = half !== undefined && Number(hour) <= 12;
  const hours = twelveHours ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  return `${hours}${rest}${zone.replace(/GMT/i, 'Z')}`;
}

/** Each day that the text may mean, year first; the caller drops those that no calendar has. */
function daysOf(text: string, order?: DateOrder): string[] {
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  const days = { dmy: `${year}-${second}-${first}`, mdy: `${year}-${first}-${second}` };
  if (year) return order ? [days[order]] : Object.values(days);
  if (!/[a-z]/i.test(text)) return [text.replace(/^(\d{4})(\d{2})(\d{2})$/, '$1-$2-$3')];
  const words = text
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/i, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b|\bof\b/gi, '')
    .replace(/\bsept\b/i, 'Sep')
    .match(/[a-z]+|\d+/gi);
  return WITH_MONTH_NAME.flatMap(
    (format) =>
      DateTime.fromFormat(words?.join(' ') ?? '', format, { zone: 'utc', locale: 'en-US' }).toISODate() ?? [],
  );
}
