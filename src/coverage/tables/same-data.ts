import { isDeepStrictEqual } from 'node:util';

/** `isDeepStrictEqual`, which is several times slower on the small lists and records that tables hold. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, position) => isSameData(item, b[position]));
  if (!isRecord(a) || !isRecord(b)) return isDeepStrictEqual(a, b);
  const keys = Object.keys(a);
  return (
    keys.every((key) => isSameData(a[key], b[key]) && Object.hasOwn(b, key)) &&
    keys.length === Object.keys(b).length
  );
}

function isRecord(value: object | null): value is Record<string, unknown> {
  return value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
