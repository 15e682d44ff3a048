import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as library from '../../src/library/index.js';
import { projectPath, scratchFolder } from '../fixtures/cli.js';
import { fixture } from '../fixtures/models.js';

const { components, coverage, decide, holdings, loadModel, verify } = library;
const model = await loadModel(projectPath('test/fixtures/case-study.yaml'));
const { consent, cases } = JSON.parse(fixture('case-study.json'));

test('exports six functions', () => {
  expect(Object.keys(library).sort()).toEqual([
    'components',
    'coverage',
    'decide',
    'holdings',
    'loadModel',
    'verify',
  ]);
});

test.each(cases)('decides the case study: $name', ({ request, at, reasons, maskedFields }) => {
  const decision = decide(model, request, { consent, at });
  expect(decision.reasons.map(({ code }) => code).sort()).toEqual(reasons);
  expect(decision.maskedFields.toSorted()).toEqual(maskedFields);
});

test('a decision is plain data of its own, so changing it changes no later one', () => {
  const decisions = () => cases.map(({ request, at }) => decide(model, request, { consent, at }));
  const first = decisions();
  const expected = JSON.parse(JSON.stringify(first));
  expect(structuredClone(first)).toStrictEqual(expected);
  expect(first).toStrictEqual(expected);
  for (const decision of first) {
    const lists = [decision.maskedFields, ...decision.reasons.map(({ rules }) => rules)];
    for (const list of lists) if (!Object.isFrozen(list)) list.push('changed');
    for (const reason of decision.reasons) reason.message = 'Changed.';
    decision.reasons.push('changed');
    decision.permitted = !decision.permitted;
  }
  expect(decisions()).toStrictEqual(expected);
});

test.each([
  [{ kind: 'withdrawal' }, 'kind is GRANT or WITHDRAW'],
  [{ occurredAt: undefined }, 'occurredAt takes a Date'],
  [{ occurredAt: '01/02/2025' }, 'occurredAt takes a Date'],
  [{ expiresAt: new Date('never') }, 'expiresAt takes a Date'],
  [{ dataSubject: 7 }, 'dataSubject is text'],
])('throws rather than misread the event %j', (change, message) => {
  expect(() => decide(model, cases[0].request, { consent: [{ ...consent[0], ...change }] })).toThrow(message);
});

test('a number is not taken for a data subject, since it may have been rounded', () => {
  const { reasons } = decide(model, { ...cases[0].request, dataSubject: 2 ** 60 }, { at: cases[0].at });
  expect(reasons.map(({ code }) => code)).toEqual(['DATA_SUBJECT_REQUIRED']);
});

test('a withdrawal whose purpose is null or empty covers every purpose', () => {
  for (const purpose of [null, '', ' ']) {
    const withdrawal = { kind: 'WITHDRAW', dataSubject: 'U01', purpose, occurredAt: '2025-02-01T00:00:00Z' };
    const { reasons } = decide(model, cases[0].request, {
      consent: [...consent, withdrawal],
      at: cases[0].at,
    });
    expect(reasons.map(({ code }) => code)).toEqual(['CONSENT_WITHDRAWN']);
  }
});

test('a withdrawal binds under any spelling of the id, and at once from a fast clock', () => {
  vi.setSystemTime(cases[0].at);
  onTestFinished(() => vi.useRealTimers());
  const withdrawal = { kind: 'WITHDRAW', dataSubject: ' U01\t', occurredAt: Date.now() + 60_000 };
  const permits = (options) =>
    decide(model, cases[0].request, { consent: [...consent, withdrawal], ...options }).permitted;
  expect([permits(), permits({ at: Date.now() })]).toEqual([false, true]);
});

test('reports levels and gaps', () => {
  const { requirements, gaps } = coverage(model, { at: '2025-01-01T00:00:00Z' });
  expect(requirements.find(({ id }) => id === 'purpose-limitation').level).toBe('VERIFIED');
  expect(gaps.map(({ id }) => id)).toContain('REQUIREMENT_WITHOUT_COMPONENT:data-minimisation');
});

test('gives a witness that decide permits', async () => {
  const never = 'predicates: { id: no-audits, never: { when: { purpose: audit } } }';
  const folder = scratchFolder({ 'case.yaml': fixture('case-study.yaml'), 'never.yaml': never });
  const broken = await loadModel([folder]);
  const { status, witness } = verify(broken, { at: new Date('2025-01-01') }).predicates.find(
    ({ id }) => id === 'no-audits',
  ).verdict;
  expect(status).toBe('VIOLATED');
  expect(decide(broken, { actor: 'anyone', ...witness }, { at: witness.at }).permitted).toBe(true);
});

test('rejects with every error and its place', async () => {
  const folder = scratchFolder({ 'm.yaml': 'roles: [{ id: a, clearence: public }]\nactor: []' });
  await expect(loadModel(folder)).rejects.toThrow(
    /m\.yaml:1:18: Unknown key "clearence".*\n.*m\.yaml:2:1: Unknown key "actor"/,
  );
  expect(() => coverage({ warnings: [] })).toThrow('Expected a model from');
});

describe('a drawn architecture', async () => {
  const shop = await loadModel(projectPath('test/fixtures/drawn-shop.yaml'));

  test('is part of each verdict', () => {
    expect(JSON.parse(JSON.stringify(verify(shop).predicates))).toMatchObject([
      {
        id: 'eu-only',
        statement: expect.stringMatching(/^No use of data/),
        proved: false,
        verdict: { status: 'HOLDS' },
        architecture: { status: 'VIOLATED', breaking: ['sale'], open: ['mail'] },
        details: { breaking: [{ summary: 'Orders → read by CRM → sent to Broker, in the US' }] },
      },
      { id: 'fresh', proved: true, architecture: null, verdict: { gapIds: [] } },
      { id: 'placed', proved: false, verdict: { offenders: ['mailer'] } },
    ]);
  });

  test('puts its errors beside the score', () => {
    expect(coverage(shop)).toMatchObject({
      errorCount: 2,
      requirements: [{ errorCount: 1 }, { errorCount: 1 }],
      gaps: [
        { id: 'PREDICATE_VIOLATED:placed' },
        { id: 'USE_BREAKS_PREDICATE:sale', predicates: ['eu-only'] },
      ],
    });
  });

  test('answers a selector', () => {
    expect(components(shop, { holds: { personalData: true }, not: { place: 'EU' } })).toEqual([
      { id: 'broker', name: 'Broker', places: ['US'] },
      { id: 'mailer', name: 'Mailer', places: [] },
    ]);
    expect(() => components(shop, { tpye: 'Node' })).toThrow('Did you mean "type"?');
  });

  test('says who holds what, and by which path', () => {
    const held = (filter) => [...holdings(shop, filter)].map(({ element, path }) => [element, path.certain]);
    expect(held()).toEqual([
      ['broker', true],
      ['crm', true],
      ['mailer', false],
    ]);
    expect([...holdings(shop, { element: 'crm', dataProduct: 'orders' })]).toEqual([
      {
        element: 'crm',
        dataProduct: 'orders',
        places: ['DE'],
        path: { text: 'Orders → read by CRM', certain: true },
      },
    ]);
    expect(() => holdings(shop, { dataProduct: 'ordres' })).toThrow('Did you mean "orders"?');
  });
});
