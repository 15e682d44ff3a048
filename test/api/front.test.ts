import { once } from 'node:events';
import { getNamedType, isLeafType } from 'graphql';
import { describe, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { frontRouting, isFrontField, MOST_BYTES } from '../../src/api/front/routing.js';
import { servedSchema } from '../../src/api/routes.js';
import { OPERATOR } from '../../src/services/caller.js';
import { testApi } from '../fixtures/repository.js';
import { CAMPAIGN, campaignOn, grant, listen, socketTo, withdraw } from '../fixtures/tasks.js';

const REVISION = '{ model { revision } }';
const request = { ...CAMPAIGN, dataSubject: 'cust-a' };
const padding = ' '.repeat(MOST_BYTES);

async function bank(options) {
  const api = await testApi({ split: true, ...options });
  const campaign = campaignOn(api);
  await campaign.load();
  await campaign.record(grant('cust-a'), grant('cust-b'));
  return { ...api, ...campaign };
}

/** Makes the main half answer nothing until the function that it gives is called. */
function stall(main) {
  let resume = () => undefined;
  const stalled = new Promise((resolve) => {
    resume = resolve;
  });
  onTestFinished(resume);
  for (const [name, work] of Object.entries(main)) main[name] = (sent) => stalled.then(() => work(sent));
  return resume;
}

const post = ({ origin, token }, body, { path = '/graphql', headers } = {}) =>
  fetch(origin + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}`, ...headers },
    body,
  });

const evaluation = JSON.stringify({
  subject: { type: 'actor', id: CAMPAIGN.actor },
  action: { name: 'read' },
  resource: { type: 'dataProduct', id: CAMPAIGN.dataProduct },
  context: { purpose: CAMPAIGN.purpose, dataSubject: 'cust-a' },
});

/** Every field that the front thread answers, beneath a type. */
function selectionOf(type) {
  if (isLeafType(type)) return '';
  const fields = Object.values(type.getFields()).filter(({ name }) => isFrontField(type.name, name));
  return `{ ${fields.map((field) => `${field.name} ${selectionOf(getNamedType(field.type))}`).join(' ')} }`;
}
const allOf = (name) => selectionOf(servedSchema().getType(name));

test('while the main thread is busy, all that a gateway needs goes on', async () => {
  const api = await bank();
  const resume = stall(api.main);
  const waiting = api.query(REVISION);
  const decide = async () =>
    (await api.mutate('accessDecide', { requests: [request] }, `decisions ${allOf('Decision')}`))
      .decisions[0];

  expect(await decide()).toMatchObject({ permitted: true });
  expect(await (await post(api, evaluation, { path: '/access/v1/evaluation' })).json()).toMatchObject({
    decision: true,
  });
  const masked = await api.mutate('recordsMask', { request, records: [] }, `decision ${allOf('Decision')}`);
  expect(masked.decision.permitted).toBe(true);
  const task = await api.start(['cust-a', 'cust-b']);
  const socket = socketTo(api);
  const events = socket.iterate({
    query: `subscription { taskChanged(after: "${task.eventCursor}") ${allOf('TaskEvent')} }`,
  });
  await api.mutate('consentRecord', { events: [withdraw('cust-a')] }, `receipts ${allOf('ConsentReceipt')}`);
  const { data, errors } = (await events.next()).value;
  expect([errors, data.taskChanged.removedDataSubjects]).toEqual([undefined, ['cust-a']]);
  expect(await decide()).toMatchObject({ permitted: false, reasons: [{ code: 'CONSENT_WITHDRAWN' }] });
  expect((await api.end(task)).dataSubjectCount).toBe(0);
  expect((await fetch(`${api.origin}/readyz`)).status).toBe(200);

  resume();
  expect(await waiting).toEqual({ model: { revision: 1 } });
});

test('what the main thread commits binds the very next decision, and its subscribers hear', async () => {
  const api = await bank();
  const next = listen(socketTo(api), { after: (await api.start(['cust-a'])).eventCursor });
  await api.load({ bans: [{}] });
  stall(api.main);
  const { decisions } = await api.mutate(
    'accessDecide',
    { requests: [request] },
    `decisions ${allOf('Decision')}`,
  );
  expect(decisions).toMatchObject([
    { permitted: false, modelRevision: 2, reasons: [{ rules: [{ effect: 'FORBID' }] }] },
  ]);
  expect(await next(1)).toMatchObject([{ cause: 'MODEL' }]);
  const { model } = (await api.front.store.present()).snapshot;
  expect(() => model.elements.size).toThrow('has not loaded');
});

describe('the front thread answers', () => {
  const isForFront = frontRouting(servedSchema());
  const decision = (selection, rest = '') =>
    `mutation ($in: AccessDecideInput!) { accessDecide(input: $in) { decisions ${selection} } } ${rest}`;
  const aliases = (count) => `{ ${Array.from({ length: count }, (_, n) => `a${n}: permitted`).join(' ')} }`;

  test.each([
    ['a decision', true, decision('{ __typename permitted reasons { rules { id } } }')],
    [
      'a decision through fragments',
      true,
      decision('{ ...A ... on Decision { auditIndex } }', 'fragment A on Decision { permitted }'),
    ],
    ['no link into the architecture', false, decision('{ reasons { requirements { id } } }')],
    [
      'no verdict behind a fragment',
      false,
      decision('{ ...A }', 'fragment A on Decision { reasons { predicates { proved } } }'),
    ],
    ['nothing beside another field', false, '{ task(id: 1) { id } model { revision } }'],
    [
      'nothing beside another operation',
      false,
      'query A { task(id: 1) { id } } query B { model { revision } }',
    ],
    ['no fragment that spreads itself', false, decision('{ ...A }', 'fragment A on Decision { ...A }')],
    ['no introspection', false, '{ __schema { types { name } } }'],
    ['no syntax error', false, '{'],
    ['no long query', false, decision('{ permitted }', ' '.repeat(10_000))],
    ['not very many fields', false, decision(aliases(101))],
    ['a large batch', true, decision(aliases(5)), '{}'.repeat(10_000)],
    ['no large batch with many fields', false, decision(aliases(50)), '{}'.repeat(10_000)],
  ])('%s', (_, expected, query, sent = '{}') => {
    expect(isForFront(query, Buffer.from(sent))).toBe(expected);
  });
});

test('a request that is handed over gets the answer that one thread gives', async () => {
  const limits = { requestValues: 1_000 };
  const split = await bank({ limits });
  const whole = await testApi({ url: split.db, split: false, limits });
  const body = (query) => JSON.stringify({ query });
  const requests = [
    (api) => post(api, body(REVISION)),
    (api) => post(api, `\uFEFF${body('{ caller { name scopes } }')}${padding}`),
    (api) => post(api, body('{ nothing }'), { headers: { accept: 'application/graphql-response+json' } }),
    (api) => post(api, body(REVISION), { headers: { accept: 'text/csv' } }),
    (api) => post(api, `{${padding}`),
    (api) => post(api, `[${'0,'.repeat(MOST_BYTES)}0]`),
    (api) => post(api, Buffer.from('{"query":"\xe9"}', 'latin1')),
    (api) => post(api, `{}${padding}`, { path: '/access/v1/evaluation' }),
    (api) => post(api, `{}${padding}`, { path: '/nowhere' }),
    (api) => post({ ...api, token: 'wrong' }, body(REVISION)),
    ({ origin, token }) =>
      fetch(`${origin}/graphql?query=${REVISION}`, { headers: { authorization: `Bearer ${token}` } }),
  ];
  const answersOf = async (api) => {
    const answers = [];
    for (const send of requests) {
      const response = await send(api);
      const headers = ['content-type', 'www-authenticate', 'fpcm-field'].map((name) =>
        response.headers.get(name),
      );
      answers.push({
        status: response.status,
        headers,
        hasId: response.headers.has('x-request-id'),
        body: await response.text(),
      });
    }
    return answers;
  };
  const answers = await answersOf(split);
  expect(answers).toEqual(await answersOf(whole));
  expect(answers.map(({ status }) => status)).toEqual([
    200, 200, 400, 406, 400, 413, 400, 400, 404, 401, 200,
  ]);
});

test('the main thread sees the caller, not the token, and the metrics count both threads', async () => {
  const api = await bank();
  const { secret } = await api.mutate(
    'tokenCreate',
    { name: 'Zoë’s "gateway"', scopes: ['DECIDE'] },
    'secret',
  );
  const { data, errors } = await (
    await post({ ...api, token: secret }, JSON.stringify({ query: '{ caller { name } model { revision } }' }))
  ).json();
  expect([data, errors[0].extensions.code]).toEqual([null, 'FORBIDDEN']);
  const named = await (
    await post({ ...api, token: secret }, JSON.stringify({ query: '{ caller { name } }' }))
  ).json();
  expect(named.data.caller.name).toBe('Zoë’s "gateway"');

  for (const end of ['', padding]) await post(api, evaluation + end, { path: '/access/v1/evaluation' });
  expect([api.front, api.repository].map(({ store }) => store.outcomes.get('decision').permitted)).toEqual([
    1, 1,
  ]);
  const metrics = async () => (await fetch(`${api.origin}/metrics`)).text();
  await expect.poll(metrics).toContain('fpcm_decisions_total{kind="decision",outcome="permitted"} 2');
  await expect.poll(metrics).toContain('\nfpcm_model_revision 1\n');
  expect(await metrics()).toContain('field="modelImport",status="200"} 1\n');
});

describe('on a WebSocket', () => {
  const first = async (socket, query) => (await socket.iterate({ query }).next()).value;

  test('the main thread runs what is not for the front, small or large, in order', async () => {
    const socket = socketTo(await bank({ limits: { requestValues: 1_000 } }));
    const answers = await Promise.all([first(socket, REVISION + padding), first(socket, REVISION)]);
    expect(answers).toEqual(Array(2).fill({ data: { model: { revision: 1 } } }));
    await expect(first(socket, '{ nothing }')).rejects.toMatchObject([
      { extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } },
    ]);
    const tooMany = socket
      .iterate({ query: REVISION, variables: { list: Array(MOST_BYTES).fill(0) } })
      .next();
    await expect(tooMany).rejects.toMatchObject({
      code: 1009,
      reason: expect.stringContaining('FPCM_MAX_REQUEST_VALUES'),
    });
  });

  test('a large message that is no operation is refused as a small one is', async () => {
    const { origin } = await testApi({ split: true });
    const socket = new WebSocket(`${origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(`{${padding}`);
    expect((await once(socket, 'close'))[0]).toBe(4400);
  });

  test('a large operation that was refused is not run in place of the next with its id', async () => {
    const { origin, token } = await testApi({ split: true, limits: { socketOperations: 1 } });
    const socket = new WebSocket(`${origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    const answerTo = async (...messages) => {
      for (const message of messages) socket.send(JSON.stringify(message));
      return JSON.parse((await once(socket, 'message'))[0]);
    };
    const operation = (id, query) => ({ id, type: 'subscribe', payload: { query } });
    await answerTo({ type: 'connection_init', payload: { token } });
    const listening = operation('a', 'subscription { taskChanged { cursor } }');
    await answerTo(listening, { type: 'ping' });
    expect(await answerTo(operation('b', REVISION + padding))).toMatchObject({ id: 'b', type: 'error' });
    await answerTo({ id: 'a', type: 'complete' }, { type: 'ping' });
    expect((await answerTo(operation('b', '{ __typename }'))).payload).toEqual({
      data: { __typename: 'Query' },
    });
  });

  test('a subscription whose socket closes while the main thread reads it is not left running', async () => {
    const api = await testApi({ split: true });
    const [{ end }, ended] = [api.main, []];
    api.main.end = (number) => end(number).then(() => ended.push(number));
    const resume = stall(api.main);
    const socket = new WebSocket(`${api.origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init', payload: { token: api.token } }));
    await once(socket, 'message');
    const query = `subscription { eventOccurred { kind } }${padding}`;
    socket.send(JSON.stringify({ id: 'a', type: 'subscribe', payload: { query } }));
    socket.close();
    // Gives the server a chance to see the end first. A socket that is paused may not, so that cannot be awaited.
    await fetch(`${api.origin}/readyz`);
    resume();
    await expect.poll(() => ended).toContain(1);
  });

  test('a subscription that the front thread never ends does not outlive the main one', async () => {
    const { main, stop } = await testApi({ split: true });
    const payload = { query: 'subscription { eventOccurred { kind } }' };
    const waiting = main.next(await main.open({ caller: OPERATOR, payload }));
    await stop();
    expect(await waiting).toEqual({});
  });

  test.each(['completed', 'closed'])('a subscription that is %s ends on the main thread too', async (how) => {
    const api = await bank();
    const [{ end }, ended] = [api.main, []];
    api.main.end = (number) => end(number).then(() => ended.push(number));
    const socket = socketTo(api);
    const events = socket.iterate({ query: 'subscription { eventOccurred { kind } }' });
    await first(socket, '{ __typename }');
    await api.load({ bans: [{}] });
    expect((await events.next()).value.data.eventOccurred.kind).toEqual(expect.any(String));
    expect(ended).toEqual([]);
    if (how === 'completed') await events.return();
    else await socket.dispose();
    await expect.poll(() => ended).toContain(1);
  });
});
