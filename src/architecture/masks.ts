/** Some items of a list, as one bit for each position. */
export type Mask = bigint;

export function maskWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): Mask {
  let digits = '';
  for (let start = 0; start < items.length; start += 16) {
    let bits = 0;
    for (let position = Math.min(start + 16, items.length) - 1; position >= start; position--)
      bits = 2 * bits + (test(items[position] as Item) ? 1 : 0);
    digits = bits.toString(16).padStart(4, '0') + digits;
  }
  return BigInt(`0x0${digits}`);
}

/** Keeps no copy where one side has it all, so that a long chain shares one mask. */
export function union(a: Mask, b: Mask): Mask {
  if (a === 0n) return b;
  if (b === 0n || a === b) return a;
  const both = a | b;
  if (both === a) return a;
  return both === b ? b : both;
}

/** Lowest first. */
export function positionsIn(mask: Mask): number[] {
  const positions: number[] = [];
  const digits = mask.toString(16);
  for (const { 0: digit, index } of digits.matchAll(/[^0]/g)) {
    const [bits, lowest] = [Number.parseInt(digit, 16), 4 * (digits.length - 1 - index)];
    for (let bit = 3; bit >= 0; bit--) if (bits & (1 << bit)) positions.push(lowest + bit);
  }
  return positions.reverse();
}

/** The lowest position in a mask that is not empty. */
export function firstIn(mask: Mask): number {
  return positionsIn(mask & -mask)[0] ?? 0;
}

export function sizeOf(mask: Mask): number {
  return mask.toString(2).replaceAll('0', '').length;
}
