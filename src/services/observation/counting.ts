// Follows the audit log, and saves running totals after each block of it. What lies beyond a period's whole blocks
// is read from the log itself, so a period can begin and end at any instant, and is never behind.
import { performance } from 'node:perf_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { limitExceeded } from '../../model/limits.js';
import { memoise } from '../../model/memo.js';
import type { Span } from '../../store/audit/proofs.js';
import { TryLater } from '../../store/failures.js';
import { readPosition } from '../../store/followers.js';
import { readUseCounts, runningTotals, type UseBlocks, type UseCount } from '../../store/observed-uses.js';
import type { Store } from '../../store/store.js';
import { keepDoing } from '../background.js';
import { inTurn } from '../in-turn.js';
import type { Repository } from '../repository.js';
import { Tally, tallyEntries } from './logged-requests.js';

const FOLLOWER = 'observed-uses';
/** Stored totals end at multiples of this, so a change to it must count the log afresh. */
export const BLOCK = 2_048;
const LOOK_EVERY = 1_000;
/** Blocks that are saved together share the pages that they write. The uses bound a step's memory. */
const [BLOCKS_PER_STEP, USES_PER_STEP] = [64, 25_000];
/** The share of its time for which a thread has worked, and the entries logged a second, above which it is busy. */
const [BUSY_SHARE, BUSY_RATE] = [0.8, 2_500];

/** So that the queries and the background of one process share the work, and do not race for it. */
const turnsOf = memoise((_: Store) => inTurn());

/** Counts the next blocks, unless fewer than `least` entries are left before `end`. Says whether it did. */
async function countStep(store: Store, end: number, least: number, signal?: AbortSignal): Promise<boolean> {
  const { reader } = store.database;
  const from = await readPosition(reader, FOLLOWER);
  if (end - from.next < least) return false;
  const uses = new Map<string, UseBlocks>();
  const last = Math.min(end, from.next + BLOCKS_PER_STEP * BLOCK);
  const to = { ...from };
  for (; to.next + BLOCK <= last && uses.size < USES_PER_STEP; to.next += BLOCK) {
    if (signal?.aborted) return false;
    const tally = new Tally();
    await tallyEntries(store, [to.next, to.next + BLOCK], tally);
    for (const { facts, requests, latest } of tally.values())
      if (!uses.get(facts)?.blocks.push({ requests, latest }))
        uses.set(facts, { facts, blocks: [{ requests, latest }] });
  }
  const totals = await runningTotals(reader, from.next, [...uses.values()]);
  await store.inParts(0, async (commit, saved, most) => {
    await commit.saveUseTotals(totals.slice(saved, saved + most));
    if (saved + most < totals.length) return saved + most;
    await commit.advanceFollower(FOLLOWER, from, to);
    return undefined;
  });
  return true;
}

async function countUpTo(store: Store, end: number, least = BLOCK, signal?: AbortSignal): Promise<void> {
  for (let more = end >= least; more && !signal?.aborted; )
    more = await turnsOf(store)(() => countStep(store, end, least, signal));
}

/** Counts all that has been logged, however long that takes. */
export async function countLog({ store }: Repository): Promise<void> {
  await countUpTo(store, (await store.present()).head.auditSize);
}

/** Counts the log as it grows, until the function that it returns is called. */
export function keepCounting(
  { store, limits }: Repository,
  report: (error: unknown) => void,
): () => Promise<void> {
  let last = { size: Infinity, at: 0, time: performance.eventLoopUtilization() };
  async function count(signal: AbortSignal): Promise<void> {
    const [size, at] = [(await store.present()).head.auditSize, performance.now()];
    // The decisions may be another thread's, and would still wait for the lock.
    const isBusy =
      size - last.size > ((at - last.at) / 1000) * BUSY_RATE ||
      performance.eventLoopUtilization(last.time).utilization > BUSY_SHARE;
    // A burst of decisions is left alone, for as long as a query could soon make up the arrears.
    await countUpTo(store, size, Math.max(BLOCK, isBusy ? limits.backlog / 4 : 0), signal);
    last = { size, at, time: performance.eventLoopUtilization() };
  }
  return keepDoing(count, LOOK_EVERY, report);
}

/** The requests in a stretch of the log. Rather than leave some out, it waits for the count, or refuses. */
export async function countsIn({ store, limits }: Repository, [start, end]: Span): Promise<UseCount[]> {
  const { database } = store;
  const tally = new Tally();
  const [first, last] = [Math.ceil(start / BLOCK) * BLOCK, Math.floor(end / BLOCK) * BLOCK];
  if (first >= last) await tallyEntries(store, [start, end], tally);
  else {
    const backlog = last - (await readPosition(database.reader, FOLLOWER)).next;
    if (backlog > limits.backlog) {
      throw new TryLater(
        `The audit log is still being counted, with ${backlog.toLocaleString('en')} entries to go. ${limitExceeded('backlog', limits).message} Try again later.`,
      );
    }
    if (backlog > 0) await countUpTo(store, last);
    await tallyEntries(store, [start, first], tally);
    for await (const counts of readUseCounts(database.bulk.repeated(database.reader), [first, last])) {
      for (const count of counts) tally.add(count);
      await nextTurn();
    }
    await tallyEntries(store, [last, end], tally);
  }
  return [...tally.values()];
}
