// Who has read what: the record that tells which values a change outdates.
import { EVERY_KEY, type KeysOf } from '../../model/watched.js';

/** The keys of one table whose values must be worked out again. */
export type Outdated = Set<string>;

/** One working out of one value. */
export interface Run {
  outdated: Outdated;
  key: string;
  /** How many lists of readers it was put on. */
  reads: number;
  /** The value has been worked out again since, so what this run read no longer matters. */
  isSuperseded: boolean;
}

/** The readers of one collection, table, index or other input. It may name too many, and never names too few. */
export class Readers {
  readonly #byKey = new Map<unknown, Run[]>();
  /** Most reads are of the reader's own subject. Those are noted once for its whole table. */
  readonly #ofOwnKey = new Set<Outdated>();
  readonly #ofIndex = new Map<KeysOf, Readers>();

  note(run: Run, key: unknown): void {
    if (key === run.key) {
      this.noteOwnKeys(run.outdated);
      return;
    }
    const runs = this.#byKey.get(key);
    if (runs?.at(-1) === run) return;
    if (runs) runs.push(run);
    else this.#byKey.set(key, [run]);
    run.reads++;
  }

  noteOwnKeys(outdated: Outdated): void {
    this.#ofOwnKey.add(outdated);
  }

  ofIndex(index: KeysOf): Readers {
    let readers = this.#ofIndex.get(index);
    if (!readers) {
      readers = new Readers();
      this.#ofIndex.set(index, readers);
    }
    return readers;
  }

  keysRead(): Iterable<unknown> {
    return this.#byKey.keys();
  }

  /** Outdates those that read this key, or all keys, or where an index had or has its entity. */
  changed(key: unknown, before?: unknown, after?: unknown): void {
    this.#outdate(key);
    this.#outdate(EVERY_KEY);
    if (typeof key === 'string') for (const outdated of this.#ofOwnKey) outdated.add(key);
    for (const [keysOf, readers] of this.#ofIndex)
      for (const entity of [before, after])
        for (const filedUnder of entity === undefined ? [] : keysOf(entity as never))
          readers.changed(filedUnder);
  }

  #outdate(key: unknown): void {
    const runs = this.#byKey.get(key);
    if (!runs) return;
    for (const run of runs) if (!run.isSuperseded) run.outdated.add(run.key);
    this.#byKey.delete(key);
  }

  forgetSuperseded(): void {
    for (const [key, runs] of this.#byKey) {
      const current = runs.filter(({ isSuperseded }) => !isSuperseded);
      if (current.length === 0) this.#byKey.delete(key);
      else if (current.length < runs.length) this.#byKey.set(key, current);
    }
    for (const readers of this.#ofIndex.values()) readers.forgetSuperseded();
  }
}
