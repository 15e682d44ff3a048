import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { orThrow } from '../../../src/model/problem.js';
import { DAY } from '../../../src/model/time.js';
import { OPERATOR } from '../../../src/services/caller.js';
import { decideAccess } from '../../../src/services/decisions.js';
import { importModel } from '../../../src/services/model-changes.js';
import { openModel } from '../../../src/services/model-handle.js';
import { BLOCK, countLog, countsIn } from '../../../src/services/observation/counting.js';
import { observe } from '../../../src/services/observation/observation.js';
import { backUp } from '../../../src/store/copy/backup.js';
import { copyRepository } from '../../../src/store/copy/move.js';
import { TryLater } from '../../../src/store/failures.js';
import { scratchFolder } from '../../fixtures/cli.js';
import { NOON } from '../../fixtures/consent.js';
import { everyRow, newDatabaseUrl } from '../../fixtures/database.js';
import { testApi, testRepository, untilAfter } from '../../fixtures/repository.js';
import { BILLING, SHOP } from '../../fixtures/shop.js';

const until = untilAfter(afterAll);
const clock = { now: NOON };
/** What was asked, by audit index, as the test itself knows it. */
const log = new Map();
let [repository, size] = [];

const load = (text) =>
  importModel(repository, OPERATOR, [{ name: 'm.yaml', bytes: Buffer.from(text) }], { force: true });

/** Callers choose the ids of unlisted actors, and how they order and repeat attributes. */
function request(turn) {
  const attributes = Array(turn % 3).fill({ id: 'channel', value: 'post' });
  const unlisted = { actor: `visitor-${turn}`, role: 'analyst', actorDomain: 'sales' };
  return {
    ...BILLING,
    ...(turn % 5 < 2 && unlisted),
    attributes,
    dataSubject: `customer-${turn % 10}`,
    action: turn % 7 === 0 ? 'write' : 'read',
    purpose: turn % 11 === 0 ? 'unheard-of' : 'billing',
    // Only in the first and the last block, so that a total is carried over a block without it.
    dataProduct: turn < 50 || (turn > 2.5 * BLOCK && turn % 13 === 0) ? 'visits' : 'orders',
  };
}

beforeAll(async () => {
  repository = await testRepository({ until, clock: () => clock.now });
  await load(SHOP);
  for (let day = 0, turn = 0; day < 10; day++, clock.now += DAY) {
    if (day === 5) await load('actors: { id: desk, role: analyst, domain: sales, jurisdiction: US }');
    const requests = Array.from({ length: BLOCK / 3 }, () => request(turn++));
    for (const { auditIndex, permitted, request } of orThrow(
      await decideAccess(repository, OPERATOR, requests),
    )) {
      const { actor, dataProduct, action, attributes, purpose } = request;
      const where = actor === 'desk' ? (day < 5 ? 'EU' : 'US') : undefined;
      const key = [where, dataProduct, action, Math.min(attributes.length, 1), permitted].join();
      if (purpose === 'billing') log.set(auditIndex, { key, at: clock.now });
    }
  }
  size = (await repository.store.present()).head.auditSize;
});

async function expectCounts(source, [start, end]) {
  const expected = {};
  for (const [index, { key, at }] of log) {
    if (index >= start && index < end)
      expected[key] = { requests: (expected[key]?.requests ?? 0) + 1, latest: { index, at } };
  }
  const found = (await countsIn(source, [start, end])).map(({ facts, ...count }) => {
    const { jurisdiction, dataProduct, action, attributes, permitted } = JSON.parse(facts);
    return [[jurisdiction, dataProduct, action, attributes.length, permitted].join(), count];
  });
  expect(found).toHaveLength(Object.keys(expected).length);
  expect(Object.fromEntries(found)).toEqual(expected);
}

test('a backlog that is too long to wait for is refused, and a short one is counted first', async () => {
  const impatient = await testRepository({ url: repository.url, limits: { backlog: BLOCK } });
  const refusal = await countsIn(impatient, [0, size]).catch((error) => error);
  expect(refusal).toBeInstanceOf(TryLater);
  expect(refusal.message).toMatch(/still being counted, with 6,144 entries to go.*FPCM_MAX_BACKLOG/);
  await expectCounts(impatient, [0, BLOCK + 10]);
});

test('each request counts once, whichever processes count it, in any stretch of the log', async () => {
  const other = await testRepository({ url: repository.url });
  await Promise.all([countLog(repository), countLog(other), expectCounts(other, [0, size])]);
  for (const span of [
    [0, size],
    [BLOCK, 2 * BLOCK],
    [2 * BLOCK, 3 * BLOCK],
    [BLOCK - 1, 3 * BLOCK + 1],
    [BLOCK + 1, BLOCK + 100],
    [size, size],
  ])
    await expectCounts(repository, span);
});

test('a count that fails between its parts shows nothing, and is taken up again with any number of blocks', async () => {
  const [file, url] = [join(scratchFolder(), 'backup.db'), newDatabaseUrl()];
  await backUp(repository.url, file, { keyFile: undefined, withKey: true });
  await copyRepository(`file:${file}`, url, undefined);
  const copy = await testRepository({ url, partSize: 2 });
  await countLog(copy);
  const whole = await everyRow(url);
  const { store } = copy;
  await store.database.write(async ({ observedUse, observedTotal, follower }) => {
    for (const table of [observedUse, observedTotal, follower]) await table.deleteMany();
  });
  const inParts = (start, write) =>
    store.inParts(start, (commit, saved, most) =>
      saved < 6 ? write(commit, saved, most) : Promise.reject(new Error('Killed.')),
    );
  await expect(countLog({ store: { ...store, inParts } })).rejects.toThrow('Killed.');
  expect(await store.database.reader.observedUse.count()).toBe(6);
  for (const span of [
    [0, BLOCK],
    [BLOCK, 2 * BLOCK],
    [2 * BLOCK, size],
  ])
    await expectCounts(copy, span);
  const again = await everyRow(url);
  for (const table of ['ObservedUse', 'ObservedTotal'])
    expect(new Set(again[table])).toEqual(new Set(whole[table]));
});

test('a server counts the log without being asked', async () => {
  const alone = await testRepository();
  await importModel(alone, OPERATOR, [{ name: 'm.yaml', bytes: Buffer.from(SHOP) }], {});
  await decideAccess(alone, OPERATOR, Array(BLOCK).fill(BILLING));
  // With so low a limit, being busy is no reason to put it off.
  const { repository: served } = await testApi({ url: alone.url, limits: { backlog: 1 } });
  await expect.poll(() => countsIn(served, [0, BLOCK])).toMatchObject([{ requests: BLOCK - 1 }]);
});

test('a period takes in the requests at both of its ends, and no others', async () => {
  const handle = await openModel(repository, OPERATOR);
  for (const [from, until] of [
    [NOON + DAY, NOON + 8 * DAY],
    [NOON + DAY + 1, NOON + 8 * DAY - 1],
  ]) {
    expect((await observe(repository, handle, { from, until })).requests).toBe(
      [...log.values()].filter(({ at }) => from <= at && at <= until).length,
    );
  }
});

test('the totals name no data subject and no unlisted actor, and a backup and a copy have them', async () => {
  await countLog(repository);
  const totalsIn = async (url) => {
    const { ObservedUse, ObservedTotal, Follower, DataSubject } = await everyRow(url);
    const stored = JSON.stringify([ObservedUse, ObservedTotal, Follower]);
    for (const text of ['visitor', 'customer', ...DataSubject.map(({ pseudonym }) => pseudonym)])
      expect(stored).not.toContain(text);
    return stored;
  };
  const stored = await totalsIn(repository.url);
  expect(stored).toContain('desk');
  const [file, moved] = [join(scratchFolder(), 'backup.db'), newDatabaseUrl()];
  await backUp(repository.url, file, { keyFile: undefined, withKey: true });
  await copyRepository(`file:${file}`, moved, undefined);
  expect(await totalsIn(moved)).toBe(stored);
  await expectCounts(await testRepository({ url: moved, limits: { backlog: 1 } }), [0, size]);
});
