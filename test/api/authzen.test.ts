import { afterAll, describe, expect, test } from 'vitest';
import { testApi, untilAfter } from '../fixtures/repository.js';
import { OFFERS, SHOP } from '../fixtures/shop.js';

const api = await testApi({ until: untilAfter(afterAll), limits: { batch: 5 } });
await api.importModel(SHOP);
await api.mutate('consentRecord', { events: [{ kind: 'GRANT', dataSubject: '7', purpose: 'offers' }] });
const gateway = await api.withScopes(['DECIDE']);

const BASE = {
  subject: { type: 'user', id: 'desk' },
  action: { name: 'read' },
  resource: { type: 'data-product', id: 'orders' },
  context: { purpose: 'billing' },
};
const logSize = async () => (await api.repository.store.present()).head.auditSize;

async function post(path, body, headers = {}, { origin, token } = gateway) {
  const response = await fetch(`${origin}/access/v1/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}`, ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.json(),
  };
}

describe('one evaluation', () => {
  test('is the same logged decision as in GraphQL', async () => {
    const { body } = await post('evaluation', { ...BASE, context: { purpose: 'offers', dataSubject: '7' } });
    const auditIndex = (await logSize()) - 1;
    expect(body).toEqual({
      decision: true,
      context: { reasons: [], maskedFields: ['iban'], auditIndex, modelRevision: 1 },
    });
    await gateway.mutate('accessDecide', { requests: [{ ...OFFERS, dataSubject: '7' }] });
    const { auditLog } = await api.query(
      '{ auditLog(first: 2, orderBy: NEWEST_FIRST) { nodes { content } } }',
    );
    const [graphql, authzen] = auditLog.nodes.map(({ content }) => ({ ...content, index: 0, at: 0 }));
    expect(authzen).toEqual(graphql);
  });

  const guest = (properties) => ({
    subject: { type: 'user', id: 'guest', properties: { role: 'analyst', ...properties } },
  });
  const visit = (context) => ({
    resource: { type: 'x', id: 'visits' },
    context: { purpose: 'billing', ...context },
  });
  const recently = new Date().toISOString();
  test.each([
    ['unknown fields', { extra: 1, context: { purpose: 'billing', time: 'now' } }, []],
    ['snake case and a numeric id', { context: { purpose: 'offers', data_subject: 7 } }, []],
    ['no consent', { context: { purpose: 'offers', dataSubject: '007' } }, ['CONSENT_MISSING']],
    ['no context', { context: undefined }, ['INVALID_REQUEST']],
    ['an unknown action', { action: { name: 'can_read' } }, ['INVALID_REQUEST']],
    ['another action', { action: { name: 'write' } }, ['LOCAL_POLICY_NO_PERMIT']],
    ['an unlisted actor', guest({ domain: 'sales', jurisdiction: 'EU' }), []],
    [
      'an unlisted actor abroad',
      guest({ actor_domain: 'sales', jurisdiction: 'US' }),
      ['LOCAL_POLICY_FORBIDS'],
    ],
    [
      'use abroad',
      {
        ...guest({ domain: 'sales', jurisdiction: 'EU' }),
        context: { purpose: 'billing', jurisdiction: 'US' },
      },
      ['LOCAL_POLICY_FORBIDS'],
    ],
    ['a time and an attribute', visit({ collected_at: recently, attributes: { channel: 'post' } }), []],
    [
      'a list of attributes',
      visit({ collectedAt: recently, attributes: [{ id: 'channel', value: 'post' }] }),
      [],
    ],
    [
      'an old record by email',
      visit({ collectedAt: '2001-01-01T00:00Z', attributes: { channel: 'email' } }),
      ['RETENTION_EXPIRED', 'LOCAL_POLICY_FORBIDS'],
    ],
  ])('with %s', async (_, change, codes) => {
    const { status, body } = await post('evaluation', { ...BASE, ...change });
    expect([status, body.decision, body.context.reasons.map(({ code }) => code)]).toEqual([
      200,
      codes.length === 0,
      codes,
    ]);
  });
});

describe('a batch', () => {
  const ITEMS = { permit: {}, deny: { action: { name: 'write' } }, broken: { resource: { id: 'orders' } } };
  test.each([
    [undefined, 'deny permit broken permit', [false, true, false, true], 3],
    ['execute_all', 'broken', [false], 0],
    ['deny_on_first_deny', 'permit deny permit', [true, false], 2],
    ['deny_on_first_deny', 'permit broken permit', [true, false], 1],
    ['deny_on_first_deny', 'deny broken', [false], 1],
    ['deny_on_first_deny', 'permit permit', [true, true], 2],
    ['permit_on_first_permit', 'deny broken permit broken permit', [false, false, true], 2],
    ['permit_on_first_permit', 'deny deny', [false, false], 2],
  ])('under %s of "%s" answers and logs only what it reached', async (semantic, words, decisions, logged) => {
    const before = await logSize();
    const evaluations = words.split(' ').map((word) => ITEMS[word]);
    const { body } = await post('evaluations', {
      ...BASE,
      evaluations,
      options: { evaluations_semantic: semantic },
    });
    expect(body.evaluations.map(({ decision }) => decision)).toEqual(decisions);
    expect((await logSize()) - before).toBe(logged);
  });

  test('replaces a default whole, and explains an incomplete item', async () => {
    const { subject, ...defaults } = { ...BASE, context: { purpose: 'offers', dataSubject: '7' } };
    const evaluations = [{ subject }, { subject, context: { purpose: 'offers' } }, {}, null];
    expect((await post('evaluations', { ...defaults, evaluations })).body.evaluations).toMatchObject([
      { decision: true },
      { decision: false, context: { reasons: [{ code: 'DATA_SUBJECT_REQUIRED' }] } },
      { decision: false, context: { error: { status: 400, message: 'subject is missing.' } } },
      { decision: false, context: { error: { status: 400, message: 'The evaluation must be an object.' } } },
    ]);
  });

  test.each([[undefined], [[]]])('of %j is one evaluation', async (evaluations) => {
    expect((await post('evaluations', { ...BASE, evaluations })).body).toMatchObject({ decision: true });
  });
});

test.each([
  ['evaluation', { ...BASE, subject: undefined }, 'subject is missing.'],
  ['evaluation', { ...BASE, resource: { id: 'orders' } }, 'resource.type is missing.'],
  ['evaluation', { ...BASE, action: { name: 1 } }, 'action.name must be a string.'],
  [
    'evaluation',
    { ...BASE, context: { collectedAt: '01/02/2026' } },
    'context.collectedAt must be an ISO 8601 time',
  ],
  ['evaluation', { ...BASE, context: { dataSubject: 'a', data_subject: 'b' } }, 'two spellings'],
  ['evaluation', [], 'The evaluation must be an object.'],
  ['evaluation', '{"subject":', 'not valid JSON'],
  ['evaluation', '', 'JSON'],
  ['evaluations', { evaluations: [] }, 'subject is missing.'],
  ['evaluations', { ...BASE, evaluations: {} }, 'evaluations must be an array.'],
  ['evaluations', { subject: 'desk', evaluations: [BASE] }, 'subject must be an object.'],
  ['evaluations', { evaluations: [BASE], options: { evaluations_semantic: 'all' } }, 'must be one of'],
  ['evaluations', { evaluations: Array(6).fill(BASE) }, 'FPCM_MAX_BATCH'],
])('answers 400, and logs nothing: case %#', async (path, body, message) => {
  const before = await logSize();
  expect(await post(path, body)).toMatchObject({ status: 400, body: expect.stringContaining(message) });
  expect(await logSize()).toBe(before);
});

test('echoes any X-Request-ID, with every status', async () => {
  const id = { 'x-request-id': 'any text at all' };
  const reader = await api.withScopes(['READ']);
  expect(await post('evaluation', BASE, id)).toMatchObject({ status: 200, headers: id });
  for (const type of ['text/plain', 'application/xml'])
    expect(await post('evaluation', BASE, { ...id, 'content-type': type })).toMatchObject({
      status: 400,
      headers: id,
    });
  expect(await post('evaluation', BASE, { ...id, authorization: 'Bearer wrong' })).toMatchObject({
    status: 401,
    headers: { ...id, 'www-authenticate': 'Bearer' },
    body: 'The token is unknown, expired or revoked.',
  });
  expect(await post('evaluations', '{', id, reader)).toMatchObject({
    status: 403,
    headers: id,
    body: 'This needs the DECIDE scope.',
  });
});

test('says "try later" when the queue is full', async () => {
  const busy = await testApi({ limits: { queue: 1 }, split: false });
  const { queue } = busy.repository.store;
  let release = () => {};
  await new Promise((started) => {
    const held = new Promise((resolve) => {
      release = resolve;
    });
    queue.submit({ size: 1, run: () => started() ?? held });
  });
  const waiting = queue.submit({ size: 1, run() {} });
  const answer = await post('evaluation', BASE, {}, busy).finally(release);
  await waiting;
  expect(answer).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
  expect((await post('evaluation', BASE, {}, busy)).status).toBe(200);
});

test('publishes its endpoints under the address that was asked for, without a token', async () => {
  const configuration = async (headers) =>
    (await fetch(`${api.origin}/.well-known/authzen-configuration`, { headers })).json();
  expect(await configuration({})).toEqual({
    policy_decision_point: api.origin,
    access_evaluation_endpoint: `${api.origin}/access/v1/evaluation`,
    access_evaluations_endpoint: `${api.origin}/access/v1/evaluations`,
  });
  const proxied = await configuration({
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'pdp.example, inner',
  });
  expect(proxied.policy_decision_point).toBe('https://pdp.example');
});
