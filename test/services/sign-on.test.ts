import { once } from 'node:events';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { authenticator } from '../../src/services/authentication.js';
import { signOnSettings } from '../../src/services/sign-on/settings.js';
import { TryLater } from '../../src/store/failures.js';
import { testApi, untilAfter } from '../fixtures/repository.js';
import { clientOf } from '../fixtures/server.js';

async function keyNamed(kid, alg = 'ES256') {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  return { kid, alg, privateKey, jwk: { ...(await exportJWK(publicKey)), kid } };
}
const [first, second, stranger] = await Promise.all([keyNamed('1'), keyNamed('2'), keyNamed('1')]);
const until = untilAfter(afterAll);

async function startProvider(until = onTestFinished) {
  const provider = { keys: [first], status: 200, asked: 0, issuer: '', discovery: {} };
  const server = createServer(({ url }, response) => {
    const { issuer, keys, status, discovery } = provider;
    provider.asked++;
    const body =
      url === '/keys'
        ? { keys: keys.map(({ jwk }) => jwk) }
        : { issuer, jwks_uri: `${issuer}/keys`, ...discovery };
    response.writeHead(status).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  until(() => server.close());
  provider.issuer = `http://127.0.0.1:${server.address().port}`;
  const claimsOf = (claims) => ({
    iss: provider.issuer,
    aud: 'fpcm',
    sub: 'u1',
    exp: Date.now() / 1000 + 3600,
    ...claims,
  });
  return Object.assign(provider, {
    claimsOf,
    settings: (more) =>
      signOnSettings({ FPCM_OIDC_ISSUER: provider.issuer, FPCM_OIDC_AUDIENCE: 'fpcm', ...more }),
    sign: (claims, { alg, kid, privateKey } = first) =>
      new SignJWT(claimsOf(claims)).setProtectedHeader({ alg, kid }).sign(privateKey),
  });
}

const provider = await startProvider(until);
const api = await testApi({ signOn: provider.settings(), until });
await api.importModel('domains: [{ id: loans }, { id: retail }]');
const signIn = (to, settings = {}) => authenticator(api.repository, undefined, to.settings(settings));

it('lets a token of the provider act within its domain', async () => {
  const client = clientOf(
    api.origin,
    await provider.sign({ scope: 'openid fpcm:read fpcm:edit', fpcm_domain: 'loans' }),
  );
  expect((await client.importModel('elements: [{ id: a, domain: loans }]')).committed).toBe(true);
  const { errors } = await client.send(
    'mutation { modelChange(input: { upsert: { elements: [{ id: "b", domain: "retail" }] } }) { committed } }',
  );
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
  expect((await client.query('{ revisions(first: 1) { nodes { author } } }')).revisions.nodes).toEqual([
    { author: 'u1' },
  ]);
});

it.each([
  ['another issuer', () => provider.sign({ iss: 'https://other.example' })],
  ['another audience', () => provider.sign({ aud: ['payroll'] })],
  ['no audience', () => provider.sign({ aud: undefined })],
  ['a past expiry', () => provider.sign({ exp: Date.now() / 1000 - 1 })],
  ['no expiry', () => provider.sign({ exp: undefined })],
  ['a future start', () => provider.sign({ nbf: Date.now() / 1000 + 600 })],
  ['a blank subject', () => provider.sign({ sub: ' ' })],
  ["a stranger's signature", () => provider.sign({}, stranger)],
  ['an unknown key', () => provider.sign({}, second)],
  ['no signature', () => new UnsecuredJWT(provider.claimsOf({})).encode()],
  [
    'a shared secret',
    () => provider.sign({}, { alg: 'HS256', kid: '1', privateKey: Buffer.from(first.jwk.x) }),
  ],
  ['nonsense', () => 'a.b.c'],
])('answers 401 to a token with %s', async (_, token) => {
  expect((await clientOf(api.origin, await token()).send('{ __typename }')).status).toBe(401);
});

it('takes only the algorithms that are set', async () => {
  expect(await signIn(provider, { FPCM_OIDC_ALGORITHMS: 'RS256' })(await provider.sign({}))).toBeUndefined();
});

describe('claims', () => {
  const scope = 'fpcm:read fpcm:edit fpcm:govern fpcm:admin';
  const ALL = ['READ', 'EDIT', 'GOVERN', 'ADMIN'];
  const BY_GROUP = {
    FPCM_OIDC_SCOPE_CLAIM: 'realm.groups',
    FPCM_OIDC_SCOPES: '{ "Data Owners": ["READ", "EDIT"], "auditors": "AUDIT" }',
    FPCM_OIDC_DOMAIN_CLAIM: 'realm.groups',
    FPCM_OIDC_DOMAINS: '{ "lending": "loans", "shops": "retail", "board": "*" }',
  };
  const inGroups = (groups) => ({ scope, realm: { groups } });

  it.each([
    [{ scope, fpcm_domain: ['loans'] }, {}, ALL, 'loans'],
    [{ scope, fpcm_domain: '*' }, {}, ALL],
    ...[undefined, '', 'Loans', ['loans', 'retail'], ['loans', '*'], ['*', 'typo'], [], 7, {}].map(
      (fpcm_domain) => [{ scope, fpcm_domain }, {}, ['READ']],
    ),
    [{ scope: 'admin ADMIN constructor', fpcm_domain: '*' }, {}, []],
    [inGroups(['Data Owners', 'lending', 'canteen']), BY_GROUP, ['READ', 'EDIT'], 'loans'],
    [inGroups(['Data Owners', 'board']), BY_GROUP, ['READ', 'EDIT']],
    [inGroups(['Data Owners', 'lending', 'board']), BY_GROUP, ['READ']],
    [inGroups(['Data Owners', '*', 'loans']), BY_GROUP, ['READ']],
    [inGroups('former auditors'), BY_GROUP, []],
  ])('%j', async (claims, settings, scopes, domain = undefined) => {
    expect(await signIn(provider, settings)(await provider.sign(claims))).toEqual({
      id: 'oidc:u1',
      name: 'u1',
      scopes,
      domain,
    });
  });
});

describe("the provider's keys", () => {
  const later = (milliseconds) => {
    onTestFinished(() => vi.useRealTimers());
    vi.setSystemTime(Date.now() + milliseconds);
  };

  it('are followed through a rotation, without asking for each token', async () => {
    const rotating = await startProvider();
    const authenticate = signIn(rotating);
    const accepts = async (key) => (await authenticate(await rotating.sign({}, key))) !== undefined;
    expect([await accepts(first), await accepts(first), rotating.asked]).toEqual([true, true, 2]);
    rotating.keys = [first, second];
    later(6_000);
    expect([await accepts(second), await accepts({ ...second, kid: undefined })]).toEqual([true, true]);
    rotating.keys = [second];
    later(301_000);
    expect([await accepts(first), await accepts(second), rotating.asked]).toEqual([false, true, 4]);
  });

  it('are asked for again after an outage, during which callers are told to wait', async () => {
    const failing = await startProvider();
    const authenticate = signIn(failing, { FPCM_OIDC_JWKS_URL: `${failing.issuer}/keys` });
    failing.status = 500;
    await expect(authenticate(await failing.sign({}))).rejects.toThrow(TryLater);
    failing.status = 200;
    expect(await authenticate(await failing.sign({}))).toMatchObject({ id: 'oidc:u1' });
  });

  it('are not taken from the discovery document of another issuer', async () => {
    const confused = await startProvider();
    confused.discovery = { issuer: 'https://other.example' };
    await expect(signIn(confused)(await confused.sign({}))).rejects.toThrow(TryLater);
  });
});

it.each([
  { FPCM_OIDC_ISSUER: 'http://login.bank.example' },
  { FPCM_OIDC_JWKS_URL: 'keys.json' },
  { FPCM_OIDC_ALGORITHMS: 'RS256,HS256' },
  { FPCM_OIDC_SCOPES: '{ "staff": "WRITE" }' },
  { FPCM_OIDC_DOMAINS: 'lending=loans' },
])('refuses the setting %j by name', (setting) => {
  expect(() => provider.settings(setting)).toThrow(Object.keys(setting)[0]);
});
