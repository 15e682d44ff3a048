import { expect, test } from 'vitest';
import { testApi } from '../fixtures/repository.js';

const PAGE = `query ($first: Int, $after: String, $orderBy: Order! = ID) { model {
  roles(first: $first, after: $after, orderBy: $orderBy) { totalCount nodes { id } edges { cursor node { id } } pageInfo { hasNextPage endCursor } }
} }`;
const ids = ({ nodes }) => nodes.map(({ id }) => id);

async function withRoles(limits) {
  const api = await testApi({ limits });
  await api.importModel(
    'roles: [{ id: d, name: Ant }, { id: b, name: cat }, { id: f, name: Bee }, { id: h }]',
  );
  return { api, page: async (variables) => (await api.query(PAGE, variables)).model.roles };
}

test('a cursor holds its place while items come and go, itself included', async () => {
  const { api, page } = await withRoles();
  const first = await page({ first: 2 });
  expect([ids(first), first.totalCount, first.pageInfo]).toEqual([
    ['b', 'd'],
    4,
    { hasNextPage: true, endCursor: first.edges[1].cursor },
  ]);
  await api.mutate('modelChange', {
    upsert: { roles: [{ id: 'a' }, { id: 'e' }] },
    delete: { roles: ['d'] },
  });
  const rest = await page({ first: 3, after: first.pageInfo.endCursor });
  expect([ids(rest), rest.pageInfo.hasNextPage]).toEqual([['e', 'f', 'h'], false]);
  expect(await page({ after: rest.pageInfo.endCursor })).toMatchObject({
    nodes: [],
    pageInfo: { hasNextPage: false, endCursor: null },
  });
});

test('a list can be ordered by name', async () => {
  const { page } = await withRoles();
  const first = await page({ first: 1, orderBy: 'NAME' });
  expect([...ids(first), ...ids(await page({ after: first.pageInfo.endCursor, orderBy: 'NAME' }))]).toEqual([
    'd',
    'f',
    'b',
    'h',
  ]);
});

test('the page limit is the default size, and bad arguments are named', async () => {
  const { api, page } = await withRoles({ page: 3 });
  const { pageInfo, nodes } = await page({});
  expect([nodes.length, pageInfo.hasNextPage]).toEqual([3, true]);
  const errorOf = async (variables) =>
    (await api.send(PAGE, variables)).errors.map(
      ({ message, extensions }) => `${extensions.code}: ${message}`,
    );
  expect(await errorOf({ first: 4 })).toEqual([
    'LIMIT_EXCEEDED: Over the limit of 3 items in a page, which FPCM_MAX_PAGE sets.',
  ]);
  expect(await errorOf({ first: -1 })).toEqual(['INVALID: `first` cannot be negative.']);
  for (const variables of [{ after: 'nonsense' }, { after: pageInfo.endCursor, orderBy: 'NAME' }]) {
    expect(await errorOf(variables)).toEqual([
      'INVALID: `after` is not a cursor of this list in this order.',
    ]);
  }
});

test('gaps page through in their order, one at a time', async () => {
  const api = await testApi();
  await api.importModel(
    'dataProducts: [{ id: b }, { id: a }]\nrequirements: [{ id: r }]\nwaivers: { id: w, gap: "PRODUCT_WITHOUT_OWNER:a", approver: x, reason: y, until: 2999-01-01 }',
  );
  const query =
    'query ($first: Int, $after: String) { model { coverage { gaps(first: $first, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } } } }';
  const gaps = async (variables) => (await api.query(query, variables)).model.coverage.gaps;
  const seen = [];
  for (let page = { pageInfo: { hasNextPage: true } }; page.pageInfo.hasNextPage; seen.push(...ids(page))) {
    page = await gaps({ first: 1, after: page.pageInfo.endCursor });
  }
  expect(seen).toEqual(ids(await gaps({})));
  expect([seen.length, seen.at(-1)]).toEqual([7, 'PRODUCT_WITHOUT_OWNER:a']);
});
