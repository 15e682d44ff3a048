import { expect, test } from 'vitest';
import { decideAudience } from '../../src/services/audiences/filter.js';
import { OPERATOR } from '../../src/services/caller.js';
import { readAudiencesOfSubject } from '../../src/store/audiences/membership.js';
import { testApi } from '../fixtures/repository.js';
import { CAMPAIGN, campaignOn, grant, iso, withdraw } from '../fixtures/tasks.js';

const START = Date.parse('2030-01-01T00:00:00Z');

async function bank(options) {
  const clock = { now: START };
  const api = await testApi({ clock: () => clock.now, ...options });
  const campaign = campaignOn(api);
  await campaign.load();
  await campaign.record(grant('cust-a'), grant('007'), grant('cust-b'), withdraw('cust-b'));
  const includes = (index, dataSubject) =>
    api.send(
      'query ($index: SafeInt!, $dataSubject: ID!) { audienceIncludes(auditIndex: $index, dataSubject: $dataSubject) }',
      { index, dataSubject },
    );
  /** Who is released if `meanwhile` happens after all were read, and before they are logged. */
  const racing = async (ids, meanwhile, request = {}) => {
    async function* batches() {
      yield ids;
      await meanwhile();
    }
    return (
      await decideAudience(api.repository, OPERATOR, { ...CAMPAIGN, ...request }, batches())
    ).keepPermitted(0, ids);
  };
  return { ...api, ...campaign, clock, includes, racing };
}

test('an audience keeps the permitted in order, and counts the rest by reason', async () => {
  const { filter, mutate } = await bank({ limits: { audience: 7 } });
  expect(await filter(['007', 'cust-b', '7', 'cust-a', '', '007', '__proto__'])).toMatchObject({
    permitted: ['007', 'cust-a'],
    deniedCount: 4,
    denials: [
      { code: 'DATA_SUBJECT_REQUIRED', count: 1 },
      { code: 'CONSENT_MISSING', count: 2 },
      { code: 'CONSENT_WITHDRAWN', count: 1 },
    ],
  });
  expect(await filter([])).toMatchObject({ permitted: [], deniedCount: 0 });
  const ask = (request, dataSubjects) =>
    mutate('audienceFilter', { request, dataSubjects }, 'permitted auditIndex reasons { code }');
  expect(await ask({ ...CAMPAIGN, actor: 'nobody' }, ['cust-a'])).toMatchObject({
    permitted: [],
    reasons: [{ code: 'INVALID_REQUEST' }],
  });
  expect(await ask(CAMPAIGN, [...'abcdefgh'])).toMatchObject({
    auditIndex: null,
    userErrors: [{ code: 'LIMIT_EXCEEDED' }],
  });
});

test('one entry without ids tells later who was released, and notices tampering', async () => {
  const { filter, record, includes, repository } = await bank();
  const { database } = repository.store;
  const strangers = Array.from({ length: 4200 }, (_, index) => `stranger-${index}`);
  const before = await database.reader.auditEntry.count();
  const { auditIndex } = await filter(['cust-a', 'cust-b', ...strangers], { purpose: 'surveys' });
  expect([auditIndex, await database.reader.auditEntry.count()]).toEqual([before, before + 1]);
  expect((await database.reader.auditEntry.findUnique({ where: { index: auditIndex } })).leaf).not.toMatch(
    /"cust-a|stranger/,
  );
  await filter(['007']);
  await record(withdraw('cust-a'));
  const answers = await Promise.all(
    ['cust-a', 'stranger-4199', 'cust-b', '007', 'nobody'].map((id) => includes(auditIndex, id)),
  );
  expect(answers.map(({ data }) => data.audienceIncludes)).toEqual([true, true, false, false, false]);
  expect(await readAudiencesOfSubject(database.reader, 1)).toEqual([
    { ...CAMPAIGN, purpose: 'surveys', auditIndex, at: START },
  ]);
  expect((await includes(0, 'cust-a')).errors[0].extensions.code).toBe('UNKNOWN_REFERENCE');
  await database.write((transaction) => transaction.audienceBlock.deleteMany({ where: { block: 1 } }));
  expect((await includes(auditIndex, 'stranger-4199')).data).toBeNull();
});

test('consent that changes while an audience is read counts', async () => {
  const { racing, record } = await bank();
  const ids = ['cust-a', 'cust-b', '007', 'new', 'other'];
  expect(await racing(ids, () => record(withdraw('cust-a'), grant('cust-b'), grant('new')))).toEqual([
    'cust-b',
    '007',
    'new',
  ]);
  expect(await racing(['x', 'y'], () => record(withdraw('x')), { purpose: 'surveys' })).toEqual(['y']);
});

test('so does an erasure, also of someone who came meanwhile', async () => {
  const { racing, record, mutate, filter, includes } = await bank();
  const erase = (id) => mutate('dataSubjectErase', { id });
  const { auditIndex } = await filter(['cust-a']);
  expect(await racing(['cust-a', '007'], () => erase('cust-a'))).toEqual(['007']);
  expect((await includes(auditIndex, 'cust-a')).data).toEqual({ audienceIncludes: false });
  const objectAndLeave = () => record(withdraw('x')).then(() => erase('x'));
  expect(await racing(['x', 'y'], objectAndLeave, { purpose: 'surveys' })).toEqual(['y']);
});

test('so do an expiry, a ban that begins or ends, and a new model', async () => {
  const { racing, record, load, clock } = await bank();
  const tick = () => clock.now++;
  await record(grant('cust-a', { expiresAt: iso(START) }), withdraw('cust-c', { dataProduct: 'orders' }));
  await load({ bans: [{ from: iso(START + 2), until: iso(START + 2) }] });
  expect(await racing(['cust-a', '007'], tick)).toEqual(['007']);
  expect(await racing(['cust-a', '007'], tick)).toEqual([]);
  expect(await racing(['cust-a', '007'], tick)).toEqual(['007']);
  expect(
    await racing(['cust-c', 'di'], () => load({ product: { derivedFrom: ['orders'] } }), {
      purpose: 'surveys',
    }),
  ).toEqual(['di']);
});

test('more change than one commit should take on is caught up with outside it', async () => {
  const { racing, load } = await bank();
  const ids = ['cust-a', ...Array.from({ length: 5100 }, (_, index) => `stranger-${index}`)];
  await load({ bans: [{}] });
  expect(await racing(ids, () => load())).toEqual(['cust-a']);
});
