/** A short sequence of whole numbers, written as the digits of one number so that states are cheap to compare. */
export type Sequence = number;

export const EMPTY: Sequence = 0;

interface Sequences {
  /** No sequence of that length is as large as this. */
  bound(length: number): number;
  items(sequence: Sequence): readonly number[];
  append(sequence: Sequence, item: number): Sequence;
  without(sequence: Sequence, item: number): Sequence;
}

/** The sequences of numbers below `size`. */
export function sequencesOf(size: number): Sequences {
  const base = size + 1;
  const known = new Map<Sequence, readonly number[]>([[EMPTY, []]]);
  const append = (sequence: Sequence, item: number): Sequence => sequence * base + item + 1;
  const items = (sequence: Sequence): readonly number[] => {
    let found = known.get(sequence);
    if (!found) {
      found = [...items(Math.floor(sequence / base)), (sequence % base) - 1];
      known.set(sequence, found);
    }
    return found;
  };
  return {
    bound: (length) => base ** length,
    items,
    append,
    without: (sequence, item) =>
      items(sequence).reduce((rest, each) => (each === item ? rest : append(rest, each)), EMPTY),
  };
}
