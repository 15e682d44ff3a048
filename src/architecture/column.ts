import { differing } from './following.js';

const BITS = 8;
const CHUNK = 1 << BITS;

type Chunk<Item> = readonly (Item | undefined)[];

/** An immutable list with gaps. Its edited copies share its chunks, so making and comparing them costs the change. */
export class Column<Item> {
  /** No item is at this index or beyond it. */
  readonly length: number;
  readonly #chunks: readonly Chunk<Item>[];

  private constructor(chunks: readonly Chunk<Item>[], length: number) {
    this.#chunks = chunks;
    this.length = length;
  }

  static of<Item>(items: readonly (Item | undefined)[]): Column<Item> {
    const chunks = Array.from({ length: Math.ceil(items.length / CHUNK) }, (_, at) =>
      items.slice(at * CHUNK, (at + 1) * CHUNK),
    );
    return new Column(chunks, items.length);
  }

  get(index: number): Item | undefined {
    return this.#chunks[index >> BITS]?.[index & (CHUNK - 1)];
  }

  /** In order of index, without the gaps. */
  items(): Item[] {
    const items: Item[] = [];
    for (const chunk of this.#chunks) for (const item of chunk) if (item !== undefined) items.push(item);
    return items;
  }

  with(entries: readonly (readonly [index: number, Item | undefined])[]): Column<Item> {
    if (entries.length === 0) return this;
    const [chunks, copies] = [this.#chunks.slice(), new Map<number, (Item | undefined)[]>()];
    let { length } = this;
    for (const [index, item] of entries) {
      const at = index >> BITS;
      while (chunks.length <= at) chunks.push([]);
      const copy = copies.get(at) ?? [...(chunks[at] ?? [])];
      copy[index & (CHUNK - 1)] = item;
      copies.set(at, copy);
      chunks[at] = copy;
      length = Math.max(length, index + 1);
    }
    return new Column(chunks, length);
  }

  /** The indexes at which the other has another item, or none. */
  differingFrom(other: Column<Item>): number[] {
    return differing(this.#chunks, other.#chunks).flatMap((at) =>
      differing(this.#chunks[at] ?? [], other.#chunks[at] ?? []).map((index) => at * CHUNK + index),
    );
  }
}
