import { expect, test } from 'vitest';
import { testApi } from '../fixtures/repository.js';

const MODEL = `
domains: [{ id: a }, { id: b }]
dataProducts:
  - { id: soon, domain: a, retention: { until: 2030-02-10 } }
  - { id: today, domain: b, retention: { until: 2030-01-31 } }
  - id: past
    domain: a
    importedFrom: catalogue
    properties: { kept: [] }
    retention: { until: 2030-01-30 }
    fields: [{ name: iban, sensitivity: restricted }]
  - { id: far, domain: a, retention: { until: 2031-01-01 } }
  - { id: by-record, domain: a, retention: { period: P1D } }
  - { id: gone, domain: a, lifecycle: retired, retention: { until: 2020-01-01 } }
`;

async function started() {
  const api = await testApi({ clock: () => Date.parse('2030-01-31T23:59:59.999Z') });
  expect((await api.importModel(MODEL)).userErrors).toEqual([]);
  const expiring = async (args) => {
    const { model } = await api.query(
      `{ model { expiringDataProducts(${args}) { nodes { id retentionExpired } } } }`,
    );
    return model.expiringDataProducts.nodes.map(({ id, retentionExpired }) =>
      retentionExpired ? `${id}!` : id,
    );
  };
  return { api, expiring, model: async () => (await api.repository.store.present()).snapshot.model };
}

test('lists what is past or near its end, the earliest first', async () => {
  const { api, expiring } = await started();
  expect(await expiring('first: 9')).toEqual(['past!', 'today', 'soon']);
  expect(await expiring('withinDays: 0')).toEqual(['past!']);
  expect(await expiring('withinDays: 400, domain: "a"')).toEqual(['past!', 'soon', 'far']);
  const { errors } = await api.send('{ model { expiringDataProducts(withinDays: -1) { totalCount } } }');
  expect(errors).toMatchObject([{ message: '`withinDays` cannot be negative.' }]);
});

test('retiring records the disposal, changes nothing else, and survives concurrent changes', async () => {
  const { api, expiring, model } = await started();
  const before = (await model()).dataProducts.get('past');
  const retire = (id, disposal) => api.mutate('dataProductRetire', { id, disposal }, 'committed');
  const results = await Promise.all([retire('past', 'ANONYMISED'), retire('today', 'DELETED')]);
  expect(results).toEqual(Array(2).fill({ committed: true, userErrors: [] }));
  expect((await model()).dataProducts.get('past')).toEqual({
    ...before,
    lifecycle: 'retired',
    disposal: 'anonymised',
  });
  expect(await expiring('first: 9')).toEqual(['soon']);
});

test("refuses an unknown product, a stale revision and another domain's product", async () => {
  const { api, model } = await started();
  const input = { id: 'past', disposal: 'DELETED' };
  expect((await api.mutate('dataProductRetire', { ...input, id: 'none' })).userErrors).toMatchObject([
    { code: 'UNKNOWN_REFERENCE', field: ['input', 'id'] },
  ]);
  expect((await api.mutate('dataProductRetire', { ...input, expectedRevision: 0 })).userErrors).toMatchObject(
    [{ code: 'STALE_REVISION', field: ['input', 'expectedRevision'] }],
  );
  const retire = 'mutation { dataProductRetire(input: { id: "past", disposal: DELETED }) { committed } }';
  for (const client of [await api.withScopes(['READ']), await api.withScopes(['EDIT'], 'b')])
    expect((await client.send(retire)).errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
  expect((await model()).dataProducts.get('past').lifecycle).toBe('live');
  expect(await (await api.withScopes(['EDIT'], 'a')).query(retire)).toEqual({
    dataProductRetire: { committed: true },
  });
});
