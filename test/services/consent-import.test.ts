import { hash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orThrow } from '../../src/model/problem.js';
import { listAuditEntries } from '../../src/services/audit.js';
import { OPERATOR } from '../../src/services/caller.js';
import { importConsent } from '../../src/services/consent-import/import.js';
import { startTask } from '../../src/services/tasks/lifecycle.js';
import { findTask } from '../../src/services/tasks/queries.js';
import { consentRepository, NOON, OFFERS } from '../fixtures/consent.js';

const HOUR = 3_600_000;
const event = (kind, dataSubject = 's') => ({ kind, dataSubject, purpose: 'offers' });

test('an event keeps its source and evidence, and leads to an audit entry that covers it', async () => {
  const { repository, importRows, events } = await consentRepository();
  await importRows(['grant,007,offers,2030-01-01T09:00:00Z,,branch,form 12']);
  const [{ auditIndex, ...kept }] = await events('007');
  expect(kept).toMatchObject({ source: 'branch', evidence: 'form 12', recordedAt: NOON });
  expect(await events('7')).toEqual([]);

  const [entry] = await listAuditEntries(repository, OPERATOR, { dataSubject: '007' }, { most: 9 });
  const { pseudonym } = await repository.store.database.reader.dataSubject.findFirst();
  const covered = [[pseudonym, 'grant', 'offers', null, Date.parse('2030-01-01T09:00:00Z'), null]];
  const digest = hash('sha256', JSON.stringify(covered), 'base64');
  expect(JSON.parse(entry.leaf)).toMatchObject({ index: auditIndex, grants: 1, withdrawals: 0, digest });
});

test('needs CONSENT', async () => {
  const { repository } = await consentRepository();
  await expect(importConsent(repository, { scopes: ['DECIDE'] }, {})).rejects.toThrow('CONSENT');
});

test("a withdrawal with only a date beats that day's grants", async () => {
  const { importRows, answer, events } = await consentRepository();
  await importRows([
    ...['withdraw,past,offers,2030-01-01', 'grant,past,offers,2030-01-01T23:00:00Z'],
    ...['withdraw,today,offers,2030-06-15', 'grant,today,offers,2030-06-15T12:03:00Z', 'grant,today,offers'],
    ...['withdraw,back,offers,2030-01-01', 'grant,back,offers,2030-01-02'],
  ]);
  expect([await answer('past'), await answer('today'), await answer('back')]).toEqual([
    'CONSENT_WITHDRAWN',
    'CONSENT_WITHDRAWN',
    'PERMITTED',
  ]);
  expect((await events('today')).at(-1)).toMatchObject({ kind: 'withdraw', occurredAt: NOON });
});

test('an ambiguous date waits for a later row to settle it, and keeps its place', async () => {
  const { importRows, answer } = await consentRepository();
  const result = await importRows([
    'grant,s,offers,,01/07/2030',
    'withdraw,s,offers',
    'grant,t,offers,,01/07/2030',
    'grant,u,offers,13/01/2030',
  ]);
  expect(result.warnings).toContain('Dates are read with the day first, as others in the file show.');
  expect([await answer('s'), await answer('t')]).toEqual(['CONSENT_WITHDRAWN', 'PERMITTED']);
});

describe('bad rows', () => {
  const rows = [
    'grant,a,offers,2030-01-01',
    'grant,b,offers,2030-01-01',
    'withdraw,b,offers,soon',
    'grant,a,nothing',
  ];

  test('stop the whole file', async () => {
    const { importRows, answer, auditSize } = await consentRepository();
    const { errors, recorded } = await importRows(rows);
    expect(errors.map((error) => Number.parseInt(error, 10))).toEqual([4, 5]);
    expect([recorded, await answer('a'), await auditSize()]).toEqual([0, 'CONSENT_MISSING', 1]);
  });

  test('when skipped, hold back the grants that they might have ended', async () => {
    const { importRows, answer } = await consentRepository();
    expect(await importRows(rows, { skipInvalid: true })).toMatchObject({
      recorded: 1,
      invalid: 2,
      heldBack: 1,
      remaining: 0,
    });
    expect([await answer('a'), await answer('b')]).toEqual(['PERMITTED', 'CONSENT_MISSING']);
  });
});

describe('sent again', () => {
  test('any file changes nothing, whatever was imported before it or recorded since', async () => {
    const { importRows, record, auditSize, clock } = await consentRepository();
    const times = ['', '', '', '2030-01-01', '2030-06-15', '2030-06-15T11:58:00Z', '2030-06-15T12:03:00Z'];
    const row = fc.tuple(
      fc.constantFrom('grant', 'withdraw'),
      fc.constantFrom('offers', 'research'),
      fc.constantFrom(...times),
    );
    const logs = fc.sample(fc.array(row, { minLength: 1, maxLength: 6 }), { seed: 3, numRuns: 2000 });
    const [earlier, file] = [0, 1].map((half) =>
      logs
        .slice(half * 1000, half * 1000 + 1000)
        .flatMap((log, id) => log.map(([kind, ...rest]) => [kind, id, ...rest].join())),
    );
    await importRows(earlier);
    clock.now += 1000;
    await importRows(file);
    clock.now += HOUR;
    await record(...Array.from({ length: 500 }, (_, id) => event(id % 2 ? 'grant' : 'withdraw', `${id}`)));
    const before = await auditSize();
    for (const rows of [file, earlier])
      expect(await importRows(rows)).toMatchObject({ recorded: 0, repeated: rows.length });
    expect(await auditSize()).toBe(before);
  });

  test.each([
    [['grant', 'withdraw', 'grant'], 'PERMITTED', 3],
    [['withdraw', 'grant', 'withdraw'], 'CONSENT_WITHDRAWN', 3],
    [['grant', 'grant'], 'PERMITTED', 1],
  ])('rows with no time count in their order: %j', async (kinds, expected, recorded) => {
    const { importRows, answer } = await consentRepository();
    expect(await importRows(kinds.map((kind) => `${kind},s,offers`))).toMatchObject({ recorded });
    expect(await answer('s')).toBe(expected);
  });

  test.each([
    ['withdraw,s,offers', 'grant,s,offers'],
    ['withdraw,s,offers,2030-06-15', 'grant,s,offers,2030-06-15T12:30:00Z'],
  ])('%j still beats a grant that is new in its file', async (withdrawal, grant) => {
    const { importRows, answer, clock } = await consentRepository();
    await importRows([withdrawal]);
    clock.now += HOUR;
    await importRows([grant, withdrawal]);
    expect(await answer('s')).toBe('CONSENT_WITHDRAWN');
  });

  test('a withdrawal that may be a new one is pointed out, and other evidence makes it new', async () => {
    const { importRows, record, answer, clock } = await consentRepository();
    await importRows(['withdraw,s,offers,2030-06-15']);
    clock.now += HOUR;
    await record(event('grant'));
    const { warnings } = await importRows(['withdraw,s,offers,2030-06-15']);
    expect(warnings).toEqual([
      expect.stringMatching(/^2: This withdrawal is taken for one recorded earlier/),
    ]);
    expect(await answer('s')).toBe('PERMITTED');
    await importRows(['withdraw,s,offers,2030-06-15,,,call 2']);
    expect(await answer('s')).toBe('CONSENT_WITHDRAWN');
  });
});

test('stopped half way, it permits nobody whom the whole file denies, and a second run finishes', async () => {
  const { repository, importRows } = await consentRepository();
  const ids = Array.from({ length: 3000 }, (_, id) => id);
  const rows = [
    ...ids.map((id) => `grant,${id},offers,2030-01-01`),
    ...ids.map((id) =>
      id % 2 ? `withdraw,${id},offers,2030-02-01` : `grant,${id},offers,2030-02-01,2030-02-02`,
    ),
  ];
  const stop = new AbortController();
  const first = await importRows(rows, {
    signal: stop.signal,
    onProgress: ({ recorded }) => recorded && stop.abort(),
  });
  expect(first.remaining).toBeGreaterThan(0);
  const bySubject = await repository.store.database.reader.consentEvent.groupBy({
    by: 'subject',
    _count: true,
  });
  expect(new Set(bySubject.map(({ _count }) => _count))).toEqual(new Set([2]));
  expect(await importRows(rows)).toMatchObject({
    recorded: first.remaining,
    repeated: first.recorded,
    remaining: 0,
  });
});

test('an imported withdrawal takes its data subject out of a running task', async () => {
  const { repository, importRows } = await consentRepository();
  await importRows(['grant,a,offers,2030-01-01', 'grant,b,offers,2030-01-01']);
  const { id } = orThrow(await startTask(repository, OPERATOR, OFFERS, ['a', 'b']));
  await importRows(['withdraw,a,,2030-02-01']);
  expect((await findTask(repository, OPERATOR, id)).event).toMatchObject({ members: 1, cause: 'consent' });
});
