import { expect, test } from 'vitest';
import { CommitQueue } from '../../src/store/commit-queue.js';
import { JobFailure, TryLater } from '../../src/store/failures.js';

/** A queue whose commits only note which jobs they held. */
function queueOf({ capacity = 100_000, fail = () => undefined } = {}) {
  const batches = [];
  const commit = async (jobs) => {
    const names = jobs.map((job) => job.name);
    batches.push(names);
    const error = fail(names);
    if (error) throw error;
    return names;
  };
  const queue = new CommitQueue(commit, capacity);
  const submitAll = (...jobs) => Promise.allSettled(jobs.map((job) => queue.submit({ size: 1, ...job })));
  return { queue, batches, submitAll };
}

test('batches jobs in order, within a bound, and keeps a lone job alone', async () => {
  const { batches, submitAll, queue } = queueOf();
  const results = await submitAll(
    { name: 'a' },
    { name: 'b' },
    { name: 'c', alone: true },
    { name: 'd' },
    { name: 'e', size: 10_000 },
    { name: 'f' },
  );
  expect(batches).toEqual([['a', 'b'], ['c'], ['d'], ['e'], ['f']]);
  expect(results.map(({ value }) => value)).toEqual([...'abcdef']);
  expect(queue.depth).toBe(0);
});

test('a failing job does not fail its neighbours', async () => {
  const cause = new Error('bad');
  const { submitAll } = queueOf({ fail: (names) => names.includes('b') && new JobFailure('', { cause }) });
  const results = await submitAll({ name: 'a' }, { name: 'b' }, { name: 'c' });
  expect(results.map(({ value, reason }) => value ?? reason)).toEqual(['a', cause, 'c']);
});

test('a failed commit fails the whole batch, and is not repeated, since it may have been written', async () => {
  const { batches, submitAll } = queueOf({
    fail: (names) => names.length > 1 && new Error('connection lost'),
  });
  expect((await submitAll({ name: 'a' }, { name: 'b' })).map(({ status }) => status)).toEqual([
    'rejected',
    'rejected',
  ]);
  expect((await submitAll({ name: 'c' }))[0].value).toBe('c');
  expect(batches).toEqual([['a', 'b'], ['c']]);
});

test('a full queue says to try later, and a closed one finishes what it took', async () => {
  const { queue, submitAll } = queueOf({ capacity: 2 });
  const results = submitAll({ name: 'a' }, { name: 'b' }, { name: 'c' });
  await queue.close();
  expect((await results).map(({ value, reason }) => value ?? reason.constructor)).toEqual([
    'a',
    'b',
    TryLater,
  ]);
  await expect(queue.submit({ size: 1 })).rejects.toThrow(TryLater);
});
