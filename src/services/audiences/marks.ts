// Audiences and large tasks judge people while other work goes on. A few bytes about each person then tell whom a
// later consent event, erasure or expiry may concern. To judge someone again needlessly does no harm.
import type { Instant } from '../../model/time.js';
import type { ConsentEvent } from '../../policy/consent.js';
import { normalId } from '../../policy/data-subjects.js';
import { nextExpiry } from '../../policy/deadlines.js';
import type { ChangedSubjects } from '../../store/audiences/changed-subjects.js';
import type { Keys } from '../../store/keys.js';
import type { Present } from '../../store/store.js';

/** In place of the fingerprint of a hash. The erasure of someone who has a number is known by that. */
const [NUMBERED, NOT_HASHED] = [0, 1];

/** Undefined until someone has been erased, since hashing is slow and most often for nothing. */
export type Hasher = Keys['suppressionHash'] | undefined;

export function hasherFor({ head }: Pick<Present, 'head'>, keys: Keys): Hasher {
  return head.suppressions === 0 ? undefined : keys.suppressionHash;
}

/** `ChangedSubjects`, made quick to ask about millions. */
export class Changes {
  readonly ids: Numbers;
  readonly hashes: Numbers;
  readonly erased: Numbers;
  readonly isEmpty: boolean;

  constructor({ ids, hashes, erased }: ChangedSubjects) {
    this.ids = new Numbers(ids.map(fingerprint));
    this.hashes = new Numbers(hashes.length === 0 ? [] : [NOT_HASHED, ...hashes.map(fingerprint)]);
    this.erased = new Numbers(erased);
    this.isEmpty = ids.length + hashes.length + erased.length === 0;
  }
}

export class Marks {
  /** 0 for someone whom the repository does not know. */
  readonly numbers: Int32Array;
  readonly #ids: Int32Array;
  readonly #hashes: Int32Array;
  /** When time alone may next change the decision. */
  readonly #changesAt: Float64Array;
  #earliest = Infinity;

  constructor(size: number) {
    this.numbers = new Int32Array(size);
    this.#ids = new Int32Array(size);
    this.#hashes = new Int32Array(size);
    this.#changesAt = new Float64Array(size);
  }

  /** For someone who has been judged on these events. */
  set(
    position: number,
    { id, number, events }: { id: string; number: number; events: readonly ConsentEvent[] },
    now: Instant,
    hash?: Hasher,
  ): void {
    const normal = normalId(id);
    const changesAt = nextExpiry(events, now);
    this.numbers[position] = number;
    this.#ids[position] = fingerprint(normal);
    this.#hashes[position] = number > 0 ? NUMBERED : hash ? fingerprint(hash(normal)) : NOT_HASHED;
    this.#changesAt[position] = changesAt;
    this.#earliest = Math.min(this.#earliest, changesAt);
  }

  /** The positions, of the first `count`, that may be judged differently now. */
  stale({ ids, hashes, erased, isEmpty }: Changes, now: Instant, count = this.numbers.length): number[] {
    const positions: number[] = [];
    if (isEmpty && now < this.#earliest) return positions;
    let earliest = Infinity;
    for (let position = 0; position < count; position++) {
      const changesAt = this.#changesAt[position] as number;
      if (changesAt < earliest) earliest = changesAt;
      if (
        changesAt <= now ||
        ids.has(this.#ids[position] as number) ||
        hashes.has(this.#hashes[position] as number) ||
        erased.has(this.numbers[position] as number)
      )
        positions.push(position);
    }
    this.#earliest = earliest;
    return positions;
  }

  /** For someone whom nothing can concern any more. */
  clear(position: number): void {
    this.#ids[position] = 0;
    this.#changesAt[position] = Infinity;
  }

  /** Takes over the marks of `fresh` from `start` on, for the people at `positions`. */
  copy(fresh: Marks, start: number, positions: readonly number[]): void {
    for (const [index, position] of positions.entries()) {
      this.numbers[position] = fresh.numbers[start + index] as number;
      this.#ids[position] = fresh.#ids[start + index] as number;
      this.#hashes[position] = fresh.#hashes[start + index] as number;
      this.#changesAt[position] = fresh.#changesAt[start + index] as number;
    }
    this.#earliest = Math.min(this.#earliest, fresh.#earliest);
  }

  clone(): Marks {
    const clone = new Marks(this.numbers.length);
    clone.numbers.set(this.numbers);
    clone.#ids.set(this.#ids);
    clone.#hashes.set(this.#hashes);
    clone.#changesAt.set(this.#changesAt);
    clone.#earliest = this.#earliest;
    return clone;
  }
}

/** FNV-1a, made negative so that it is none of the values that stand in for one. */
function fingerprint(text: string): number {
  let print = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    print = Math.imul(print ^ text.charCodeAt(index), 0x01000193);
  return print | 0x80000000;
}

/** A set that says no to most numbers from a table of their low bits, which is ten times as fast. */
class Numbers {
  readonly #all: Set<number>;
  readonly #lowBits: Uint8Array;
  readonly #mask: number;

  constructor(numbers: readonly number[]) {
    this.#all = new Set(numbers);
    this.#mask = numbers.length === 0 ? 0 : 0xffff;
    this.#lowBits = new Uint8Array(this.#mask + 1);
    for (const number of numbers) this.#lowBits[number & this.#mask] = 1;
  }

  has(number: number): boolean {
    return this.#lowBits[number & this.#mask] === 1 && this.#all.has(number);
  }
}
