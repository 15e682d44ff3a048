/** A set of small whole numbers, 32 to a word. */
export type Bits = Int32Array;

export function bitsWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): Bits {
  const bits = new Int32Array((items.length + 31) >>> 5);
  for (const [index, item] of items.entries()) {
    if (test(item)) bits[index >>> 5] = (bits[index >>> 5] ?? 0) | (1 << index);
  }
  return bits;
}

export function hasBit(bits: Bits, index: number): boolean {
  return ((bits[index >>> 5] ?? 0) & (1 << index)) !== 0;
}

/** The position of the lowest set bit of a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
