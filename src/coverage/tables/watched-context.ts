import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { EVERY_KEY, WatchedMap } from '../../model/watched.js';
import type { Evidence } from '../../verify/evidence.js';
import type { Readers, Run } from './readers.js';
import type { Context, Inputs, Table, Values } from './table.js';

/** All that a run can read, each with its readers. */
export interface Sources {
  inputs: Inputs;
  ofModel(kind: string): Readers;
  ofEvidence(part: string): Readers;
  /** The keys are instants, and `now` itself is every key. */
  ofClock: Readers;
  ofTable(table: Table<unknown>): { values: ReadonlyMap<string, unknown>; readers: Readers };
}

/**
 * What one run is given. It is the only way to the inputs, and notes each read. Its model and its evidence are new
 * objects, so a cache that is keyed on them cannot hide a read either.
 */
export class WatchedContext implements Context {
  readonly #sources: Sources;
  readonly #run: Run;
  readonly #isByKey: boolean;
  #model: Model | undefined;
  #evidence: Evidence | undefined;

  /** Unless `isByKey`, it gives collections as they are, and to touch one is to read all of it. */
  constructor(sources: Sources, run: Run, isByKey: boolean) {
    this.#sources = sources;
    this.#run = run;
    this.#isByKey = isByKey;
  }

  get model(): Model {
    this.#model ??= this.#watchedParts(this.#sources.inputs.model, this.#sources.ofModel);
    return this.#model;
  }

  get evidence(): Evidence {
    this.#evidence ??= this.#watchedParts(this.#sources.inputs.evidence, this.#sources.ofEvidence);
    return this.#evidence;
  }

  get now(): Instant {
    this.#sources.ofClock.note(this.#run, EVERY_KEY);
    return this.#sources.inputs.now;
  }

  readonly hasPassed = (instant: Instant): boolean => {
    if (Number.isFinite(instant)) this.#sources.ofClock.note(this.#run, instant);
    return this.#sources.inputs.now > instant;
  };

  readonly nowUntil = (end: (now: Instant) => Instant): Instant => {
    const { now } = this.#sources.inputs;
    this.hasPassed(now - 1);
    this.hasPassed(end(now) - 1);
    return now;
  };

  readonly valuesOf = <Value>(table: Table<Value>): Values<Value> => {
    const { values, readers } = this.#sources.ofTable(table);
    // No `WatchedMap`: these values change in place, so no cache may come to be keyed on their map.
    return {
      get: (key) => {
        readers.note(this.#run, key);
        return values.get(key) as Value | undefined;
      },
      values: () => {
        readers.note(this.#run, EVERY_KEY);
        return values.values() as Iterable<Value>;
      },
    };
  };

  #watchedParts<Whole extends object>(whole: Whole, readersOf: (part: string) => Readers): Whole {
    return new Proxy(whole, {
      get: (_, name: string) => {
        const part = whole[name as keyof Whole];
        const readers = readersOf(name);
        if (this.#isByKey && isCollection(part))
          return new WatchedMap(part, (key, index) =>
            (index ? readers.ofIndex(index) : readers).note(this.#run, key),
          );
        readers.note(this.#run, EVERY_KEY);
        return part;
      },
    });
  }
}

export function isCollection(part: unknown): part is ReadonlyMap<string, unknown> {
  return typeof (part as Partial<ReadonlyMap<string, unknown>> | undefined)?.get === 'function';
}
