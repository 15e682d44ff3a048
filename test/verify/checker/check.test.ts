import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EMPTY_MODEL } from '../../../src/model/model.js';
import { CHECKS } from '../../../src/model/vocabulary.js';
import { decide } from '../../../src/policy/decision.js';
import { checkModel } from '../../../src/verify/checker/check.js';
import { gatherEvidence } from '../../../src/verify/evidence.js';
import { PRODUCTION } from '../../../src/verify/system.js';
import { caseStudy, modelOf } from '../../fixtures/models.js';
import { modelDocument } from '../../fixtures/random-models.js';
import { deciding, FAULTY_SYSTEMS, ignoring, taskStep } from './faulty-systems.js';
import { WORLDS } from './small-world.js';

const NOW = Date.parse('2029-06-01');
const bank = caseStudy();
const check = (model, settings) => checkModel(model, CHECKS, NOW, settings);
const notHolding = (model, settings) =>
  [...check(model, settings)].flatMap(([name, { status }]) => (status === 'HOLDS' ? [] : name));

const oneProduct = (product, rest = {}) =>
  modelOf({
    purposes: [{ id: 'sales' }, { id: 'email', broader: 'sales' }],
    roles: [{ id: 'r' }],
    domains: [{ id: 'd' }],
    dataProducts: [
      { id: 'source' },
      {
        id: 'x',
        domain: 'd',
        allowedPurposes: 'sales',
        retention: { until: '2031-01-01' },
        derivedFrom: 'source',
        ...product,
      },
    ],
    policies: [
      {
        id: 'p',
        scope: 'products',
        domain: 'd',
        rules: [{ id: 'open', effect: 'permit', when: {}, ...rest }],
      },
    ],
  });

describe('the production system', () => {
  it.each(['2020-01-01', '2025-06-01', '2040-01-01'])(
    'keeps the predicates of the case study at %s',
    (day) => {
      const { verdicts } = gatherEvidence(bank, Date.parse(day));
      expect([...verdicts.values()].map(({ status }) => status)).toEqual(Array(4).fill('HOLDS'));
      expect(verdicts.get('O1').explanation).toBe('No run of the state machine breaks it.');
      expect(verdicts.get('O1').exploration.states).toBeGreaterThan(1000);
    },
  );

  it.each([
    ['an empty model', EMPTY_MODEL],
    ['a model that permits nothing', { ...bank, policies: new Map() }],
  ])('holds on %s, and says that nothing is granted', (_, model) => {
    for (const verdict of check(model).values()) {
      expect(verdict).toMatchObject({
        status: 'HOLDS',
        explanation: expect.stringContaining('grants nothing'),
      });
    }
  });

  it.each([
    [{ retention: { until: '0000-01-01', period: 'P9999Y' } }, { from: '0000-01-01', until: '9999-12-31' }],
    [{ retention: { period: 'PT0S' } }, { from: '2030-01-01T00:00:00Z', until: '2030-01-01T00:00:00Z' }],
    [{ retention: { period: 'P9999Y99999M99999W999999D' } }, { from: '2031-01-01', until: '2030-01-01' }],
  ])('holds with extreme dates: %j %j', (product, rule) => {
    expect(notHolding(oneProduct(product, rule))).toEqual([]);
  });

  it('holds on random models', () => {
    fc.assert(
      fc.property(modelDocument, (document) => {
        expect(notHolding(modelOf(document))).toEqual([]);
      }),
      { seed: 4, numRuns: 40 },
    );
  });

  it.each(Object.keys(WORLDS))('holds without the reduction, on %s', (name) => {
    expect(notHolding(bank, { worlds: [WORLDS[name]] })).toEqual([]);
  });
});

it('says UNKNOWN, never HOLDS, when the budget runs out', () => {
  for (const steps of [1, 1000, 20_000]) {
    expect([...check(bank, { steps }).values()].map(({ status }) => status)).toEqual(
      Array(7).fill('UNKNOWN'),
    );
  }
});

describe('a faulty system', () => {
  it.each(Object.keys(FAULTY_SYSTEMS))('is caught: %s', (name) => {
    const { system, breaks } = FAULTY_SYSTEMS[name];
    const violated = [...check(bank, { system })].filter(([, { status }]) => status === 'VIOLATED');
    expect(violated.map(([property]) => property)).toEqual(breaks);
  });

  const keeping = (test) =>
    deciding((model, request, events, now) => decide(model, request, events.filter(test), now));
  const noPurpose = ignoring((code) => code === 'PURPOSE_NOT_ALLOWED');
  const never = () => undefined;
  const objection = { allowedPurposes: [{ purpose: 'sales', basis: 'public-task' }] };
  const withdrawals = ['consent-before-use', 'revocation'];

  it.each([
    [
      'misses the expiry of a grant',
      { ...PRODUCTION, consentDeadline: never },
      oneProduct(),
      ['consent-before-use'],
    ],
    [
      'misses an objection that stands again',
      { ...PRODUCTION, consentDeadline: never },
      oneProduct(objection),
      ['revocation'],
    ],
    [
      'misses the end of retention',
      { ...PRODUCTION, requestDeadline: never },
      oneProduct(),
      ['retention-bound'],
    ],
    [
      'misses the end of a permit',
      { ...PRODUCTION, requestDeadline: never },
      oneProduct({}, { until: '2030-01-01' }),
      ['global-dominance'],
    ],
    [
      'ignores objections',
      deciding(ignoring((code) => code === 'OBJECTED')),
      oneProduct(objection),
      ['revocation'],
    ],
    [
      'needs no data subject',
      deciding(ignoring((code) => code === 'DATA_SUBJECT_REQUIRED')),
      oneProduct(),
      ['consent-before-use'],
    ],
    [
      'needs no collection date',
      deciding(ignoring((code) => code === 'RETENTION_UNKNOWN')),
      oneProduct({ retention: { period: 'P1Y' } }),
      ['retention-bound'],
    ],
    [
      'ignores a withdrawal at the source',
      keeping((event) => event.dataProduct !== 'source'),
      oneProduct(),
      withdrawals,
    ],
    ['ignores a withdrawal of everything', keeping((event) => event.purpose), oneProduct(), withdrawals],
    [
      'ignores a narrower withdrawal',
      deciding((model, request, events, now) =>
        decide(
          model,
          request,
          events.filter((event) => request.purpose === 'email' || event.purpose !== 'email'),
          now,
        ),
      ),
      oneProduct(),
      withdrawals,
    ],
    [
      'ignores the purpose of tasks alone',
      { ...PRODUCTION, startTask: taskStep(noPurpose) },
      oneProduct({ allowedPurposes: 'email' }),
      ['purpose-limitation'],
    ],
    [
      'is wrong about one product alone',
      deciding(ignoring((code, _, { dataProduct }) => code === 'CONSENT_MISSING' && dataProduct === 'D03')),
      bank,
      ['consent-before-use'],
    ],
  ])('is caught when it %s', (_, system, model, breaks) => {
    expect(notHolding(model, { system })).toEqual(breaks);
  });

  const counterexample = (name, property) =>
    check(oneProduct(), FAULTY_SYSTEMS[name]).get(property).counterexample;

  it('gets the shortest run that breaks an invariant', () => {
    expect(counterexample('a withdrawal that never reaches tasks', 'consent-before-use')).toEqual([
      'A request for a task joins the queue: the role "r" in the domain "d" reads "x" for "email" at 2029-06-01T00:00:00.000Z, about "subject".',
      '"subject" grants consent to "email".',
      'The request for a task is granted.',
      '"subject" withdraws consent to "email". The task goes on.',
      'Access is granted, although there is no valid consent to "email".',
    ]);
  });

  it('gets a fair loop that breaks liveness', () => {
    expect(counterexample('an unfair queue', 'auditability').map((step) => step.split(':')[0])).toEqual([
      'A request for a decision joins the queue',
      'A request for a task joins the queue',
      'The request for a task is denied.',
      'A request for a task joins the queue',
      'The last 2 steps repeat for ever. The request for a decision is never decided.',
    ]);
  });
});
