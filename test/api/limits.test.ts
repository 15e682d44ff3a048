import { getIntrospectionQuery } from 'graphql';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { fixture } from '../fixtures/models.js';
import { MULTIPLYING_QUERIES, nested, times, WIDE_MODEL } from '../fixtures/multiplying-queries.js';
import { sized } from '../fixtures/quick.js';
import { testApi, untilAfter } from '../fixtures/repository.js';
import { socketTo, TASK_CHANGED } from '../fixtures/tasks.js';

const limits = {
  resultFields: sized(200_000, 40_000),
  resultBytes: 8_000_000,
  socketOperations: 2,
};
const api = await testApi({ limits, until: untilAfter(afterAll) });
await api.importModel(fixture('case-study.yaml'));
await api.importModel(JSON.stringify(WIDE_MODEL));

const post = ({ origin, token }, body) =>
  fetch(`${origin}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body,
  });
const refusal = (setting) => [
  expect.objectContaining({
    message: expect.stringContaining(setting),
    extensions: { code: 'LIMIT_EXCEEDED' },
  }),
];
const request = { actor: 'a', dataProduct: 'p0', purpose: 'none' };
const DECIDE = `mutation ($input: AccessDecideInput!) {
  accessDecide(input: $input) { decisions { permitted maskedFields auditIndex reasons { code message } } }
}`;

/** A server that takes two requests a second, in a second that lasts until the test ends it. */
function rateLimited() {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  return testApi({ limits: { rate: 2 } });
}

describe('a small query that asks for much', () => {
  it.each(MULTIPLYING_QUERIES)('is refused: $name', async ({ query, variables, setting }) => {
    const { data, errors } = await api.send(query, variables);
    expect(errors).toEqual(refusal(setting));
    expect(data ?? null).toBeNull();
  });

  it('runs out of time', async () => {
    const hasty = await testApi({ limits: { queryMilliseconds: 1 } });
    const { errors } = await hasty.send(`{ ${times(500, (n) => `a${n}: tokens { id }`)} }`);
    expect(errors).toEqual(refusal('FPCM_MAX_QUERY_MILLISECONDS'));
  });

  it('gets a bounded list of errors', async () => {
    const decider = await api.withScopes(['DECIDE']);
    const { errors } = await decider.send(`{ ${times(300, (n) => `a${n}: dataSubject(id: 1) { id }`)} }`);
    expect(errors.length).toBeLessThanOrEqual(100);
    expect((await api.send(`{ ${times(3000, (n) => `unknown${n}`)} }`)).errors).toHaveLength(21);
  });
});

describe('what is legitimate', () => {
  it('has 15 levels, and not 16', async () => {
    const query = (levels) =>
      `{ model { dataProduct(id: "p0") { ${nested(levels - 3, 'derivedFrom {', 'id', '}')} } } }`;
    await api.query(query(15));
    expect((await api.send(query(16))).errors).toEqual(refusal('FPCM_MAX_QUERY_DEPTH'));
  });

  it('includes introspection, at any limit on depth', async () => {
    const shallow = await testApi({ limits: { queryDepth: 2 } });
    const { __schema } = await shallow.query(getIntrospectionQuery({ inputValueDeprecation: true }));
    expect(__schema.types.map(({ name }) => name)).toContain('DataProduct');
  });

  it('includes a full batch, as a variable or written out', async () => {
    const batch = sized(10_000, 2_000);
    const { accessDecide } = await api.query(DECIDE, { input: { requests: Array(batch).fill(request) } });
    expect(accessDecide.decisions).toHaveLength(batch);
    const requests = times(batch, () => '{ actor: "a", dataProduct: "p0", purpose: "none" }');
    const written = await api.query(
      `mutation { accessDecide(input: { requests: [${requests}] }) { decisions { permitted } } }`,
    );
    expect(written.accessDecide.decisions).toHaveLength(batch);
  });

  it('includes a full page with nested lists', async () => {
    const { model } = await api.query(
      '{ model { dataProducts(first: 1000) { nodes { id domain { id } fields { name categories { id } } gaps { id message } } } } }',
    );
    expect(model.dataProducts.nodes).toHaveLength(1000);
  });
});

describe('a request', () => {
  it('is refused over the size of a body, by the name of the setting', async () => {
    const small = await testApi({ limits: { documentBytes: 1000 } });
    const answer = await small.send('{ __typename }', { padding: 'x'.repeat(5_000_000) });
    expect(answer).toEqual({ status: 413, errors: refusal('FPCM_MAX_DOCUMENT_BYTES') });
    await small.query('{ __typename }');
  });

  it.each([
    ['FPCM_MAX_NESTING', nested(101, '[', '', ']')],
    ['FPCM_MAX_NAME_LENGTH', `{ "${'k'.repeat(10_001)}" : 1 }`],
    ['FPCM_MAX_REQUEST_VALUES', `[${'{},'.repeat(1_500_000)}{}]`],
  ])('is refused over %s', async (setting, value) => {
    const response = await post(api, `{ "query": "{ __typename }", "variables": { "x": ${value} } }`);
    expect((await response.json()).errors).toEqual(refusal(setting));
  });

  it('may hold brackets and quotes within text', async () => {
    await api.query('{ __typename }', { text: `\\"${'['.repeat(200)}\\`, more: '{'.repeat(200) });
  });

  it("is told to wait over its token's rate, while other tokens go on", async () => {
    const slow = await rateLimited();
    const other = await slow.withScopes(['READ']);
    const ask = () => post(slow, '{ "query": "{ __typename }" }');
    const refused = (await Promise.all(Array.from({ length: 30 }, ask))).find(({ status }) => status === 429);
    expect(refused.headers.get('retry-after')).toBe('1');
    expect((await refused.json()).errors[0].message).toContain('FPCM_MAX_RATE');
    await other.query('{ __typename }');
    vi.advanceTimersByTime(1000);
    expect((await ask()).status).toBe(200);
  });

  it('is told to wait while the queue is full', async () => {
    const busy = await testApi({ limits: { queue: 1 }, split: false });
    const { queue } = busy.repository.store;
    let release = () => {};
    await new Promise((started) =>
      queue.submit({
        size: 1,
        run: () =>
          new Promise((resolve) => {
            release = resolve;
            started();
          }),
      }),
    );
    const waiting = queue.submit({ size: 1, run() {} });
    const body = JSON.stringify({ query: DECIDE, variables: { input: { requests: [request] } } });
    const response = await post(busy, body);
    release();
    await waiting;
    expect(response.headers.get('retry-after')).toBe('1');
    expect((await response.json()).errors).toMatchObject([
      { message: expect.stringContaining('FPCM_MAX_QUEUE'), extensions: { code: 'TRY_LATER' } },
    ]);
    expect((await (await post(busy, body)).json()).errors).toBeUndefined();
  });
});

describe('over a WebSocket', () => {
  const errorsOf = (socket, payload) =>
    socket
      .iterate(payload)
      .next()
      .then(
        ({ value }) => value.errors,
        (errors) => errors,
      );
  const named = [
    'long text',
    'doubling fragments',
    'depth through fragments',
    'more nesting than the stack holds',
    'aliased mutations',
  ];

  it.each(MULTIPLYING_QUERIES.filter(({ name }) => named.includes(name)))(
    '$name is refused too',
    async ({ query, variables, setting }) => {
      expect(await errorsOf(socketTo(api), { query, variables })).toEqual(refusal(setting));
    },
  );

  it('operations are bounded in number and in rate', async () => {
    const socket = socketTo(api);
    for (const _ of [1, 2])
      socket.subscribe({ query: TASK_CHANGED }, { next() {}, error() {}, complete() {} });
    expect(await errorsOf(socket, { query: '{ __typename }' })).toEqual(
      refusal('FPCM_MAX_SOCKET_OPERATIONS'),
    );
    const slow = socketTo(await rateLimited());
    const answers = await Promise.all(
      Array.from({ length: 30 }, () => errorsOf(slow, { query: '{ __typename }' })),
    );
    expect(answers.find(Boolean)).toMatchObject([{ extensions: { code: 'TRY_LATER' } }]);
  });

  it('a message over the limits closes the connection, by the name of the setting', async () => {
    const small = await testApi({ limits: { documentBytes: 1000 } });
    const closing = (x) => errorsOf(socketTo(small), { query: '{ __typename }', variables: { x } });
    expect((await closing('x'.repeat(2000))).reason).toContain('FPCM_MAX_DOCUMENT_BYTES');
    expect((await closing(JSON.parse(nested(101, '[', '', ']')))).reason).toContain('FPCM_MAX_NESTING');
  });

  it('an error leaves out the values that were sent', async () => {
    const variables = { input: { requests: [{ dataSubject: 'customer-4711' }] } };
    const errors = JSON.stringify(await errorsOf(socketTo(api), { query: DECIDE, variables }));
    expect(errors).toContain('was not provided');
    expect(errors).not.toContain('4711');
  });
});
