// Days and months, each counted from the start of 1970. A decision cannot afford `Date` or the calendar library.

/** The calendar repeats itself every 400 years. */
const [CYCLE_MONTHS, CYCLE_DAYS] = [4800, 146_097];
const FIRST_DAYS = new Int32Array(CYCLE_MONTHS).map((_, month) => Date.UTC(1970, month) / 86_400_000);

export function firstDayOf(month: number): number {
  const cycles = Math.floor(month / CYCLE_MONTHS);
  return cycles * CYCLE_DAYS + (FIRST_DAYS[month - cycles * CYCLE_MONTHS] ?? Number.NaN);
}

export function daysIn(month: number): number {
  return firstDayOf(month + 1) - firstDayOf(month);
}

/** The same day of a later month, or the last day of that month if it is too short. */
export function addMonths(day: number, months: number): number {
  const month = monthOf(day);
  return firstDayOf(month + months) + Math.min(day - firstDayOf(month), daysIn(month + months) - 1);
}

function monthOf(day: number): number {
  // No month begins more than a few days from where it would if all were of one length.
  const nearest = Math.round((day * CYCLE_MONTHS) / CYCLE_DAYS);
  return day < firstDayOf(nearest) ? nearest - 1 : nearest;
}
