import { expect, test } from 'vitest';
import { CONSENT_MODEL, NOON, OFFERS } from '../fixtures/consent.js';
import { testApi } from '../fixtures/repository.js';

const AT = new Date(NOON).toISOString();
const HELD = `query ($id: ID!) { dataSubject(id: $id) {
  pseudonym erasedAt export
  decisions { nodes { index permitted } }
  audiences { nodes { auditIndex } }
  tasks { nodes { taskId purpose leftAt reasons } }
} }`;

/** C-gone and C-stays are in one task. The first has since withdrawn from research. */
async function bank() {
  const api = await testApi({ clock: () => NOON });
  await api.importModel(CONSENT_MODEL);
  const dataSubjects = ['C-gone', 'C-stays'];
  const events = [
    ...dataSubjects.map((dataSubject) => ({
      kind: 'GRANT',
      dataSubject,
      purpose: 'offers',
      evidence: 'form 1',
    })),
    { kind: 'WITHDRAW', dataSubject: 'C-gone', purpose: 'research' },
  ];
  await api.mutate('consentRecord', { events });
  const requests = dataSubjects.map((dataSubject) => ({ ...OFFERS, dataSubject }));
  const { decisions } = await api.mutate('accessDecide', { requests }, 'decisions { auditIndex }');
  const { task } = await api.mutate('taskStart', { request: OFFERS, dataSubjects }, 'task { id }');
  const officer = await api.withScopes(['CONSENT']);
  return {
    api,
    task,
    decided: decisions[0].auditIndex,
    held: async (id) => (await officer.query(HELD, { id })).dataSubject,
    erase: (id) => officer.mutate('dataSubjectErase', { id }, 'erased auditIndex warnings'),
  };
}

test('the export holds all about one person, and nothing about another', async () => {
  const { api, held, task, decided } = await bank();
  const filter = (dataSubjects) =>
    api.mutate('audienceFilter', { request: OFFERS, dataSubjects }, 'auditIndex');
  await filter(['C-stays']);
  const { auditIndex } = await filter(['C-stays', 'C-gone']);
  const subject = await held('C-gone');
  expect(subject).toMatchObject({
    erasedAt: null,
    audiences: { nodes: [{ auditIndex }] },
    decisions: { nodes: [{ index: decided, permitted: true }] },
    tasks: { nodes: [{ taskId: task.id, purpose: 'offers', leftAt: null, reasons: [] }] },
  });
  expect(subject.export).toMatchObject({
    dataSubject: 'C-gone',
    exportedAt: AT,
    pseudonym: subject.pseudonym,
    consent: [{ status: 'granted' }, { purpose: 'research', status: 'withdrawn' }],
    consentEvents: [
      { kind: 'grant', occurredAt: AT, evidence: 'form 1', auditIndex: 1 },
      { kind: 'withdraw', auditIndex: 3 },
    ],
    decisions: [{ auditIndex: decided, at: AT, ...OFFERS, permitted: true }],
    tasks: [{ taskId: task.id, startedAt: AT }],
    audiences: [{ auditIndex, at: AT, ...OFFERS }],
    auditIndexes: [1, 3, decided],
  });
  expect(JSON.stringify(subject)).not.toMatch(new RegExp(`C-stays|${(await held('C-stays')).pseudonym}`));
});

test('erasure ends their part in tasks, keeps the withdrawal, and only adds to the audit log', async () => {
  const { api, held, erase, task, decided } = await bank();
  const { pseudonym } = await held('C-gone');
  const { size } = (await api.query('{ auditCheckpoint { size } }')).auditCheckpoint;
  const log = () =>
    api.query(
      `{ auditLog(first: ${size}, orderBy: OLDEST_FIRST) { nodes { leaf } } auditInclusionProof(index: ${decided}, size: ${size}) }`,
    );
  const before = await log();

  const { auditIndex, ...payload } = await erase('C-gone');
  expect(payload).toEqual({ erased: true, warnings: [], userErrors: [] });
  expect(await log()).toEqual(before);
  expect(
    await api.query(
      `{ auditLog(kind: ERASURE) { nodes { index pseudonym } } task(id: "${task.id}") { dataSubjectCount } }`,
    ),
  ).toEqual({
    auditLog: { nodes: [{ index: auditIndex, pseudonym }] },
    task: { dataSubjectCount: 1 },
  });
  expect(await held('C-gone')).toMatchObject({
    pseudonym: null,
    erasedAt: AT,
    decisions: { nodes: [] },
    tasks: { nodes: [] },
    export: { consentEvents: [], keptWithdrawals: [{ purpose: 'research', occurredAt: AT }] },
  });
  expect(await erase('C-gone')).toMatchObject({ erased: false, auditIndex: null, userErrors: [] });
  await erase('C-stays');
  expect((await api.query(`{ task(id: "${task.id}") { state } }`)).task.state).toBe('CONSENT_REVOKED');
});

test('both need CONSENT, and erasure needs an id', async () => {
  const { api, erase } = await bank();
  const other = await api.withScopes(['READ', 'DECIDE', 'AUDIT']);
  for (const text of [HELD, 'mutation ($id: ID!) { dataSubjectErase(input: { id: $id }) { erased } }'])
    expect((await other.send(text, { id: 'C-gone' })).errors[0].extensions.code).toBe('FORBIDDEN');
  expect((await erase(' ')).userErrors).toMatchObject([{ code: 'INVALID', field: ['input', 'id'] }]);
});
