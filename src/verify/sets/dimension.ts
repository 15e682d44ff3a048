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
