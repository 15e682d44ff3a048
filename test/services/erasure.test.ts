import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decide } from '../../src/policy/decision.js';
import { listAuditEntries } from '../../src/services/audit.js';
import { OPERATOR } from '../../src/services/caller.js';
import { decideAccess } from '../../src/services/decisions.js';
import { eraseDataSubject } from '../../src/services/subject-rights/erase.js';
import { startTask } from '../../src/services/tasks/lifecycle.js';
import { readChangedSubjects } from '../../src/store/audiences/changed-subjects.js';
import { readConsent } from '../../src/store/consent/subjects.js';
import { chunksOf } from '../../src/store/database.js';
import { emptyWriteAheadLog, wipeStrays } from '../../src/store/sqlite/scrub.js';
import { CONSENT_MODEL, consentRepository, NOON, OFFERS } from '../fixtures/consent.js';
import { everyRow, onPostgresql } from '../fixtures/database.js';
import { sized } from '../fixtures/quick.js';

const DAY = 86_400_000;

async function erasable(options) {
  const log = await consentRepository(options);
  const { location } = log.repository.store.database;
  return {
    ...log,
    erase: (id) => eraseDataSubject(log.repository, OPERATOR, id),
    // Read by another process: closing the file in this one would drop SQLite's locks on it.
    bytes: () =>
      onPostgresql
        ? everyRow(log.repository.url).then(JSON.stringify)
        : execFileSync('cat', [location, `${location}-wal`], { encoding: 'latin1', maxBuffer: 2 ** 28 }),
  };
}

test('no request that would be denied is permitted after an erasure, whatever is recorded later', async () => {
  const model = CONSENT_MODEL.replace('[{ id: offers },', '[{ id: offers }, { id: email, broader: offers },');
  const { repository, record, erase, clock } = await erasable({ model });
  const purposes = ['offers', 'email', 'research'];
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const common = {
    dataProduct: maybe('accounts'),
    occurredAt: maybe(...[-3 * DAY, -2 * DAY, -DAY, 0, 60_000].map((ms) => NOON + ms)),
  };
  const event = fc.oneof(
    fc.record({ ...common, kind: fc.constant('withdraw'), purpose: maybe(...purposes) }),
    {
      weight: 3,
      arbitrary: fc.record({
        ...common,
        kind: fc.constant('grant'),
        purpose: fc.constantFrom(...purposes),
        expiresAt: maybe(NOON + DAY, NOON + 3 * DAY),
      }),
    },
  );
  const cases = fc.sample(fc.tuple(fc.array(event, { maxLength: 5 }), fc.array(event, { maxLength: 3 })), {
    seed: 5,
    numRuns: sized(150, 25),
  });
  // Each erased data subject has a twin with the same events, who is not erased.
  const recordPart = (part) =>
    record(
      ...cases.flatMap((parts, n) =>
        [`erased${n}`, `twin${n}`].flatMap((dataSubject) =>
          parts[part].map((one) => ({ ...one, dataSubject })),
        ),
      ),
    );
  await recordPart(0);
  for (const n of cases.keys()) await erase(`erased${n}`);

  const { snapshot } = await repository.store.present();
  const seen = new Set();
  const compare = async () => {
    for (const n of cases.keys()) {
      const logs = await readConsent(repository.store.consent, [`erased${n}`, `twin${n}`]);
      for (const purpose of purposes) {
        for (const at of [0, 2 * DAY, 4 * DAY].map((ms) => clock.now + ms)) {
          const request = { ...OFFERS, purpose, dataSubject: 's' };
          const [erased, twin] = logs.map(
            ({ events }) => decide(snapshot.model, request, events, at).permitted,
          );
          expect(erased && !twin, JSON.stringify([cases[n], purpose, at])).toBe(false);
          seen.add(`${erased} ${twin}`);
        }
      }
    }
  };
  await compare();
  clock.now += 120_000;
  await recordPart(1);
  await compare();
  expect(seen.size).toBe(3);
});

test('an objection outlives the erasure, and only a new grant lifts it', async () => {
  const { record, erase, answer } = await erasable();
  await record({ kind: 'withdraw', dataSubject: 's', purpose: 'research' });
  await erase('s');
  expect([await answer('s', 'research'), await answer('other', 'research')]).toEqual([
    'OBJECTED',
    'PERMITTED',
  ]);
  await record({ kind: 'grant', dataSubject: 's', purpose: 'research' });
  expect(await answer('s', 'research')).toBe('PERMITTED');
  await erase('s');
  expect(await answer('s', 'research')).toBe('OBJECTED');
});

test('erasing someone before their first import voids the grants that it brings', async () => {
  const { importRows, record, erase, answer, bytes, clock } = await erasable();
  const id = 'C-early';
  expect((await erase(id)).value.auditIndex).toBeUndefined();
  clock.now += DAY;
  const times = ['2030-01-01T09:00:00Z', '', '2030-06-15 20:00'];
  expect(await importRows(times.map((time) => `grant,${id},offers,${time}`))).toMatchObject({
    recorded: 0,
    erased: 3,
  });
  await record({ kind: 'grant', dataSubject: id, purpose: 'offers', occurredAt: NOON - DAY });
  expect([await answer(id), (await bytes()).includes(id)]).toEqual(['CONSENT_MISSING', false]);
  await record({ kind: 'grant', dataSubject: id, purpose: 'offers' });
  expect(await answer(id)).toBe('PERMITTED');
});

test('a grant from a fast clock stays void when it is sent again after the erasure', async () => {
  const { record, erase, answer, clock } = await erasable();
  const grant = { kind: 'grant', dataSubject: 's', purpose: 'offers', occurredAt: NOON + 60_000 };
  await record(grant);
  await erase('s');
  clock.now += 1000;
  await record(grant);
  expect(await answer('s')).toBe('CONSENT_MISSING');
});

describe.skipIf(onPostgresql)("SQLite's files", () => {
  test('hold neither the id nor the evidence, even of someone who asked for their own data', async () => {
    const { repository, importRows, erase, bytes } = await erasable();
    const id = 'C-gone-1';
    await importRows([
      `withdraw,${id},research,,,app,form-gone`,
      `grant,${id},offers`,
      'grant,C-stays,offers',
    ]);
    const own = { ...OFFERS, dataSubject: id, actor: id };
    await decideAccess(repository, OPERATOR, [own, { ...own, role: 'analyst', actorDomain: 'retail' }]);
    const found = () => [id, 'form-gone', 'C-stays'].map((text) => bytes().includes(text));
    expect(found()).toEqual([true, true, true]);
    expect((await erase(id)).value.warnings).toEqual([]);
    expect(found()).toEqual([false, false, true]);
  });

  test.each([0, 1_000_000])('hold no copy that a page split left behind, after %i others', async (others) => {
    const { repository, record, erase, bytes } = await erasable();
    await repository.store.queue.submit({
      size: 1,
      run: ({ head }) => Object.assign(head, { lastSubject: others }),
    });
    const ids = Array.from({ length: 8000 }, (_, n) => `ID-${hash('sha256', `${n}`).slice(0, 12)}`);
    await record(...ids.map((dataSubject) => ({ kind: 'withdraw', dataSubject })));
    await erase('nobody');
    const copies = new Map();
    for (const id of bytes().match(/ID-[0-9a-f]{12}/g)) copies.set(id, (copies.get(id) ?? 0) + 1);
    // One copy is the row, and one its index entry.
    const strays = ids.filter((id) => copies.get(id) > 2).slice(0, sized(5, 2));
    expect(strays).not.toEqual([]);
    for (const id of strays) await erase(id);
    expect(strays.filter((id) => bytes().includes(id))).toEqual([]);
    expect(await repository.store.database.reader.dataSubject.count()).toBe(ids.length - strays.length);
  });

  test('lose their stray copies, and nothing else, while others write', async () => {
    const { repository, record, bytes } = await erasable();
    const { location, reader } = repository.store.database;
    const idsOf = (letter, length) =>
      Array.from({ length }, (_, n) => `é-${hash('sha256', `${n}${letter}`).slice(0, 12)}-${letter}`);
    const add = (ids) => record(...ids.map((dataSubject) => ({ kind: 'withdraw', dataSubject })));
    const ids = idsOf('A', 8000);
    await add(ids);
    const copies = async () => {
      await emptyWriteAheadLog(location);
      return bytes().match(/[0-9a-f]{12}-A/g).length;
    };
    // A row and an index entry each.
    expect(await copies()).toBeGreaterThan(2 * ids.length);
    expect(await wipeStrays(location, ['-A'])).toBe(true);
    expect(await copies()).toBe(2 * ids.length);

    const later = idsOf('B', 400);
    const wiped = wipeStrays(location, ['é-']);
    for (const some of chunksOf(later, 20)) await add(some);
    await wiped;
    expect(await reader.$queryRaw`PRAGMA integrity_check`).toEqual([{ integrity_check: 'ok' }]);
    const stored = await reader.dataSubject.findMany({ orderBy: { number: 'asc' } });
    expect(stored.map(({ id }) => id)).toEqual([...ids, ...later]);
    expect(await wipeStrays(`${location}-missing`, ['-A'])).toBe(false);
  });
});

test('an erased id is stored again only for a new grant or a permitted use', async () => {
  const model = CONSENT_MODEL.replace('when: {}', 'when: { action: [read, delete] }');
  const { repository, record, erase, bytes, clock } = await erasable({ model });
  const dataSubject = 'C-gone-1';
  const grant = { kind: 'grant', dataSubject, purpose: 'offers', occurredAt: NOON - DAY };
  const ask = async (request) => {
    const { value } = await decideAccess(repository, OPERATOR, [{ ...OFFERS, dataSubject, ...request }]);
    return value[0].reasons[0]?.code ?? 'PERMITTED';
  };
  const isStored = async () => (await bytes()).includes(dataSubject);
  await record(grant);
  await startTask(repository, OPERATOR, { ...OFFERS, purpose: 'research' }, ['C-stays']);
  await erase(dataSubject);
  clock.now += DAY;

  // Sent together, so that the decision shares the withdrawal's commit.
  const [, objected] = await Promise.all([
    record(grant, { kind: 'withdraw', dataSubject, purpose: 'research' }),
    ask({ purpose: 'research' }),
  ]);
  const answers = [
    objected,
    await ask({ purpose: 'research' }),
    await ask({}),
    await ask({ actor: dataSubject }),
    await ask({ action: 'delete' }),
  ];
  expect(answers).toEqual(['OBJECTED', 'OBJECTED', 'CONSENT_MISSING', 'INVALID_REQUEST', 'PERMITTED']);
  const task = await startTask(repository, OPERATOR, { ...OFFERS, dataSubject });
  expect([task.value.event.state, await isStored()]).toEqual(['ACCESS_DENIED', false]);

  await record({ ...grant, occurredAt: undefined });
  expect([await ask({}), await ask({ purpose: 'research' }), await isStored()]).toEqual([
    'PERMITTED',
    'OBJECTED',
    true,
  ]);
});

test('a permitted use of erased data is logged under a new pseudonym', async () => {
  const { repository, record, erase } = await erasable();
  await record({ kind: 'grant', dataSubject: 's', purpose: 'offers' });
  await erase('s');
  const { value } = await decideAccess(repository, OPERATOR, [
    { ...OFFERS, purpose: 'research', dataSubject: 's' },
  ]);
  const entries = await listAuditEntries(
    repository,
    OPERATOR,
    { dataSubject: 's' },
    { newestFirst: false, most: 10 },
  );
  expect(entries.map(({ index }) => index)).toEqual([value[0].auditIndex]);
});

describe('an import after the erasure', () => {
  const id = 'C-gone-1';
  const file = [
    `grant,${id},offers,2030-01-01`,
    `grant,${id},offers`,
    `grant,${id},offers,2030-06-15T12:04:00Z`,
    `withdraw,${id},research,2030-06-15`,
    `withdraw,${id},research`,
  ];

  test('of the same file changes nothing', async () => {
    const { importRows, erase, answer, auditSize, bytes, clock } = await erasable();
    await importRows(file);
    await erase(id);
    const before = await auditSize();
    clock.now += DAY;
    expect(await importRows(file)).toMatchObject({ recorded: 0, erased: 5 });
    expect([await answer(id), await auditSize(), (await bytes()).includes(id)]).toEqual([
      'CONSENT_MISSING',
      before,
      false,
    ]);
  });

  test('makes an audience under way look again', async () => {
    const { repository, importRows, erase } = await erasable();
    await importRows([file[0]]);
    await erase(id);
    const { head } = await repository.store.present();
    const { database, keys, present } = repository.store;
    const changed = async () => readChangedSubjects(database.reader, head, (await present()).head);
    expect((await changed()).hashes).toEqual([]);
    await importRows([file[3]]);
    expect((await changed()).hashes).toEqual([keys.suppressionHash(id)]);
  });

  test('honours a new withdrawal without the id, and takes them back for a later grant', async () => {
    const { importRows, erase, answer, bytes, clock, events } = await erasable();
    await importRows([file[0]]);
    await erase(id);
    for (const recorded of [1, 0]) expect(await importRows([file[3]])).toMatchObject({ recorded });
    expect([await answer(id, 'research'), (await bytes()).includes(id)]).toEqual(['OBJECTED', false]);
    clock.now += DAY;
    await importRows([file[0], `grant,${id},offers,2030-06-16T09:00:00Z`]);
    expect([await answer(id), (await events(id)).length]).toEqual(['PERMITTED', 1]);
  });
});
