import fc from 'fast-check';
import { DateTime, Duration } from 'luxon';
import { expect, test } from 'vitest';
import {
  addPeriod,
  endOf,
  formatInstant,
  instantInWords,
  isPeriod,
  normaliseTime,
  parseInstant,
  startOf,
} from '../../src/model/time.js';
import { sized } from '../fixtures/quick.js';

test.each([
  ['2026-01-31', '2026-01-31'],
  ['2026/1/5', '2026-01-05'],
  [' 2026-01-31 9:30 ', '2026-01-31T09:30Z'],
  ['2026-01-31T09:30:00.5+01:00', '2026-01-31T09:30:00.5+01:00'],
  ['2026-01-31T09:30+1400', '2026-01-31T09:30+1400'],
  ['2026-01-31T09:30+53:00', undefined],
  ['2026-01-31T09:30-01:60', undefined],
  ['2026-02-30', undefined],
  ['01/02/2026', undefined],
  ['2026-01', undefined],
  ['tomorrow', undefined],
])('%j is read as %j', (text, normalised) => expect(normaliseTime(text)).toBe(normalised));

test('a date alone lasts from its first millisecond to its last', () => {
  expect([startOf('2026-03-29'), endOf('2026-03-29')].map(formatInstant)).toEqual([
    '2026-03-29T00:00:00.000Z',
    '2026-03-29T23:59:59.999Z',
  ]);
  expect(formatInstant(endOf('2026-03-29T10:00+02:00'))).toBe('2026-03-29T08:00:00.000Z');
});

test.each([
  ['2026-01-31T09:30:00Z', '2026-01-31T09:30:00.000Z'],
  ['2026-01-31T09:30:00.123Z', '2026-01-31T09:30:00.123Z'],
  ['2026-01-31T09:30:00.123456-05:30', '2026-01-31T15:00:00.123Z'],
  ['2026-02-30T09:30:00Z', undefined],
  ['2026-01-31T09:30:00', undefined],
  ['2026-01-31', undefined],
])("a program's %j is %j", (text, expected) =>
  expect(parseInstant(text)).toBe(expected && Date.parse(expected)),
);

test.each([
  ['2025-01-31', 'P1M', '2025-02-28'],
  ['2024-01-31', 'P1M', '2024-02-29'],
  ['2024-02-29', 'P1Y', '2025-02-28'],
  ['2024-02-29', 'P1Y1M', '2025-03-29'],
  ['2025-01-31', 'P1M1D', '2025-03-01'],
  ['2025-03-29', 'P1W', '2025-04-05'],
  ['2025-03-29', 'PT48H', '2025-03-31'],
])('%s + %s is %s', (start, period, end) =>
  expect(addPeriod(Date.parse(start), period)).toBe(Date.parse(end)),
);

test.each(['P', 'PT', 'P1.5Y', '-P1Y', 'P-1Y', '5 years', 'P1YT'])('%j is no period', (text) =>
  expect(isPeriod(text)).toBe(false),
);

test('the short cuts give what the calendar library gives', () => {
  const digits = (max, width = 2) => fc.nat(max).map((value) => String(value).padStart(width, '0'));
  const zone = fc.oneof(
    fc.constant('Z'),
    fc
      .tuple(fc.constantFrom('+', '-'), digits(25), digits(61))
      .map(([sign, hours, minutes]) => `${sign}${hours}:${minutes}`),
  );
  const parts = [
    digits(9999, 4),
    digits(13),
    fc.oneof(digits(32), fc.constantFrom(29, 30, 31)),
    digits(25),
    digits(61),
    digits(61),
    fc.constantFrom('', '.5', '.57', '.007', '.999', '.123456', '.999999999'),
    zone,
  ];
  const read = fc.property(
    fc.tuple(...parts),
    ([year, month, day, hour, minute, second, fraction, offset]) => {
      const text = `${year}-${month}-${day}T${hour}:${minute}:${second}${fraction}${offset}`;
      const time = DateTime.fromISO(text, { zone: 'utc' });
      // The library alone would take any two numbers for an offset.
      const isOffset = offset === 'Z' || (Number(offset.slice(1, 3)) < 24 && Number(offset.slice(4)) < 60);
      expect(parseInstant(text)).toBe(time.isValid && isOffset ? time.toMillis() : undefined);
    },
  );
  const periods = fc.constantFrom('P1M', 'P5Y', 'P1Y1M1W1DT25H1M0.5S', 'PT1S', 'P9999Y');
  const added = fc.property(fc.integer({ min: -6e13, max: 2e14 }), periods, (instant, period) => {
    const end = DateTime.fromMillis(instant, { zone: 'utc' }).plus(Duration.fromISO(period));
    expect(addPeriod(instant, period)).toBe(end.toMillis());
  });
  const started = fc.property(fc.tuple(...parts.slice(0, 3)), (date) => {
    expect(startOf(date.join('-'))).toBe(DateTime.fromISO(date.join('-'), { zone: 'utc' }).toMillis());
  });
  for (const property of [read, added, started]) fc.assert(property, { seed: 1, numRuns: sized(2000, 200) });
});

test.each([
  ['2030-12-31T00:00:00.000Z', 'the start of 2030-12-31'],
  ['2030-12-31T23:59:59.999Z', 'the end of 2030-12-31'],
  ['2030-12-31T09:30:00.000Z', '2030-12-31 09:30 UTC'],
  ['2030-12-31T09:30:05.250Z', '2030-12-31 09:30:05 UTC'],
  ['1969-12-31T23:05:00.900Z', '1969-12-31 23:05 UTC'],
  ['2030-12-31T00:00:00.001Z', 'a moment after the start of 2030-12-31'],
])('a sentence has %s as "%s"', (iso, words) => {
  expect(instantInWords(Date.parse(iso))).toBe(words);
});
