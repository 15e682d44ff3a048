import { once } from 'node:events';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { catchUp } from '../../src/services/events/follower.js';
import { fpcm, scratchFolder } from '../fixtures/cli.js';
import { fixture } from '../fixtures/models.js';
import { testApi, untilAfter } from '../fixtures/repository.js';

const SUBJECT = 'customer-4711';
const lines = [];
const log = { level: 'debug', stream: { write: (line) => lines.push(line) } };
const rejectionHandlers = process.listeners('unhandledRejection');
const api = await testApi({ log, split: false, until: untilAfter(afterAll) });
await api.importModel(fixture('case-study.yaml'));
const { store } = api.repository;

const authorization = `Bearer ${api.token}`;
const get = (path, headers = {}) => fetch(api.origin + path, { headers });
const logged = () => lines.map((line) => JSON.parse(line));
const metrics = async () => (await get('/metrics')).text();
const decide = (request) =>
  api.send(
    'mutation ($input: AccessDecideInput!) { accessDecide(input: $input) { decisions { permitted } } }',
    {
      input: { requests: request },
    },
  );
const request = { actor: 'a', dataProduct: 'p', purpose: 'q', dataSubject: SUBJECT };
const check = (fields) =>
  api.send(`{ accessCheck(request: { actor: "a", dataProduct: "p", ${fields} }) { permitted } }`);

describe('an error in a request', () => {
  it.each([
    [
      () => decide({ ...request, purpose: undefined }),
      /at "input.requests"; Field "purpose" of required type/,
    ],
    [() => decide([{ ...request, extra: 1 }]), /at "input.requests\[0\]"; Field "extra" is not defined/],
    [() => decide([{ ...request, [SUBJECT]: 1 }]), /A field is not defined by type "AccessRequestInput"/],
    [() => decide([{ ...request, dataSubject: [SUBJECT] }]), /dataSubject"; ID cannot represent value\.$/],
    [() => decide([{ ...request, action: SUBJECT }]), /The value does not exist in "Action" enum/],
    [() => decide([{ ...request, action: { SUBJECT } }]), /The value does not exist in "Action" enum/],
    [() => decide([{ ...request, collectedAt: SUBJECT }]), /A DateTime is ISO 8601/],
    [() => decide([SUBJECT]), /Expected type "AccessRequestInput" to be an object/],
    [() => check(`purpose: ["${SUBJECT}"]`), /^ID cannot represent a non-string and non-integer value\.$/],
    [() => check(`purpose: "q", action: "${SUBJECT}"`), /cannot represent non-enum value/],
    [() => check(`purpose: "q", attributes: "${SUBJECT}"`), /^Expected value of type/],
    [() => check(`dataSubject "${SUBJECT}"`), /^Syntax Error: Expected ":", found String\.$/],
    [() => check('dataSubject: customer-4711'), /^Syntax Error: Expected Name, found Int\.$/],
    [() => api.send(`"${SUBJECT}" "${SUBJECT}"`), /^Syntax Error/],
    [
      () => api.send('{ modle { revision } }'),
      /Cannot query field "modle" on type "Query". Did you mean "model"/,
    ],
  ])('gives the cause without the value: %#', async (send, cause) => {
    const answer = await send();
    expect(answer.status).toBe(400);
    expect(answer.errors[0].message).toMatch(cause);
    expect(JSON.stringify(answer)).not.toContain('4711');
  });

  it.each([
    [`/graphql?query={dataSubject(id:"${SUBJECT}"){consentEvents{totalCount}}}`, 200],
    [`/graphql?query={__typename}&variables={${SUBJECT}`, 400],
    [`/subjects/${SUBJECT}?token=${api.token}`, 404],
    [`/%c0/${SUBJECT}`, 400],
  ])('never repeats the address %s', async (path, status) => {
    const response = await get(path, { authorization });
    expect(response.status).toBe(status);
    for (const text of [await response.text(), lines.join(''), await metrics()])
      expect(text).not.toMatch(new RegExp(`${SUBJECT}|${api.token}`));
  });
});

describe('an internal error', () => {
  const quotingError = () => store.database.reader.dataSubject.findMany({ where: { number: SUBJECT } });

  it('reaches the client as an id, and the log without the values that it quotes', async () => {
    await expect(quotingError()).rejects.toThrow(SUBJECT);
    const stored = await api.withScopes(['READ']);
    const present = vi.spyOn(store, 'present').mockImplementation(quotingError);
    // The first fails in a resolver, the second in checking its token.
    const answers = [await api.send('{ model { revision } }'), await stored.send('{ __typename }')];
    present.mockRestore();
    expect(answers.map(({ status }) => status)).toEqual([200, 500]);
    for (const { errors } of answers) {
      const { errorId } = errors[0].extensions;
      expect(errors[0].message).toBe(`Internal error ${errorId}.`);
      expect(logged().find((line) => line.errorId === errorId)).toMatchObject({
        level: 'error',
        requestId: expect.any(String),
        err: { type: 'PrismaClientValidationError', stack: expect.stringContaining(' at ') },
      });
    }
    expect(lines.join('')).not.toContain(SUBJECT);
  });
});

it("leaves the process's rejections to the process", () => {
  expect(process.listeners('unhandledRejection')).toEqual(rejectionHandlers);
});

describe('a request id', () => {
  it('is taken from the request, returned and logged', async () => {
    const response = await get('/graphql?query={__typename}', { authorization, 'x-request-id': 'gateway-1' });
    expect(response.headers.get('x-request-id')).toBe('gateway-1');
    await expect
      .poll(() => logged().find(({ requestId }) => requestId === 'gateway-1'))
      .toMatchObject({ level: 'info', method: 'GET', route: '/graphql', status: 200, caller: 'admin' });
  });

  it.each([{}, { 'x-request-id': 'x'.repeat(201) }])('is made where none fits', async (headers) => {
    expect((await get('/graphql', headers)).headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
  });
});

it.each([
  ['refuses', () => Promise.reject(new Error('Gone.'))],
  ['hangs', (end) => once(end, 'abort').then(() => Promise.reject(new Error('Timed out.')))],
])('is alive, but not ready, while the database %s', async (_, answer) => {
  const outage = new AbortController();
  const present = vi.spyOn(store, 'present').mockImplementation(() => answer(outage.signal));
  const responses = await Promise.all(['/healthz', '/readyz', '/metrics'].map((path) => get(path)));
  present.mockRestore();
  outage.abort();
  expect(responses.map(({ status }) => status)).toEqual([200, 503, 200]);
  expect((await get('/readyz')).status).toBe(200);
});

it('counts decisions, latency and open gaps', async () => {
  // Or the feed's commit could be in the queue.
  await catchUp(api.repository);
  await decide([request, request]);
  const { model } = await api.query(
    '{ model { coverage { gaps(severity: ERROR, waived: false) { totalCount } } } }',
  );
  expect((await metrics()).split('\n')).toEqual(
    expect.arrayContaining([
      'fpcm_decisions_total{kind="decision",outcome="permitted"} 0',
      'fpcm_decisions_total{kind="decision",outcome="denied"} 2',
      'fpcm_request_duration_seconds_count{route="/graphql",field="accessDecide",status="200"} 1',
      'fpcm_queue_depth 0',
      'fpcm_model_revision 1',
      `fpcm_open_gaps{severity="error"} ${model.coverage.gaps.totalCount}`,
    ]),
  );
});

it.each([
  [{ FPCM_LOG_LEVEL: 'loud' }, /^error: FPCM_LOG_LEVEL takes one of .*\n$/],
  [{ FPCM_WEBHOOKS: '{"grc": {}}' }, /^error: FPCM_WEBHOOKS needs, for "grc", a "url" .*\n$/],
  [{ FPCM_OIDC_ISSUER: 'https://login.bank.example' }, /^error: FPCM_OIDC_AUDIENCE is needed .*\n$/],
])('refuses to start with %j, in one line', async (env, stderr) => {
  const result = await fpcm(['serve', '--port', '0'], { cwd: scratchFolder(), env });
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(stderr) });
});
