import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/model/assemble.js';
import { changesBetween } from '../../src/model/changes.js';
import { EMPTY_MODEL } from '../../src/model/model.js';
import { describeProblem, orThrow } from '../../src/model/problem.js';
import { modelOf } from '../fixtures/models.js';

const owns = { dataProducts: ['name', 'description', 'fields', 'fields.type'] };
const contract = (product, id = 'contract:1', name = 'contract.yaml') => ({
  name,
  content: { dataProducts: [{ id: 'orders', ...product }] },
  source: { id, owns },
});
const merge = (base, ...documents) => orThrow(assemble(base, { documents }));
const errors = (base, ...documents) => assemble(base, { documents }).problems.map(describeProblem);
const orders = ({ model }) => model.dataProducts.get('orders');

const annotated = {
  id: 'orders',
  name: 'Old',
  description: 'Old',
  personalData: false,
  retention: { period: 'P1Y' },
  fields: [{ name: 'iban', type: 'text', sensitivity: 'restricted' }, { name: 'dropped' }],
};

describe('an entity from an outside source', () => {
  const stored = modelOf({ dataProducts: [{ ...annotated, importedFrom: 'contract:1' }] });
  const update = contract({ name: 'New', fields: [{ name: 'iban' }, { name: 'total' }] });

  test('keeps what the format cannot say, and loses what the source has dropped', () => {
    const result = merge(stored, update);
    expect(orders(result)).toMatchObject({ name: 'New', personalData: false, retention: { period: 'P1Y' } });
    expect(orders(result)).not.toHaveProperty('description');
    expect(orders(result).fields).toEqual([
      { name: 'iban', categories: [], sensitivity: 'restricted' },
      { name: 'total', categories: [] },
    ]);
    expect(result.warnings).toEqual([]);
  });

  test('changes nothing the second time, under any file name', () => {
    const { model } = merge(stored, update);
    expect(changesBetween(model, merge(model, { ...update, name: 'renamed.yaml' }).model)).toEqual([]);
  });

  test('is combined with a model file of the same edit, in either order, with a warning', () => {
    const file = { name: 'privacy.yaml', content: { dataProducts: [annotated] } };
    const source = contract({ name: 'New', fields: [{ name: 'iban', sensitivity: 'public' }] });
    const result = merge(EMPTY_MODEL, source, file);
    expect(orders(result)).toEqual(orders(merge(EMPTY_MODEL, file, source)));
    expect(orders(result)).toMatchObject({ name: 'New', description: 'Old', importedFrom: 'contract:1' });
    expect(orders(result).fields[0].sensitivity).toBe('restricted');
    expect(result.warnings.map(describeProblem)).toEqual([
      'contract.yaml: The model already has 1 id of this file: "orders". Each pair was combined. To confirm that, give them importedFrom: "contract:1".',
    ]);
  });

  test('takes back an entity that a model file has rewritten', () => {
    const result = merge(modelOf({ dataProducts: [annotated] }, stored), update);
    expect(orders(result)).toMatchObject({ retention: { period: 'P1Y' }, importedFrom: 'contract:1' });
    expect(result.warnings).toHaveLength(1);
  });

  test('is refused where another source has the id', () => {
    const other = contract({}, 'contract:2', 'other.yaml');
    expect(errors(stored, other)).toEqual([
      'other.yaml: The data product "orders" was imported from "contract:1", and "contract:2" uses the same id. Change one of the ids, or delete the first.',
    ]);
    expect(errors(EMPTY_MODEL, update, other)).toEqual([
      'other.yaml: The data product "orders" is defined twice, first at contract.yaml.',
    ]);
  });
});

test('an implied entity is added only where nothing defines it', () => {
  const implied = {
    domains: [{ id: 'sales' }, { id: 'loans' }, { id: 'cards' }],
    elements: [{ id: 'orders' }],
  };
  const { model } = merge(
    modelOf({ domains: [{ id: 'sales', owner: 'stored' }] }),
    { ...contract({ domain: 'cards' }), implied },
    { content: { domains: [{ id: 'loans', owner: 'written' }] }, implied },
  );
  expect([...model.domains.values()].map(({ id, owner }) => [id, owner])).toEqual([
    ['sales', 'stored'],
    ['loans', 'written'],
    ['cards', undefined],
  ]);
  expect(model.elements.size).toBe(0);
});
