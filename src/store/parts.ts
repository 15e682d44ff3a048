import { setTimeout as sleep } from 'node:timers/promises';
import type { Commit } from './commit.js';
import type { CommitQueue } from './commit-queue.js';

/** Does at most `most` items from a position on, and gives the next position, or undefined if that was all. */
export type PartWriter<Position> = (
  commit: Commit,
  position: Position,
  most: number,
) => Promise<Position | undefined>;

/** In milliseconds: how long a part should hold the lock, and how long others then have to take it. */
const [PART_TIME, PAUSE] = [40, 2];
const FIRST_PART = 250;

/**
 * Does a large write as a run of short commits, so that decisions go on between them. Like any job, `write` may run
 * twice, so all that it carries from one part to the next must be in the position.
 */
export async function inParts<Position>(
  queue: CommitQueue,
  start: Position,
  write: PartWriter<Position>,
  fixedSize?: number,
): Promise<void> {
  let [position, most] = [start, fixedSize ?? FIRST_PART];
  for (;;) {
    let began = 0;
    const next = await queue.submit({
      size: 1,
      alone: true,
      run(commit) {
        began = performance.now();
        return write(commit, position, most);
      },
    });
    if (next === undefined) return;
    position = next;
    if (fixedSize !== undefined) continue;
    // One slow sync to disk says little about the next, so the size moves by degrees.
    const factor = Math.min(2, Math.max(0.5, PART_TIME / (performance.now() - began)));
    most = Math.max(FIRST_PART / 10, Math.round(most * factor));
    await sleep(PAUSE);
  }
}
