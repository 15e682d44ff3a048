import { expect, test } from 'vitest';
import { changesBetween } from '../../../src/model/changes.js';
import { edited, importFiles } from '../../fixtures/imports.js';
import { modelOf } from '../../fixtures/models.js';

const bank = modelOf({
  purposes: [{ id: 'marketing' }, { id: 'fraud-detection' }],
  jurisdictions: [{ id: 'DE' }],
});

async function read(text, base = bank) {
  const result = await importFiles({ 'a.csv': text }, base);
  return { ...result, product: result.model.dataProducts.get('007') };
}
const cell = (heading, value) => read(`Data product ID;${heading}\n007;"${value}"\n`);

test('a row for each product names terms however it spells them', async () => {
  const { product, warnings } = await read(
    'Data Product,Purposes,Legal basis,Jurisdiction,PII,Fields,Classification\n007,"Marketing, Fraud detection",Consent; Legal obligation,de,,a; b,Internal\n',
  );
  expect(product).toMatchObject({
    personalData: true,
    jurisdiction: 'DE',
    allowedPurposes: [
      { purpose: 'marketing', basis: 'consent' },
      { purpose: 'fraud-detection', basis: 'legal-obligation' },
    ],
    fields: [
      { name: 'a', sensitivity: 'internal' },
      { name: 'b', sensitivity: 'internal' },
    ],
  });
  expect(warnings).toEqual([]);
});

test('a row for each field says nothing of whether the product is personal', async () => {
  const { product } = await read(
    'Dataset,Column,Description,PII,Source\n007,a,first,no,crm\n,b,second,no,erp\n',
  );
  expect(product).toMatchObject({
    personalData: true,
    fields: [
      { name: 'a', description: 'first', personalData: false },
      { name: 'b', description: 'second' },
    ],
    properties: { Source: ['crm', 'erp'] },
  });
});

test.each([
  ['Retention', '18 months', { period: 'P18M' }],
  ['Retention (years)', '7', { period: 'P7Y' }],
  ['Retention', '31.12.2031', { until: '2031-12-31' }],
  ['Retain until', '48213', { until: '2031-12-31' }],
  ['Retention', '36500', undefined],
  ['Retention', '7 years after closure', undefined],
  ['Retain until', 'further notice', undefined],
])('%s of %s is %j', async (heading, value, retention) => {
  const { product, warnings } = await cell(heading, value);
  expect([product.retention, warnings.length]).toEqual([retention, retention ? 0 : 1]);
});

test.each([
  ['Purpose', 'Used by the sales team for marketing', { allowedPurposes: [] }],
  ['Purpose', 'no profiling, marketing', { allowedPurposes: [] }],
  ['Purpose', 'marketing (habit)', { allowedPurposes: [{ basis: 'consent' }] }],
  ['Personal data', 'maybe', { personalData: true }],
  ['Anonymised', 'partly', { anonymised: false }],
  ['Status', 'paused', { lifecycle: 'planned' }],
  ['Sensitivity', 'public', { fields: [], properties: { Sensitivity: 'public' } }],
])('%s of %j allows nothing, with a warning', async (heading, value, expected) => {
  const { product, warnings } = await cell(heading, value);
  expect(product).toMatchObject(expected);
  expect(warnings).toHaveLength(1);
});

test.each([
  ['Product ID,Retain until\n007,01/02/2031\n', 'a.csv:2: "01/02/2031" is ambiguous'],
  [
    'Product ID,Field,Risk\n007,a,low\n007,b,high\n',
    'a.csv:3: "007" has something else under "Risk" in row 2.',
  ],
  ['Customer ID,Event,Data product,Purpose\nc1,Grant,007,marketing\n', 'not in a format that fpcm reads'],
])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

test('a gap that was filled here stays filled', async () => {
  const text = 'Product ID,Retention,Field,Sensitivity\n007,,a,\n';
  const model = edited((await read(text)).model, 'dataProducts', '007', (product) => {
    product.retention = { period: 'P1Y' };
    product.fields[0].sensitivity = 'internal';
  });
  expect(changesBetween(model, (await read(text, model)).model)).toEqual([]);
});

test('ids that differ only in spelling are pointed out', async () => {
  const { warnings } = await read('Product ID,Field\norders,a\nOrders.,b\n```\n');
  expect(warnings).toEqual([
    expect.stringContaining('a.csv:3: "Orders." and "orders" are two data products'),
  ]);
});
