import { statSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { TryLater } from '../../src/store/failures.js';
import { openDatabase } from '../../src/store/open-database.js';
import { LockShare } from '../../src/store/sqlite/lock.js';
import { migratedSqliteUrl } from '../fixtures/database.js';

async function twoWriters(stallLimit) {
  const url = migratedSqliteUrl(onTestFinished);
  const writers = [await openDatabase(url, {}), await openDatabase(url, { stallLimit })];
  for (const writer of writers) onTestFinished(() => writer.close());
  return writers;
}

test('a writer that never rests leaves the lock to one that waits, whose work runs once', async () => {
  const [busy, other] = await twoWriters();
  await other.write(async () => undefined);
  let [runs, waiting] = [0, undefined];
  for (let commits = 0; runs === 0 && commits < 100; commits++) {
    await busy.write(async () => {
      waiting ??= other.write(async () => runs++);
      // As long as the other's first attempt takes, so that it finds the lock taken.
      if (commits === 0) await new Promise(setImmediate);
      // Stands for a long commit. Being slower still only makes the pause more certain.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
    });
  }
  expect(runs).toBe(1);
  await waiting;
  expect(runs).toBe(1);
});

test('a writer that waits in vain keeps its connection', async () => {
  const [busy, other] = await twoWriters(1);
  await other.write((transaction) => transaction.$executeRaw`CREATE TEMP TABLE own (a)`);
  await busy.write(() => expect(other.write(async () => undefined)).rejects.toThrow(TryLater));
  expect(await other.write((transaction) => transaction.$queryRaw`SELECT * FROM own`)).toEqual([]);
});

test.each([
  ['short commits with no gaps', 1, 0, 3],
  ['long commits with no gaps', 50, 0, 99],
  ['short commits with gaps', 1, 0.2, 0],
  ['long commits with gaps', 500, 6, 0],
])('a hundred %s', (_, held, gap, expected) => {
  const share = new LockShare();
  let [now, pauses] = [0, 0];
  for (let commit = 0; commit < 100; commit++) {
    const pause = share.pause(now);
    if (pause > 0) pauses++;
    share.taken(now + pause);
    share.released(now + pause + held);
    now += pause + held + gap;
  }
  expect(pauses).toBe(expected);
});

test('the file is mapped only during a long run of look-ups in which nobody else commits', async () => {
  const [one, other] = await twoWriters();
  const isMappedFor = (lookups) =>
    one.write(async (transaction) => {
      one.expectLookups(lookups);
      const [{ mmap_size }] = await transaction.$queryRaw`PRAGMA mmap_size`;
      await transaction.$executeRaw`INSERT INTO Follower VALUES (hex(randomblob(8)), 0, 0)`;
      return mmap_size > 0;
    });
  expect([await isMappedFor(3_000), await isMappedFor(3_000), await isMappedFor(1)]).toEqual([
    false,
    true,
    true,
  ]);
  await other.write((transaction) => transaction.$executeRaw`DELETE FROM Follower`);
  expect([await isMappedFor(3_000), await isMappedFor(3_000)]).toEqual([false, true]);
});

test('a checkpoint copies what is committed into the file, while another writer holds the lock', async () => {
  const [one, other] = await twoWriters();
  await one.write(
    (transaction) => transaction.$executeRaw`INSERT INTO Follower VALUES (hex(zeroblob(500000)), 0, 0)`,
  );
  const before = statSync(one.location).size;
  await one.write(async () => {
    await other.reader.follower.count();
    other.checkpoint();
  });
  expect(statSync(one.location).size).toBeGreaterThan(before + 1_000_000);
});
