import { describe, expect, test } from 'vitest';
import { OPERATOR } from '../../src/services/caller.js';
import { eraseSubjectFromTasks } from '../../src/services/tasks/subject-changes.js';
import { readTasksOfSubject } from '../../src/store/tasks/departures.js';
import { testApi } from '../fixtures/repository.js';
import {
  CAMPAIGN,
  campaignModel,
  campaignOn,
  grant,
  iso,
  listen,
  socketTo,
  withdraw,
} from '../fixtures/tasks.js';

const START = Date.parse('2030-01-01T00:00:00Z');

async function bank(model, options) {
  const clock = { now: START };
  const api = await testApi({ clock: () => clock.now, ...options });
  const campaign = campaignOn(api);
  await campaign.load(model);
  await campaign.record(grant('cust-a'), grant('cust-b'), grant('007'));
  return { ...api, ...campaign, clock };
}

const brief = ({ state, dataSubjectCount, dataSubjects, reasons }) => {
  expect(dataSubjectCount).toBe(dataSubjects.nodes.length);
  return [state, dataSubjects.nodes, ...reasons.map(({ code }) => code)];
};

describe('starting and ending', () => {
  test('a task runs with those who are permitted, each once', async () => {
    const { start, record } = await bank();
    await record(withdraw('cust-b'));
    expect(brief(await start(['cust-a', 'cust-b', 'nobody', '007', 'cust-a']))).toEqual([
      'PRIVACY_ENFORCED',
      ['cust-a', '007'],
    ]);
    expect(brief(await start(undefined, { dataSubject: 'cust-a' }))).toEqual([
      'PRIVACY_ENFORCED',
      ['cust-a'],
    ]);
    expect(brief(await start(['new'], { purpose: 'surveys' }))).toEqual(['PRIVACY_ENFORCED', ['new']]);
    expect(brief(await start(undefined, { purpose: 'billing' }))).toEqual(['PRIVACY_ENFORCED', []]);
  });

  test('a task without anybody is denied, with the reasons', async () => {
    const { start, record } = await bank();
    await record(withdraw('cust-b'));
    expect(brief(await start(['cust-b', 'nobody']))).toEqual([
      'ACCESS_DENIED',
      [],
      'CONSENT_MISSING',
      'CONSENT_WITHDRAWN',
    ]);
    expect(brief(await start([]))).toEqual(['ACCESS_DENIED', [], 'DATA_SUBJECT_REQUIRED']);
    expect(brief(await start(undefined))).toEqual(['ACCESS_DENIED', [], 'DATA_SUBJECT_REQUIRED']);
    expect(brief(await start(['cust-a'], { purpose: 'a\0'.repeat(900) }))).toEqual([
      'ACCESS_DENIED',
      [],
      'INVALID_REQUEST',
    ]);
  });

  test('an audience that is read in parts is judged as a whole', async () => {
    const { start, record, load, read } = await bank();
    const strangers = Array.from({ length: 10_000 }, (_, index) => `stranger-${index}`);
    await record(withdraw('cust-b'));
    expect(brief(await start([...strangers, 'cust-a']))).toEqual(['PRIVACY_ENFORCED', ['cust-a']]);
    expect(brief(await start(['cust-a', ...strangers]))).toEqual(['PRIVACY_ENFORCED', ['cust-a']]);
    expect(brief(await start(['cust-b', ...strangers]))).toEqual([
      'ACCESS_DENIED',
      [],
      'CONSENT_MISSING',
      'CONSENT_WITHDRAWN',
    ]);
    const large = await start([...strangers, 'cust-a'], { purpose: 'surveys' });
    expect(large.dataSubjectCount).toBe(10_001);
    await record(grant('stranger-9999', { purpose: 'surveys' }));
    await load({ product: { allowedPurposes: [{ purpose: 'surveys' }] } });
    expect(brief(await read(large))).toEqual(['PRIVACY_ENFORCED', ['stranger-9999']]);
  });

  test('bad input names its place, and starts nothing', async () => {
    const { mutate, query } = await bank({}, { limits: { audience: 2 } });
    const errorOf = async (dataSubjects, dataSubject) => {
      const { userErrors } = await mutate('taskStart', {
        request: { ...CAMPAIGN, dataSubject },
        dataSubjects,
      });
      return userErrors.map(({ code, field }) => `${code} ${field.join('.')}`);
    };
    expect(await errorOf(['cust-a', 'cust-b', '007'])).toEqual(['LIMIT_EXCEEDED input.dataSubjects']);
    expect(await errorOf(['cust-a', ' '])).toEqual(['INVALID input.dataSubjects.1']);
    expect(await errorOf(['cust-a'], 'cust-b')).toEqual(['INVALID input.request.dataSubject']);
    expect((await mutate('taskEnd', { id: 'none' })).userErrors).toMatchObject([
      { code: 'UNKNOWN_REFERENCE' },
    ]);
    expect(await query('{ tasks { totalCount } task(id: "none") { id } }')).toEqual({
      tasks: { totalCount: 0 },
      task: null,
    });
  });

  test('ending is safe to repeat, and the history leads to the audit log', async () => {
    const { start, end, read, record, repository } = await bank();
    const task = await start(['cust-a', 'cust-b']);
    await record(withdraw('cust-b'));
    const ended = await end(task);
    expect(brief(ended)).toEqual(['ARCHIVED_OR_DELETED', []]);
    expect(await end(task)).toEqual(ended);
    expect((await end(await start([]))).state).toBe('ACCESS_DENIED');
    const { history, request } = await read(
      task,
      'history { name from to auditIndex } request { actor action }',
    );
    expect(request).toEqual({ actor: 'mailer', action: 'READ' });
    expect(history.map(({ name, from, to }) => `${from} ${name} ${to}`)).toEqual([
      'DATA_COLLECTED initiateProcessing CONSENT_VALIDATION',
      'CONSENT_VALIDATION approveAccess PRIVACY_ENFORCED',
      'PRIVACY_ENFORCED endProcessing ARCHIVED_OR_DELETED',
    ]);
    const { reader } = repository.store.database;
    const entries = await reader.auditEntry.findMany({
      where: { kind: 'task' },
      orderBy: { index: 'asc' },
      take: 3,
    });
    const { pseudonym } = await reader.dataSubject.findUnique({ where: { id: 'cust-b' } });
    expect(entries.map(({ leaf }) => JSON.parse(leaf))).toMatchObject([
      { index: history[0].auditIndex, task: task.id, actor: 'mailer', permitted: true, dataSubjectCount: 2 },
      { cause: 'consent', removedCount: 1, pseudonym, reasons: [{ code: 'CONSENT_WITHDRAWN' }] },
      { index: history[2].auditIndex, transitions: ['endProcessing'] },
    ]);
    expect(entries.map(({ leaf }) => leaf).join()).not.toMatch(/cust-a|cust-b/);
  });

  test('tasks and members are filtered and paged', async () => {
    const { start, query, read } = await bank();
    const [first, denied, third] = [
      await start(['cust-a', 'cust-b', '007']),
      await start([]),
      await start(['x'], { purpose: 'surveys' }),
    ];
    const list = async (args) =>
      (await query(`{ tasks(${args}) { nodes { id } totalCount pageInfo { endCursor hasNextPage } } }`))
        .tasks;
    const page = await list('state: PRIVACY_ENFORCED, first: 1');
    expect(page).toMatchObject({ nodes: [{ id: first.id }], totalCount: 2, pageInfo: { hasNextPage: true } });
    expect((await list(`state: PRIVACY_ENFORCED, after: "${page.pageInfo.endCursor}"`)).nodes).toEqual([
      { id: third.id },
    ]);
    expect((await list('purpose: "offers", actor: "mailer"')).nodes).toEqual([
      { id: first.id },
      { id: denied.id },
    ]);
    expect((await list('dataProduct: "orders"')).totalCount).toBe(0);
    const { endCursor } = (await read(first, 'dataSubjects(first: 2) { pageInfo { endCursor } }'))
      .dataSubjects.pageInfo;
    expect((await read(first, `dataSubjects(after: "${endCursor}") { nodes }`)).dataSubjects.nodes).toEqual([
      '007',
    ]);
  });
});

describe('consent', () => {
  test('a withdrawal removes its subject for good, and the last one stops the task', async () => {
    const { start, read, record } = await bank();
    const [task, other] = [
      await start(['cust-a', 'cust-b']),
      await start(['cust-a'], { purpose: 'surveys' }),
    ];
    await record(withdraw('cust-a', { purpose: 'marketing' }));
    await record(grant('cust-a'));
    expect(brief(await read(task))).toEqual(['PRIVACY_ENFORCED', ['cust-b']]);
    expect(brief(await read(other))).toEqual(['PRIVACY_ENFORCED', ['cust-a']]);
    await record(withdraw('cust-b'), withdraw('cust-a'));
    expect(brief(await read(task))).toEqual(['CONSENT_REVOKED', [], 'CONSENT_WITHDRAWN']);
    expect(brief(await read(other))).toEqual(['CONSENT_REVOKED', [], 'OBJECTED']);
  });

  test('erasure takes a subject out, and out of earlier events', async () => {
    const api = await bank();
    const { store } = api.repository;
    const [left, running] = [
      await api.start(['cust-a', 'cust-b']),
      await api.start(['cust-a'], { purpose: 'billing' }),
    ];
    await api.record(withdraw('cust-a'));
    const { number } = await store.database.reader.dataSubject.findUnique({ where: { id: 'cust-a' } });
    expect(await readTasksOfSubject(store.database.reader, [number])).toMatchObject([
      { task: { id: left.id }, leftAt: START, reasons: ['CONSENT_WITHDRAWN'] },
      { task: { id: running.id }, leftAt: undefined, reasons: [] },
    ]);
    expect(
      await store.queue.submit({
        size: 1,
        run: (commit) => eraseSubjectFromTasks(commit, OPERATOR, [number]),
      }),
    ).toBe(1);
    expect(await listen(socketTo(api), { after: running.eventCursor })(2)).toMatchObject([
      { cause: 'CONSENT', removedDataSubjects: [], removedCount: 1 },
      { cause: 'ERASURE', removedDataSubjects: [], removedCount: 1, task: { state: 'CONSENT_REVOKED' } },
    ]);
    expect((await api.read(running, 'reasons { message }')).reasons).toEqual([
      { message: 'The task has no data subjects: none was given, or the last was erased.' },
    ]);
  });
});

describe('model changes', () => {
  test('a ban stops the tasks that it concerns, and a dry run counts them', async () => {
    const { start, read, importModel } = await bank();
    const [banned, other] = [
      await start(['cust-a', 'cust-b']),
      await start(['cust-a'], { purpose: 'surveys' }),
    ];
    const stopped = async (dryRun) =>
      (await importModel(campaignModel({ bans: [{}] }), { dryRun }, 'impact { tasksStopped }')).impact
        .tasksStopped;
    expect(await stopped(true)).toBe(1);
    expect((await read(banned)).state).toBe('PRIVACY_ENFORCED');
    expect(await stopped(false)).toBe(1);
    expect(brief(await read(banned))).toEqual(['CONSENT_REVOKED', [], 'GLOBAL_POLICY_FORBIDS']);
    expect((await read(other)).state).toBe('PRIVACY_ENFORCED');
  });

  test('a reason still leads to its rule once the rule is gone', async () => {
    const { start, read, load } = await bank();
    const task = await start(['cust-a']);
    await load({ bans: [{}] });
    await load();
    expect(await read(task, 'reasons { rules { id } }')).toEqual({ reasons: [{ rules: [{ id: 'ban-0' }] }] });
  });

  test('a stricter basis or a new source removes only those whom it fails', async () => {
    const { start, read, record, load } = await bank();
    await record(grant('cust-a', { purpose: 'billing' }), withdraw('cust-b', { dataProduct: 'orders' }));
    const [billing, offers] = [
      await start(['cust-a', '007'], { purpose: 'billing' }),
      await start(['cust-a', 'cust-b']),
    ];
    const nobody = await start(undefined, { purpose: 'billing' });
    await load({
      product: {
        derivedFrom: ['orders'],
        allowedPurposes: [{ purpose: 'billing' }, { purpose: 'marketing' }],
      },
    });
    expect(brief(await read(billing))).toEqual(['PRIVACY_ENFORCED', ['cust-a']]);
    expect(brief(await read(offers))).toEqual(['PRIVACY_ENFORCED', ['cust-a']]);
    expect(brief(await read(nobody))).toEqual(['CONSENT_REVOKED', [], 'DATA_SUBJECT_REQUIRED']);
  });
});

describe('time', () => {
  test('a grant holds to its last millisecond; a later one may shorten or extend it', async () => {
    const { start, read, record, clock } = await bank();
    await record(grant('cust-b', { expiresAt: iso(START + 100) }));
    const task = await start(['cust-a', 'cust-b']);
    await record(
      grant('cust-a', { expiresAt: iso(START + 100) }),
      grant('cust-b', { expiresAt: iso(START + 200) }),
    );
    clock.now = START + 100;
    expect(brief(await read(task))).toEqual(['PRIVACY_ENFORCED', ['cust-a', 'cust-b']]);
    clock.now++;
    expect(brief(await read(task))).toEqual(['PRIVACY_ENFORCED', ['cust-b']]);
    clock.now = START + 201;
    expect(brief(await read(task))).toEqual(['CONSENT_REVOKED', [], 'CONSENT_EXPIRED']);
  });

  test('a grant that comes after the expiry brings nobody back', async () => {
    const { start, read, record, clock } = await bank();
    await record(grant('cust-b', { expiresAt: iso(START + 100) }));
    const task = await start(['cust-a', 'cust-b']);
    clock.now = START + 101;
    await record(grant('cust-b'));
    expect(brief(await read(task))).toEqual(['PRIVACY_ENFORCED', ['cust-a']]);
  });

  test('a ban that came and went unseen stops the task, as of its start', async () => {
    const { start, read, record, load, clock } = await bank();
    await record(grant('cust-b', { expiresAt: iso(START + 150) }));
    const task = await start(['cust-a', 'cust-b']);
    await load({ bans: [{ from: iso(START + 100), until: iso(START + 200) }] });
    clock.now = START + 1000;
    expect(brief(await read(task))).toEqual(['CONSENT_REVOKED', [], 'GLOBAL_POLICY_FORBIDS']);
    const { at, cause } = (await read(task, 'history { at cause }')).history.at(-1);
    expect([Date.parse(at), cause]).toEqual([START + 100, 'TIME']);
  });

  test('the end of retention stops a task, wherever the model has moved it', async () => {
    const until = (ms) => ({ product: { retention: { until: iso(START + ms) } } });
    const { start, read, load, clock } = await bank(until(100));
    const task = await start(['cust-a']);
    await load(until(300));
    clock.now = START + 300;
    expect((await read(task)).state).toBe('PRIVACY_ENFORCED');
    clock.now++;
    expect(brief(await read(task))).toEqual(['CONSENT_REVOKED', [], 'RETENTION_EXPIRED']);
  });
});
