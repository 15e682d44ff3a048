import type { Instant } from '../../model/time.js';
import type { Reason } from '../../policy/reasons.js';
import { type Changes, Marks } from '../audiences/marks.js';

/** Stands for no verdict: they have not been judged, or are no longer there to be. */
const NONE = 0;

/** All who were given the same reasons, or none. */
export interface Group {
  reasons: readonly Reason[];
  count: number;
  /** The position of the first of them. */
  first: number;
}

/** What a draft has found about each of a list of people, and who is to be judged again. */
export class Verdicts {
  readonly marks: Marks;
  /** How many, from the start of the list, have been judged at least once. */
  reached = 0;
  /** Indexes into `#reasons`. */
  readonly #verdicts: Int32Array;
  readonly #reasons: (readonly Reason[])[] = [[]];
  readonly #indexes = new Map<string, number>();
  readonly #isStale: Uint8Array;
  readonly #stale: number[] = [];

  constructor(size: number) {
    this.marks = new Marks(size);
    this.#verdicts = new Int32Array(size);
    this.#isStale = new Uint8Array(size);
  }

  get staleCount(): number {
    return this.#stale.length;
  }

  notice(changes: Changes, now: Instant): void {
    for (const position of this.marks.stale(changes, now, this.reached)) this.doubt(position);
  }

  doubt(position: number): void {
    if (!this.#isStale[position]) this.#stale.push(position);
    this.#isStale[position] = 1;
  }

  doubtAll(): void {
    for (let position = 0; position < this.reached; position++) this.doubt(position);
  }

  /** In the order of the list. The caller judges them. */
  takeStale(most: number): number[] {
    const positions = this.#stale.splice(Math.max(0, this.#stale.length - most));
    for (const position of positions) this.#isStale[position] = 0;
    return positions.sort((a, b) => a - b);
  }

  /** Empty for someone who was permitted, and undefined with no verdict. */
  get(position: number): readonly Reason[] | undefined {
    const verdict = this.#verdicts[position] ?? NONE;
    return verdict === NONE ? undefined : this.#reasons[verdict];
  }

  set(position: number, reasons: readonly Reason[] | undefined): void {
    this.#verdicts[position] = reasons ? this.#indexOf(reasons) : NONE;
  }

  /** In the order of their first members. */
  groups(): Group[] {
    const groups = this.#reasons.map((reasons) => ({ reasons, count: 0, first: 0 }));
    for (let position = this.reached - 1; position >= 0; position--) {
      const group = groups[this.#verdicts[position] as number] as Group;
      group.count++;
      group.first = position;
    }
    return groups.filter(({ count }, index) => index !== NONE && count > 0).sort((a, b) => a.first - b.first);
  }

  #indexOf(reasons: readonly Reason[]): number {
    const key = reasons.length === 0 ? '' : reasons.map(({ message }) => message).join('\n');
    let index = this.#indexes.get(key);
    if (index === undefined) {
      index = this.#reasons.push(reasons) - 1;
      this.#indexes.set(key, index);
    }
    return index;
  }
}
