import { afterAll, describe, expect, test } from 'vitest';
import { testApi, untilAfter } from '../fixtures/repository.js';
import { BILLING, OFFERS, SHOP } from '../fixtures/shop.js';

describe('recordsMask', async () => {
  const api = await testApi({ until: untilAfter(afterAll), limits: { batch: 4, nesting: 20 } });
  await api.importModel(SHOP);
  await api.mutate('consentRecord', { events: [{ kind: 'GRANT', dataSubject: 'a', purpose: 'offers' }] });
  const decider = await api.withScopes(['DECIDE']);
  const RECORD = { total: 4711, iban: 'DE-secret', note: 'unknown-secret' };
  const masked = (request, records = [RECORD], method = 'REDACT') =>
    decider.mutate('recordsMask', { request, records, method }, 'records decision { permitted auditIndex }');
  const logged = async () => (await api.query('{ auditLog { nodes { leaf } } }')).auditLog.nodes;

  test('redacts, drops, and logs the decision without the records', async () => {
    const { records, decision } = await masked(BILLING);
    expect(records).toEqual([{ total: 4711, iban: null }]);
    const { leaf } = (await logged())[decision.auditIndex];
    expect(JSON.parse(leaf)).toMatchObject({ ...BILLING, permitted: true, maskedFields: ['iban'] });
    expect(leaf).not.toMatch(/secret|total|note/);
  });

  test('gives equal values one pseudonym within a purpose, and another elsewhere', async () => {
    const given = [{ iban: '7' }, { iban: 7 }, { iban: '007' }, { iban: null }];
    const pseudonyms = async (request) =>
      (await masked(request, given, 'PSEUDONYMISE')).records.map(({ iban }) => iban);
    const billing = await pseudonyms(BILLING);
    expect(billing).toEqual([expect.stringMatching(/^[0-9a-f]{32}$/), billing[0], expect.any(String), null]);
    expect(billing[2]).not.toBe(billing[0]);
    expect(await pseudonyms({ ...BILLING, dataSubject: 'b' })).toEqual(billing);
    expect((await pseudonyms({ ...OFFERS, dataSubject: 'a' }))[0]).toEqual(
      expect.not.stringMatching(billing[0]),
    );

    const elsewhere = await testApi();
    await elsewhere.importModel(SHOP);
    const input = { request: BILLING, records: given, method: 'PSEUDONYMISE' };
    expect((await elsewhere.mutate('recordsMask', input, 'records')).records[0].iban).not.toBe(billing[0]);
  });

  test.each([
    ['a denial', { ...OFFERS, dataSubject: 'b' }, false],
    ['an unknown product', { ...BILLING, dataProduct: 'none' }, false],
    ['a permitted delete', { ...BILLING, action: 'DELETE' }, true],
  ])('gives nothing for %s', async (_, request, permitted) => {
    expect(await masked(request)).toMatchObject({ records: [], decision: { permitted }, userErrors: [] });
  });

  test.each([
    ['too many records', Array(5).fill(RECORD), 'LIMIT_EXCEEDED', []],
    ['what is no object', [RECORD, 'DE-secret'], 'INVALID', ['1']],
  ])('refuses %s, and decides nothing', async (_, records, code, place) => {
    const before = await logged();
    expect(await masked(BILLING, records)).toMatchObject({
      decision: null,
      records: [],
      userErrors: [{ code, field: ['input', 'records', ...place] }],
    });
    expect(await logged()).toEqual(before);
  });

  test('never gets records that are nested without bound', async () => {
    const records = `[{ total: ${'['.repeat(21)}1${']'.repeat(21)} }]`;
    const { errors } = await decider.send(
      `mutation ($request: AccessRequestInput!) { recordsMask(input: { request: $request, records: ${records} }) { records } }`,
      { request: BILLING },
    );
    expect(errors).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED' } }]);
  });

  test('needs DECIDE', async () => {
    const { errors } = await (await api.withScopes(['READ', 'AUDIT'])).send(
      'mutation ($request: AccessRequestInput!) { recordsMask(input: { request: $request, records: [] }) { records } }',
      { request: BILLING },
    );
    expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
  });
});
