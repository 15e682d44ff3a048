import { expect, test } from 'vitest';
import { edited, importFiles } from '../../fixtures/imports.js';
import { modelOf } from '../../fixtures/models.js';

const fields = [
  {
    name: 'contact',
    data_categories: ['user.contact'],
    fields: [{ name: 'pager', data_categories: ['user.own.pager'] }],
  },
];
const datasets = {
  'd.yml': {
    dataset: [{ fides_key: 'crm', collections: [{ name: 'people', fields }] }, { fides_key: 'logs' }],
  },
};
const use = (data_use, legal_basis_for_processing) => ({
  data_use,
  legal_basis_for_processing,
  dataset_references: ['crm'],
});
const system = (...privacy_declarations) => ({
  's.yml': { system: [{ fides_key: 'mailer', privacy_declarations }] },
});
const purposes = ({ model }) =>
  model.dataProducts.get('crm').allowedPurposes.map(({ purpose, basis }) => `${purpose} ${basis}`);

test('each dataset is a product, with categories from any taxonomy', async () => {
  const { model } = await importFiles(datasets);
  expect([...model.dataProducts.keys()]).toEqual(['crm', 'logs']);
  expect(model.dataProducts.get('crm').fields).toEqual([
    { name: 'people.contact.pager', categories: ['user.contact', 'user.own.pager'], personalData: true },
  ]);
  expect(model.dataCategories.get('user.own.pager').broader).toEqual(['user.own']);
});

test('declarations give purposes, whichever file comes first', async () => {
  const mailer = system(use('essential.service', 'Contract'), use('analytics'));
  const alone = await importFiles(mailer);
  expect(alone.warnings).toEqual([expect.stringContaining('names "crm", which the model does not have')]);
  const together = await importFiles({ ...mailer, ...datasets });
  expect(purposes(together)).toEqual(['analytics consent', 'essential.service contract']);
  expect([...together.model.relationships.keys()]).toEqual(['Access:mailer->crm']);
  expect((await importFiles(datasets, alone.model)).model).toEqual(together.model);
  expect((await importFiles(mailer, (await importFiles(datasets)).model)).model).toEqual(together.model);
  expect((await importFiles(datasets, together.model)).model).toEqual(together.model);
});

test('the basis is never weaker than a declaration states', async () => {
  const special = { ...use('health', 'Contract'), special_category_legal_basis: 'Explicit consent' };
  const mailer = system(
    use('marketing', 'Consent'),
    use('marketing.email', 'Contract'),
    use('sales', 'Custom'),
    special,
  );
  expect(purposes(await importFiles({ ...mailer, ...datasets }))).toEqual(
    ['health', 'marketing', 'marketing.email', 'sales'].map((purpose) => `${purpose} consent`),
  );
});

test('a purpose goes with its declaration, and one added here stays', async () => {
  const { model } = await importFiles(
    { ...system(use('marketing')), ...datasets },
    modelOf({ purposes: [{ id: 'kyc' }] }),
  );
  const result = await importFiles(
    system(),
    edited(model, 'dataProducts', 'crm', (crm) => crm.allowedPurposes.push('kyc')),
  );
  expect(purposes(result)).toEqual(['kyc consent']);
  expect(result.model.relationships.size).toBe(0);
});

test('a declaration allows nothing on a product from elsewhere', async () => {
  const result = await importFiles(
    system(use('marketing', 'Contract')),
    modelOf({ dataProducts: [{ id: 'crm' }] }),
  );
  expect([purposes(result), result.warnings]).toEqual([
    [],
    [expect.stringContaining('That allows no purpose.')],
  ]);
});

test('the retention of one field is not that of its dataset', async () => {
  const collections = [{ name: 'people', fields: [{ name: 'a', retention: 'P9Y' }, { name: 'b' }] }];
  const { model, warnings } = await importFiles({
    'd.yml': { dataset: [{ fides_key: 'crm', collections }] },
  });
  expect([model.dataProducts.get('crm').retention, warnings.length]).toEqual([undefined, 1]);
});

test('a manifest may have no datasets', async () => {
  expect((await importFiles({ 'd.yml': 'dataset: []' })).formats).toEqual(['Fides manifest']);
  const { skipped } = await importFiles({ 'p.yml': { policy: [{ fides_key: 'p' }] } });
  expect(skipped).toEqual(['The model has no place for the 1 entry of "policy".']);
});

test('the taxonomy reads alike from YAML and CSV, and keeps a parent added here', async () => {
  const taxonomy = {
    't.yml': {
      data_use: [
        { fides_key: 'a', name: 'A' },
        { fides_key: 'a.b', parent_key: 'a' },
      ],
    },
  };
  const { model } = await importFiles(taxonomy);
  const csv = await importFiles({
    't.csv': 'fides_key,name,parent_key\ndata_use,Data Use,\na,A,data_use\na.b,,a\n',
  });
  expect(csv.model).toEqual(model);
  const ours = modelOf({ purposes: [{ id: 'kyc' }, { id: 'a.b', broader: ['kyc', 'a'] }] }, model);
  expect((await importFiles(taxonomy, ours)).model.purposes.get('a.b').broader).toEqual(['kyc', 'a']);
});
