import type { Instant } from '../../model/time.js';
import { type Formula, literal } from './formula.js';
import type { Box } from './search.js';

/** One part of a request, with every value that it can take. Earlier values are preferred in examples. */
export interface Dimension<Value> {
  index: number;
  values: readonly Value[];
  /** The mask of all the values. */
  whole: bigint;
  mask(test: (value: Value) => boolean): bigint;
  among(mask: bigint): Formula;
  where(test: (value: Value) => boolean): Formula;
  valuesIn(mask: bigint): Value[];
  valueAt(point: Box): Value;
}

export function dimension<Value>(index: number, values: readonly Value[]): Dimension<Value> {
  const whole = (1n << BigInt(values.length)) - 1n;
  const mask = (test: (value: Value) => boolean): bigint =>
    BigInt(values.reduceRight((digits, value) => digits + (test(value) ? '1' : '0'), '0b0'));
  const among = (chosen: bigint): Formula =>
    literal(index, chosen, whole ^ chosen, chosen.toString(2).replaceAll('0', '').length / values.length);
  return {
    index,
    values,
    whole,
    mask,
    among,
    where: (test) => among(mask(test)),
    valuesIn(chosen) {
      const digits = chosen.toString(2);
      return values.filter((_, position) => digits[digits.length - 1 - position] === '1');
    },
    valueAt: (point) => values[(point[index] ?? 0n).toString(2).length - 1] as Value,
  };
}

/** Stretches of time, each by its first instant, in order. */
export interface Timeline extends Dimension<Instant> {
  /** The mask of those that start from the one instant to the other. */
  during(from: Instant, until: Instant): bigint;
}

/** Any part of time counts as a half, so that a search goes the same way however finely other rules divide it. */
export function timeline(index: number, starts: readonly Instant[]): Timeline {
  const plain = dimension(index, starts);
  const among = (chosen: bigint): Formula => literal(index, chosen, plain.whole ^ chosen, 0.5);
  const upTo = (last: Instant): bigint => {
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? Infinity) <= last) low = middle + 1;
      else high = middle;
    }
    return (1n << BigInt(low)) - 1n;
  };
  return {
    ...plain,
    among,
    where: (test) => among(plain.mask(test)),
    during: (from, until) => upTo(until) & ~upTo(from - 1),
  };
}
