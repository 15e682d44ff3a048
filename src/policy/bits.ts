/** A set of small whole numbers, 32 to a word. */
export type Bits = Int32Array;

export function noBits(size: number): Bits {
  return new Int32Array((size + 31) >>> 5);
}

export function bitsWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): Bits {
  const bits = noBits(items.length);
  for (const [index, item] of items.entries()) if (test(item)) setBit(bits, index);
  return bits;
}

export function setBit(bits: Bits, index: number): void {
  bits[index >>> 5] = (bits[index >>> 5] ?? 0) | (1 << index);
}

export function clearBit(bits: Bits, index: number): void {
  bits[index >>> 5] = (bits[index >>> 5] ?? 0) & ~(1 << index);
}

export function inAll(first: Bits, others: readonly Bits[]): Bits {
  const bits = first.slice();
  for (const other of others)
    for (let word = 0; word < bits.length; word++) bits[word] = (bits[word] ?? 0) & (other[word] ?? 0);
  return bits;
}

export function inAny(first: Bits, others: readonly Bits[]): Bits {
  const bits = first.slice();
  for (const other of others)
    for (let word = 0; word < bits.length; word++) bits[word] = (bits[word] ?? 0) | (other[word] ?? 0);
  return bits;
}

export function hasBit(bits: Bits, index: number): boolean {
  return ((bits[index >>> 5] ?? 0) & (1 << index)) !== 0;
}

/** The position of the lowest set bit of a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
