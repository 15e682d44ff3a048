import { isPeriod } from '../../model/time.js';

/** `m` is missing: it could be minutes or months. */
const UNITS: [spelling: RegExp, designator: string][] = [
  [/^(y|yrs?|years?)$/, 'Y'],
  [/^(mos?|mths?|months?)$/, 'M'],
  [/^(w|wks?|weeks?)$/, 'W'],
  [/^(d|days?)$/, 'D'],
  [/^(h|hrs?|hours?)$/, 'H'],
  [/^(mins?|minutes?)$/, 'M'],
  [/^(s|secs?|seconds?)$/, 'S'],
];
const FIRST_TIME_UNIT = 4;
const LONGEST_PERIOD = 80;

/** The ISO 8601 spelling of `P1Y6M`, `3 y` or `1 year and 6 months`. Text that says any more is not a period. */
export function readPeriod(text: string): string | undefined {
  const trimmed = text.trim();
  if (isPeriod(trimmed.toUpperCase())) return trimmed.toUpperCase();
  if (trimmed.length > LONGEST_PERIOD) return undefined;
  let period = 'P';
  const rest = trimmed
    .toLowerCase()
    .replace(
      /(\d+)(?:\.0+)?[\s-]*([a-z]+)(?:\(s\))?(?:[\s,]+(?:and\s+)?(?=\d))?/gy,
      (whole, amount, unit) => {
        const index = UNITS.findIndex(([spelling]) => spelling.test(unit));
        if (index < 0) return whole;
        period += `${index >= FIRST_TIME_UNIT && !period.includes('T') ? 'T' : ''}${amount}${UNITS[index]?.[1]}`;
        return '';
      },
    );
  return rest === '' && isPeriod(period) ? period : undefined;
}
