import { composeServices } from '@apollo/composition';
import { parse } from 'graphql';
import { auditServer } from 'graphql-http';
import { afterAll, describe, expect, it } from 'vitest';
import { testApi, untilAfter } from '../fixtures/repository.js';

const api = await testApi({ until: untilAfter(afterAll) });
await api.importModel(`
domains: [{ id: loans }]
dataProducts: [{ id: history, domain: loans }]
requirements: [{ id: "7" }]
elements: [{ id: scorer }]`);

it('passes every MUST of GraphQL over HTTP', async () => {
  const fetchFn = (url, init) =>
    fetch(url, { ...init, headers: { ...init?.headers, authorization: `Bearer ${api.token}` } });
  const musts = (await auditServer({ url: `${api.origin}/graphql`, fetchFn })).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  expect(musts.length).toBeGreaterThan(10);
  expect(
    musts.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});

describe('as a subgraph', () => {
  const ENTITIES = `query ($of: [_Any!]!) {
    _entities(representations: $of) {
      ... on DataProduct { name domain { id } } ... on Domain { name } ... on Requirement { level }
    }
  }`;

  it('composes with one that extends its entities', async () => {
    const catalogue = `
      extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@shareable"])
      type Query { popular: [DataProduct!]! page: PageInfo }
      type PageInfo @shareable { hasNextPage: Boolean! endCursor: String }
      type DataProduct @key(fields: "id") { id: ID! downloads: Int }
      type Domain @key(fields: "id") { id: ID! budget: Int }
      type Requirement @key(fields: "id") { id: ID! ticket: String }`;
    const { _service } = await api.query('{ _service { sdl } }');
    const { errors, supergraphSdl } = composeServices([
      { name: 'fpcm', url: 'https://fpcm.bank.example', typeDefs: parse(_service.sdl) },
      { name: 'catalogue', url: 'https://catalogue.bank.example', typeDefs: parse(catalogue) },
    ]);
    expect(errors).toBeUndefined();
    expect(_service.sdl).toContain('specs.apollo.dev/federation/v2');
    expect(supergraphSdl.match(/@join__type\(graph: FPCM, key: "id"/g)).toHaveLength(3);
  });

  it('resolves entities in order, from the model alone', async () => {
    const of = [
      { __typename: 'Requirement', id: 7 },
      { __typename: 'DataProduct', id: 'history', name: 'Forged' },
      { __typename: 'DataProduct', id: 'scorer' },
      { __typename: 'Domain', id: 'loans' },
    ];
    expect((await api.query(ENTITIES, { of }))._entities).toEqual([
      { level: 'UNMAPPED' },
      { name: 'history', domain: { id: 'loans' } },
      null,
      { name: 'loans' },
    ]);
  });

  it.each([{ __typename: 'DataSubject', id: 'x' }, { __typename: 'Domain' }, 'text'])(
    'refuses %j',
    async (one) => {
      expect((await api.send(ENTITIES, { of: [one] })).errors).toMatchObject([
        { extensions: { code: 'INVALID' } },
      ]);
    },
  );
});
