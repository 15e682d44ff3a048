// SQLite keeps no queue for its write lock, and would wait for it by blocking the thread. So a writer that waits asks
// every millisecond, and one that commits again and again leaves the lock free often enough for that to succeed.
import { setTimeout as sleep } from 'node:timers/promises';
import { DATABASE_BUSY, TryLater } from '../failures.js';

/** For each millisecond that a writer holds the lock, it leaves it free for this long. */
const FREE_SHARE = 0.1;
/** In milliseconds. A pause covers two attempts of each other writer, so a longer one would help nobody. */
const PAUSE = 3;

export async function onceUnlocked<Result>(
  stallLimit: number,
  attempt: () => Promise<Result>,
): Promise<Result> {
  for (const giveUpAt = Date.now() + 2 * stallLimit; ; await sleep(1)) {
    try {
      return await attempt();
    } catch (error) {
      if (!isLocked(error)) throw error;
      if (Date.now() > giveUpAt) throw new TryLater(DATABASE_BUSY);
    }
  }
}

function isLocked(error: unknown): boolean {
  const { code, meta }: { code?: unknown; meta?: unknown } = error ?? {};
  return /SQLITE_BUSY/.test(JSON.stringify([code, meta]));
}

/** The time for which one writer has still to leave the lock to others. Times are in milliseconds. */
export class LockShare {
  #owed = 0;
  #heldSince: number | undefined;
  #freeSince = 0;

  taken(now: number): void {
    this.#owed = this.#owedAt(now);
    this.#heldSince = now;
  }

  released(now: number): void {
    if (this.#heldSince === undefined) return;
    this.#owed = Math.min(2 * PAUSE, this.#owed + (now - this.#heldSince) * FREE_SHARE);
    [this.#heldSince, this.#freeSince] = [undefined, now];
  }

  /** How long to wait before taking the lock again. Zero if there have been gaps enough. */
  pause(now: number): number {
    return this.#owedAt(now) >= PAUSE ? PAUSE : 0;
  }

  #owedAt(now: number): number {
    return Math.max(0, this.#owed - (now - this.#freeSince));
  }
}
