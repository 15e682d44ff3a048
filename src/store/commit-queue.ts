import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Job } from './commit.js';
import { JobFailure, STOPPING, TryLater } from './failures.js';

/** Large enough to share one sync to disk among many, small enough that nobody waits long behind it. */
const BATCH_SIZE = 2_000;
const MOST_TURNS = 4;

interface Waiting {
  job: Job<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Runs jobs in the order given, in bounded batches, and answers each only once its batch is committed. */
export class CommitQueue {
  readonly #commit: (jobs: Job<unknown>[]) => Promise<unknown[]>;
  readonly #capacity: number;
  readonly #waiting: Waiting[] = [];
  #depth = 0;
  #draining: Promise<void> | undefined;
  #closed = false;

  constructor(commit: (jobs: Job<unknown>[]) => Promise<unknown[]>, capacity: number) {
    this.#commit = commit;
    this.#capacity = capacity;
  }

  /** The sizes of the waiting jobs, added up. */
  get depth(): number {
    return this.#depth;
  }

  submit<Result>(job: Job<Result>): Promise<Result> {
    if (this.#closed) return Promise.reject(new TryLater(STOPPING));
    if (this.#depth >= this.#capacity) {
      return Promise.reject(
        new TryLater(`The queue is full at ${this.#capacity}, which FPCM_MAX_QUEUE sets. Try again later.`),
      );
    }
    return new Promise<Result>((resolve, reject) => {
      this.#waiting.push({ job, resolve, reject });
      this.#depth += sizeOf(job);
      this.#draining ??= this.#drain();
    });
  }

  /** Finishes what is waiting, and takes no more. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#draining;
  }

  async #drain(): Promise<void> {
    do {
      await this.#gather();
      await this.#run(this.#takeBatch());
    } while (this.#waiting.length > 0);
    this.#draining = undefined;
  }

  /** Lets requests that are arriving join the batch. Each needs one turn to be read, and one for its token's check. */
  async #gather(): Promise<void> {
    await nextTurn();
    for (
      let turn = 0, seen = 0;
      turn < MOST_TURNS && seen < this.#depth && this.#depth < BATCH_SIZE;
      turn++
    ) {
      seen = this.#depth;
      await nextTurn();
    }
  }

  #takeBatch(): Waiting[] {
    let [taken, size] = [0, 0];
    for (const { job } of this.#waiting) {
      if (taken > 0 && (job.alone || size + sizeOf(job) > BATCH_SIZE)) break;
      taken++;
      size += sizeOf(job);
      if (job.alone) break;
    }
    this.#depth -= size;
    return this.#waiting.splice(0, taken);
  }

  async #run(batch: Waiting[]): Promise<void> {
    try {
      const results = await this.#commit(batch.map(({ job }) => job));
      for (const [index, { resolve }] of batch.entries()) resolve(results[index]);
    } catch (error) {
      if (error instanceof JobFailure && batch.length > 1) for (const one of batch) await this.#run([one]);
      else for (const { reject } of batch) reject(error instanceof JobFailure ? error.cause : error);
    }
  }
}

function sizeOf(job: Job<unknown>): number {
  return Math.max(1, job.size);
}
