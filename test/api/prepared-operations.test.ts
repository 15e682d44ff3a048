// The shorter ways through a request for decisions must answer, and log, as graphql and Apollo do.
import { execute, getOperationAST, parse, validate } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { formatResult } from '../../src/api/errors.js';
import { EXECUTION_OPTIONS, guardSchema } from '../../src/api/operations/guards.js';
import { prepareOperation } from '../../src/api/operations/prepared.js';
import { buildSchema } from '../../src/api/schema.js';
import { dice } from '../bench/frame/dice.js';
import { consentRepository, NOON } from '../fixtures/consent.js';
import { sized } from '../fixtures/quick.js';
import { testApi, untilAfter } from '../fixtures/repository.js';
import { BILLING, SHOP } from '../fixtures/shop.js';

const until = untilAfter(afterAll);
const schema = guardSchema(buildSchema());
const { below, one, maybe } = dice(1);

const FIELDS = {
  AccessDecidePayload: { decisions: 'Decision', userErrors: 'UserError' },
  Decision: {
    permitted: '',
    reasons: 'Reason',
    checks: 'DecisionCheck',
    maskedFields: '',
    modelRevision: '',
    auditIndex: '',
  },
  DecisionCheck: { kind: '', outcome: '', reasons: 'Reason' },
  Reason: { code: '', message: '' },
  UserError: { code: '', message: '', field: '', line: '' },
};

/** With aliases, fields that merge, and fragments that are spread twice. */
function selection(type, fragments) {
  const parts = Array.from({ length: 1 + below(3) }, () => {
    const [name, inner] = one([...Object.entries(FIELDS[type]), ['__typename', '']]);
    const field = `${maybe(20, `${name.replace('__', '')}2: `) ?? ''}${name} ${inner && selection(inner, fragments)}`;
    if (below(4) > 0) return field;
    if (below(2)) return `... ${maybe(50, `on ${type}`) ?? ''} { ${field} }`;
    const fragment = `F${fragments.length}`;
    fragments.push(`fragment ${fragment} on ${type} { ${field} }`);
    return `...${fragment} `.repeat(1 + below(2));
  });
  return `{ ${parts.join(' ')} }`;
}

const WRONG = [
  null,
  7,
  2 ** 60,
  1.5,
  true,
  '',
  'read',
  [],
  ['desk'],
  {},
  { id: 'channel', value: 'post' },
  [null],
];

function request() {
  const made = {
    actor: one(['desk', 'desk', 'nobody']),
    dataProduct: one(['orders', 'visits']),
    purpose: one(['billing', 'offers']),
    action: maybe(40, one(['READ', 'WRITE', 'DELETE'])),
    dataSubject: maybe(80, one(['ann', 'bob', 7, null])),
    jurisdiction: maybe(20, 'US'),
    collectedAt: maybe(50, one(['2030-01-01T00:00:00Z', '2020-01-01T00:00:00+01:00'])),
    attributes: maybe(50, [{ id: 'channel', value: one(['email', 'post']) }]),
  };
  if (below(20) === 0) made[one(['colour', 'toString'])] = 'red';
  if (below(8) === 0) made[one(Object.keys(made))] = one([...WRONG, undefined]);
  return below(40) === 0 ? one(WRONG) : made;
}

const requests = () => (below(12) === 0 ? request() : Array.from({ length: below(5) }, request));

const OPERATIONS = [
  () => [
    'mutation ($input: AccessDecideInput!) { accessDecide(input: $input)',
    { input: { requests: requests() } },
  ],
  () => [
    'mutation M($all: [AccessRequestInput!]!) { it: accessDecide(input: { requests: $all })',
    { all: requests(), spare: maybe(10, 1) },
  ],
  () => [
    `mutation ($who: ID = "desk", $whose: ID) { accessDecide(input: { requests: [
      { actor: $who, dataProduct: "orders", purpose: "offers", dataSubject: $whose }] })`,
    { who: one([undefined, undefined, 'nobody', null]), whose: one([undefined, 'ann', null]) },
  ],
  () => [
    'query ($request: AccessRequestInput!, $assume: Boolean) { accessCheck(request: $request, assumeConsent: $assume)',
    { request: request(), assume: one([undefined, undefined, true, false, null]) },
  ],
];

let twins = [];
beforeAll(async () => {
  twins = [await consentRepository({ model: SHOP, until }), await consentRepository({ model: SHOP, until })];
  for (const twin of twins) await twin.record({ kind: 'grant', dataSubject: 'ann', purpose: 'offers' });
});

test('a prepared operation answers and logs as graphql does, whatever its variables, scopes and limits', async () => {
  const outcomes = new Set();
  for (let run = 0; run < sized(1_500, 200); run++) {
    const [start, variables] = one(OPERATIONS)();
    const fragments = [];
    const fields = selection(start.startsWith('query') ? 'Decision' : 'AccessDecidePayload', fragments);
    const text = `${start} ${fields} } ${fragments.join(' ')}`;
    const document = parse(text);
    expect(validate(schema, document)).toEqual([]);
    const prepared = prepareOperation(schema, document, getOperationAST(document));
    const caller = {
      id: 'a',
      name: 'a',
      scopes: one([['ADMIN'], ['ADMIN'], ['DECIDE'], ['DECIDE'], ['READ']]),
    };
    const limits = one([{}, {}, { batch: 2 }, { resultFields: below(90) }, { resultBytes: below(400) }]);
    const answers = [];
    for (const [side, executor] of [execute, prepared].entries()) {
      const { repository, auditSize } = twins[side];
      const result = await executor({
        schema,
        document,
        variableValues: JSON.parse(JSON.stringify(variables)),
        contextValue: { caller, repository: { ...repository, limits: { ...repository.limits, ...limits } } },
        options: EXECUTION_OPTIONS,
      });
      const { errors, data } = formatResult(console, result);
      answers.push([JSON.stringify({ errors, data }), await auditSize()]);
      outcomes.add(`${errors?.[0].extensions.code} at depth ${Math.min(2, errors?.[0].path?.length ?? 0)}`);
    }
    expect(answers[1], `${text} ${JSON.stringify(variables)}`).toEqual(answers[0]);
  }
  expect([...outcomes]).toEqual(
    expect.arrayContaining([
      'undefined at depth 0',
      'BAD_USER_INPUT at depth 0',
      'BAD_USER_INPUT at depth 1',
      'LIMIT_EXCEEDED at depth 0',
      'FORBIDDEN at depth 1',
      'FORBIDDEN at depth 2',
    ]),
  );
  const leaves = twins.map(async ({ repository }) =>
    (await repository.store.database.reader.auditEntry.findMany({ orderBy: { index: 'asc' } })).map(
      ({ leaf }) => leaf.replace(/"pseudonym":"[^"]+"/, ''),
    ),
  );
  expect(await leaves[1]).toEqual(await leaves[0]);
});

const CHECK = 'accessCheck(request: { actor: "a", dataProduct: "b", purpose: "c" })';

test.each([
  ['another root field', '{ model { revision } }'],
  ['two root fields', `{ a: ${CHECK} { permitted } b: ${CHECK} { permitted } }`],
  ['a directive', `{ ${CHECK} { permitted @skip(if: true) } }`],
  ['a link into the model', `{ ${CHECK} { reasons { rules { id } } } }`],
  ['a key that objects treat as special', `{ ${CHECK} { __proto__: permitted } }`],
  [
    'a variable that every object seems to have',
    `query ($valueOf: DateTime) { ${CHECK.replace(')', ', at: $valueOf)')} { permitted } }`,
  ],
  ['very many fields', `{ ${CHECK} { ${Array.from({ length: 100 }, (_, n) => `a${n}: permitted`)} } }`],
])('an operation with %s is left to graphql', (_, text) => {
  const document = parse(text);
  expect(validate(schema, document)).toEqual([]);
  expect(prepareOperation(schema, document, getOperationAST(document))).toBeUndefined();
});

test('a request is answered alike before and after its operation has become known', async () => {
  const api = await testApi({ clock: () => NOON, limits: { repeatedBytes: 50 } });
  await api.importModel(SHOP);
  const reader = await api.withScopes(['READ']);
  const operation = `query Check($who: ID!) { accessCheck(request: { actor: $who, dataSubject: $who,
    dataProduct: "${BILLING.dataProduct}", purpose: "${BILLING.purpose}" }) { permitted reasons { message } } }`;
  const send = async (query, { body, headers, method = 'POST' }) => {
    const response = await fetch(`${api.origin}/graphql`, {
      method,
      headers: {
        'content-type': 'application/json',
        authorization: `Bearer ${api.token}`,
        'x-request-id': 'a',
        ...headers,
      },
      body: JSON.stringify({ query, variables: { who: 'desk' }, ...body }),
    });
    const { date, ...rest } = Object.fromEntries(response.headers);
    return { status: response.status, headers: rest, text: await response.text() };
  };
  const variants = [
    {},
    { body: { variables: { who: 'nobödy' } } },
    { body: { variables: { who: 'x'.repeat(60) } } },
    ...[{ who: [] }, {}, null, '{}', [], undefined].map((variables) => ({ body: { variables } })),
    ...['Check', 'Other', '', null, 7].map((operationName) => ({ body: { operationName } })),
    ...[{}, null, 7, { persistedQuery: { version: 1 } }].map((extensions) => ({ body: { extensions } })),
    ...['application/json', 'application/graphql-response+json', 'text/csv'].map((accept) => ({
      headers: { accept },
    })),
    { headers: { authorization: `Bearer ${reader.token}` } },
    { headers: { authorization: 'Bearer unknown' } },
  ];
  const statuses = new Set();
  for (const [number, variant] of variants.entries()) {
    const query = `${operation} # ${number}`;
    const first = await send(query, variant);
    await send(query, {});
    expect(await send(query, variant), JSON.stringify(variant)).toEqual(first);
    statuses.add(first.status);
  }
  expect([...statuses].sort()).toEqual([200, 400, 401, 406]);
});
