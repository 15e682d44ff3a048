// A large write is a run of short commits, so that decisions go on between them.
import type { Commit } from './commit.js';
import type { CommitQueue } from './commit-queue.js';

/** Does at most `most` items from a position on, and gives the next position, or undefined if that was all. */
export type PartWriter<Position> = (
  commit: Commit,
  position: Position,
  most: number,
) => Promise<Position | undefined>;

/** How many milliseconds a part should hold the lock for. The database sees to it that others then get a turn. */
const PART_TIME = 40;
const FIRST_PART = 250;

export class Parts {
  readonly #queue: CommitQueue;
  readonly #fixedSize: number | undefined;

  constructor(queue: CommitQueue, fixedSize?: number) {
    this.#queue = queue;
    this.#fixedSize = fixedSize;
  }

  /** Like any job, `write` may run twice, so all that it carries from one part to the next must be in the position. */
  async from<Position>(start: Position, write: PartWriter<Position>): Promise<void> {
    let [position, most] = [start, this.#fixedSize ?? FIRST_PART];
    for (;;) {
      const [next, nextSize] = await this.#commit(most, (commit) => write(commit, position, most));
      if (next === undefined) return;
      [position, most] = [next, nextSize];
    }
  }

  /** For items that can be made outside the lock, while others have it. */
  async of<Item>(
    items: Iterable<Item>,
    weightOf: (item: Item) => number,
    write: (commit: Commit, part: Item[]) => Promise<void>,
  ): Promise<void> {
    let [part, weight, most] = [[] as Item[], 0, this.#fixedSize ?? FIRST_PART];
    for (const item of items) {
      part.push(item);
      weight += weightOf(item);
      if (weight < most) continue;
      [, most] = await this.#commit(most, (commit) => write(commit, part));
      [part, weight] = [[], 0];
    }
    if (part.length > 0) await this.#commit(most, (commit) => write(commit, part));
  }

  /** Also gives the size for the next part. */
  async #commit<Result>(size: number, write: (commit: Commit) => Promise<Result>): Promise<[Result, number]> {
    let began = 0;
    const run = (commit: Commit): Promise<Result> => {
      began = performance.now();
      return write(commit);
    };
    const result = await this.#queue.submit({ size: 1, alone: true, run });
    if (this.#fixedSize !== undefined) return [result, size];
    // One slow sync to disk says little about the next, so the size moves by degrees.
    const factor = Math.min(2, Math.max(0.5, PART_TIME / (performance.now() - began)));
    return [result, Math.max(FIRST_PART / 10, Math.round(size * factor))];
  }
}
