import { count, listed } from './text.js';

// The model's days are UTC days. In the reader's own zone, an end date could show as the day after.
const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const MOMENT = new Intl.DateTimeFormat('en-GB', {
  dateStyle: 'medium',
  timeStyle: 'medium',
  timeZone: 'UTC',
});

export function day(instant: string): string {
  return DAY.format(new Date(instant));
}

export function moment(instant: string): string {
  return `${MOMENT.format(new Date(instant))} UTC`;
}

const UNITS: Record<string, string> = { Y: 'year', M: 'month', W: 'week', D: 'day' };

/** `P1Y6M` as "1 year and 6 months". A period with a time in it stays as written. */
export function period(iso: string): string {
  if (!/^P(\d+[YMWD])+$/.test(iso)) return iso;
  return listed(
    [...iso.matchAll(/(\d+)(\D)/g)].map(([, amount, unit = '']) =>
      count(Number(amount), UNITS[unit] ?? unit),
    ),
  );
}
