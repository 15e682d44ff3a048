import { setTimeout as sleep } from 'node:timers/promises';
import { memoise } from '../../model/memo.js';
import { invalidInput, ProblemError } from '../../model/problem.js';
import { readTaskEvents } from '../../store/tasks/read.js';
import type { Task } from '../../store/tasks/task.js';
import { type Caller, requireScope } from '../caller.js';
import type { Repository } from '../repository.js';
import { UNKNOWN_TASK } from './lifecycle.js';
import { findTask } from './queries.js';

const LOOK_EVERY = 40;
const EVENTS_PER_READ = 100;

/** Waits a moment, then gives the last event's sequence, or 0 if the database is away. All who wait share one read. */
const nextLookOf = memoise(({ store }: Repository): (() => Promise<number>) => {
  let next: Promise<number> | undefined;
  return () => {
    next ??= sleep(LOOK_EVERY)
      .then(() => {
        next = undefined;
        return store.present();
      })
      .then(
        ({ head }) => head.lastTaskEvent,
        () => 0,
      );
    return next;
  };
});

/**
 * The events of one task or of all, from any process, after a sequence or else from now on. They are read
 * from the database only as they are asked for, so a slow reader holds no memory and misses nothing.
 */
export async function watchTasks(
  repository: Repository,
  caller: Caller,
  { id, after }: { id?: string; after?: number },
): Promise<AsyncIterableIterator<Task>> {
  requireScope(caller, 'DECIDE');
  const { store } = repository;
  let newest = (await store.present()).head.lastTaskEvent;
  const only = id === undefined ? undefined : await findTask(repository, caller, id);
  if (id !== undefined && !only) throw new ProblemError(UNKNOWN_TASK);
  if (after !== undefined && after > newest)
    throw invalidInput('`after` is beyond the last task event of this repository.');
  let seen = after ?? newest;
  let waiting: Task[] = [];
  let ended = false;

  async function readMore(): Promise<void> {
    if (seen >= newest) newest = await nextLookOf(repository)();
    if (seen >= newest || ended) return;
    waiting = await readTaskEvents(store.database.reader, seen, EVENTS_PER_READ, only?.number);
    const last = waiting.at(-1)?.event.sequence ?? seen;
    seen = waiting.length < EVENTS_PER_READ ? Math.max(last, newest) : last;
  }

  // Not a generator, which could not be ended while it waits for an event.
  const events: AsyncIterableIterator<Task> = {
    async next() {
      while (!ended && waiting.length === 0) await readMore();
      const value = ended ? undefined : waiting.shift();
      return value ? { done: false, value } : { done: true, value };
    },
    async return() {
      ended = true;
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]: () => events,
  };
  return events;
}
