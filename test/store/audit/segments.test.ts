import { expect, test } from 'vitest';
import { listAuditEntries } from '../../../src/services/audit.js';
import { OPERATOR } from '../../../src/services/caller.js';
import { decideAccess } from '../../../src/services/decisions.js';
import { segmentGroups, segmentOf } from '../../../src/store/audit/segments.js';
import { testRepository } from '../../fixtures/repository.js';
import { BILLING } from '../../fixtures/shop.js';

test('the groups name each segment of a span once, in order', () => {
  expect([4095, 4096].map(segmentOf)).toEqual([0, 1]);
  expect(segmentGroups([0, 0])).toEqual([]);
  expect(segmentGroups([4095, 8192])).toEqual([[0, 1]]);
  const groups = segmentGroups([4096, 1201 * 4096 + 1]);
  expect(groups.map(({ length }) => length)).toEqual([500, 500, 201]);
  expect(groups.flat()).toEqual(Array.from({ length: 1201 }, (_, step) => step + 1));
});

test("a data subject's entries are paged across segments, in both directions", async () => {
  const repository = await testRepository();
  const own = [0, 4095, 4096, 8200];
  const requests = Array.from({ length: 8300 }, (_, index) => ({
    ...BILLING,
    dataSubject: own.includes(index) ? 'ours' : 'another',
  }));
  await decideAccess(repository, OPERATOR, requests);
  const page = async (options) =>
    (await listAuditEntries(repository, OPERATOR, { dataSubject: 'ours' }, { most: 3, ...options })).map(
      ({ index }) => index,
    );
  expect(await page({ newestFirst: false })).toEqual([0, 4095, 4096]);
  expect(await page({ newestFirst: false, after: 4095 })).toEqual([4096, 8200]);
  expect(await page({ newestFirst: true })).toEqual([8200, 4096, 4095]);
  expect(await page({ newestFirst: true, after: 4096 })).toEqual([4095, 0]);
});
