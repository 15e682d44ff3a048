/** Random choices that are the same in every run. */
export function dice(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const one = (values) => values[below(values.length)];
  return {
    below,
    one,
    some: (values, most) => [...new Set(Array.from({ length: 1 + below(most) }, () => one(values)))],
    maybe: (percent, value) => (below(100) < percent ? value : undefined),
  };
}

export const ids = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}-${index}`);
