export const END = -1;

/** For each number, a list of numbers. They are linked in flat arrays, since an array for each would take most of the time. */
export class Lists {
  #heads: Int32Array;
  /** Pairs of a value and the entry after it. */
  #entries: Int32Array;
  #size = 0;

  /** Both sizes are only guesses. */
  constructor(lists: number, entries: number) {
    this.#heads = new Int32Array(lists).fill(END);
    this.#entries = new Int32Array(2 * entries);
  }

  prepend(list: number, value: number): void {
    if (list >= this.#heads.length) this.#heads = grown(this.#heads, list);
    if (this.#size >= this.#entries.length) this.#entries = grown(this.#entries, this.#size);
    this.#entries[this.#size] = value;
    this.#entries[this.#size + 1] = this.first(list);
    this.#heads[list] = this.#size;
    this.#size += 2;
  }

  /** An entry, or `END`. */
  first(list: number): number {
    return this.#heads[list] ?? END;
  }

  after(entry: number): number {
    return this.#entries[entry + 1] as number;
  }

  valueAt(entry: number): number {
    return this.#entries[entry] as number;
  }

  dropFirst(list: number): void {
    this.#heads[list] = this.after(this.first(list));
  }
}

/** To an even length beyond the index. */
function grown(array: Int32Array, index: number): Int32Array {
  const larger = new Int32Array(2 * (index + 1)).fill(END);
  larger.set(array);
  return larger;
}
