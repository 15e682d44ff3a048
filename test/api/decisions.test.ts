import { describe, expect, test } from 'vitest';
import { fixture } from '../fixtures/models.js';
import { testApi } from '../fixtures/repository.js';

const NOW = Date.parse('2025-03-01T12:00:00Z');
const request = { actor: 'campaign-analyst', dataProduct: 'D01', purpose: 'marketing', dataSubject: 'U01' };
const grant = { kind: 'GRANT', dataSubject: 'U01', purpose: 'marketing' };
const withdrawal = { kind: 'WITHDRAW', dataSubject: 'U01' };

/** The case study, on a clock that stands still unless the test moves it. */
async function bank(limits) {
  const clock = { now: NOW };
  const api = await testApi({ clock: () => clock.now, limits });
  await api.importModel(fixture('case-study.yaml'));
  const record = (...events) =>
    api.mutate('consentRecord', { events }, 'receipts { occurredAt supersededAt }');
  const decideAll = (requests) =>
    api.mutate(
      'accessDecide',
      { requests },
      'decisions { permitted reasons { code } modelRevision auditIndex }',
    );
  const codes = async (change) =>
    (await decideAll([{ ...request, ...change }])).decisions[0].reasons.map(({ code }) => code);
  const leaves = async () =>
    (await api.repository.store.database.reader.auditEntry.findMany({ orderBy: { index: 'asc' } })).map(
      ({ leaf }) => leaf,
    );
  return { ...api, clock, record, decideAll, codes, leaves };
}

describe('accessDecide', () => {
  test('answers in order, logs each decision by pseudonym, and lets no invalid request harm the rest', async () => {
    const { record, decideAll, leaves } = await bank();
    await record(grant);
    const { decisions } = await decideAll([
      request,
      { ...request, actor: 'a\0b', purpose: '\ud800' },
      { ...request, dataSubject: 'U99' },
    ]);
    expect(decisions).toEqual([
      { permitted: true, reasons: [], modelRevision: 1, auditIndex: 2 },
      { permitted: false, reasons: [{ code: 'INVALID_REQUEST' }], modelRevision: 1, auditIndex: 3 },
      { permitted: false, reasons: [{ code: 'CONSENT_MISSING' }], modelRevision: 1, auditIndex: 4 },
    ]);
    const [, consent, permit, invalid, denial] = (await leaves()).map((leaf) => JSON.parse(leaf));
    expect(permit).toMatchObject({
      index: 2,
      caller: { name: 'admin' },
      actor: 'campaign-analyst',
      permitted: true,
      pseudonym: consent.pseudonym,
    });
    expect(invalid.actor).toBe('a\0b');
    expect(denial.pseudonym).not.toBe(consent.pseudonym);
    expect((await leaves()).join()).not.toMatch(/U01|U99/);
  });

  test('honours a withdrawal even when the clock has gone back', async () => {
    const { record, codes, clock, query } = await bank();
    await record(grant);
    clock.now -= 3_600_000;
    expect(await codes()).toEqual([]);
    await record(withdrawal);
    expect(await codes()).toEqual(['CONSENT_WITHDRAWN']);
    const check =
      'query ($request: AccessRequestInput!) { accessCheck(request: $request) { reasons { code } auditIndex } }';
    expect((await query(check, { request })).accessCheck).toEqual({
      reasons: [{ code: 'CONSENT_WITHDRAWN' }],
      auditIndex: null,
    });
  });

  test('refuses a batch over the limit, naming the setting', async () => {
    const { decideAll, record } = await bank({ batch: 2 });
    const refusal = [{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('FPCM_MAX_BATCH') }];
    expect(await decideAll([request, request, request])).toMatchObject({
      decisions: [],
      userErrors: refusal,
    });
    expect(await record(grant, grant, grant)).toMatchObject({ receipts: [], userErrors: refusal });
  });
});

describe('consentRecord', () => {
  test('keeps the order sent within one millisecond, in one call or in several', async () => {
    const { record, codes } = await bank();
    await record(withdrawal, grant);
    expect(await codes()).toEqual([]);
    await record(withdrawal);
    expect(await codes()).toEqual(['CONSENT_WITHDRAWN']);
    await record(grant);
    expect(await codes()).toEqual([]);
  });

  test('records all of the events or none', async () => {
    const { record, codes } = await bank();
    expect((await record(grant, { ...grant, purpose: 'marketting' })).userErrors).toEqual([
      {
        code: 'UNKNOWN_REFERENCE',
        message: 'The model declares no purpose "marketting". Did you mean "marketing"?',
        field: ['input', 'events', '1', 'purpose'],
      },
    ]);
    expect(await codes()).toEqual(['CONSENT_MISSING']);
  });

  test('says when a later grant supersedes a withdrawal that came late', async () => {
    const { record } = await bank();
    await record({ ...grant, purpose: 'loan-offers', occurredAt: '2025-02-01T00:00:00Z' });
    const late = { ...withdrawal, occurredAt: '2025-01-01T00:00:00Z' };
    const fresh = { ...withdrawal, purpose: 'kyc', occurredAt: '2025-03-01T11:56:00Z' };
    expect(
      (await record({ ...late, purpose: 'marketing' }, { ...late, purpose: 'kyc' }, fresh)).receipts,
    ).toEqual([
      { occurredAt: '2025-01-01T00:00:00.000Z', supersededAt: '2025-02-01T00:00:00.000Z' },
      { occurredAt: '2025-01-01T00:00:00.000Z', supersededAt: null },
      { occurredAt: '2025-03-01T12:00:00.000Z', supersededAt: null },
    ]);
  });

  test('keeps events when their purpose leaves the model and comes back', async () => {
    const { record, mutate, codes } = await bank();
    const purposes = [{ id: 'email', broader: ['marketing'] }];
    await mutate('modelChange', { upsert: { purposes } });
    await record(grant, { ...withdrawal, purpose: 'email' });
    expect((await mutate('modelChange', { delete: { purposes: ['email'] } })).userErrors).toEqual([]);
    await mutate('modelChange', { upsert: { purposes } });
    expect(await codes()).toEqual(['CONSENT_WITHDRAWN']);
  });
});

test("a data subject's state and history", async () => {
  const { record, query } = await bank();
  await record(
    { ...withdrawal, purpose: 'loan-offers', dataProduct: 'D04', occurredAt: '2025-02-01T00:00:00Z' },
    { ...grant, occurredAt: '2025-01-01T00:00:00Z', source: 'app', evidence: 'form 7' },
    { ...grant, purpose: 'kyc', occurredAt: '2025-01-02T00:00:00Z', expiresAt: '2025-01-31T00:00:00Z' },
  );
  const { dataSubject, stranger } = await query(`{
    dataSubject(id: "U01") {
      consent { purpose dataProduct status }
      earlier: consent(dataProduct: "D04", at: "2025-01-15T00:00:00Z") { status }
      consentEvents { nodes { kind purpose source evidence } }
    }
    stranger: dataSubject(id: "nobody") { consent { status } consentEvents { totalCount } }
  }`);
  expect(dataSubject.consent.map(Object.values)).toEqual([
    ['kyc', null, 'EXPIRED'],
    ['loan-offers', null, 'GRANTED'],
    ['loan-offers', 'D04', 'WITHDRAWN'],
    ['marketing', null, 'GRANTED'],
  ]);
  expect(dataSubject.earlier).toEqual(Array(3).fill({ status: 'GRANTED' }));
  expect(dataSubject.consentEvents.nodes.map(Object.values)).toEqual([
    ['GRANT', 'marketing', 'app', 'form 7'],
    ['GRANT', 'kyc', null, null],
    ['WITHDRAW', 'loan-offers', null, null],
  ]);
  expect(stranger).toEqual({ consent: [], consentEvents: { totalCount: 0 } });
});
