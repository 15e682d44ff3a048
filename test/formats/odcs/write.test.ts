import { expect, test } from 'vitest';
import { loadPaths } from '../../../src/formats/load.js';
import { writeOdcs } from '../../../src/formats/odcs/write.js';
import { changesBetween } from '../../../src/model/changes.js';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';
import { fpcm, projectPath } from '../../fixtures/cli.js';
import { awkwardProducts, exportedContracts, substanceOf } from '../../fixtures/contracts.js';
import { importFiles } from '../../fixtures/imports.js';
import { caseStudy, modelOf } from '../../fixtures/models.js';

test.each([
  ['the case study', caseStudy],
  ['the example bank', async () => (await loadPaths([projectPath('seeds')], DEFAULT_LIMITS)).model],
  ['awkward products', awkwardProducts],
])('%s survives the round trip', async (_, load) => {
  const model = await load();
  const back = await importFiles(exportedContracts(model));
  expect(substanceOf(back.model)).toEqual(substanceOf(model));
  expect(back.warnings).toEqual([]);
  for (const each of [model, back.model]) {
    const home = await importFiles(exportedContracts(each), each);
    expect([changesBetween(each, home.model), home.warnings]).toEqual([[], []]);
  }
  for (const kind of ['purposes', 'jurisdictions', 'dataCategories']) {
    for (const [id, { broader }] of back.model[kind]) expect(broader).toEqual(model[kind].get(id).broader);
  }
});

test('a contract brings the purposes beneath those that it allows', async () => {
  const { model } = await importFiles({ 'c.yaml': exportedContracts(caseStudy())['D04.odcs.yaml'] });
  expect([...model.purposes.keys()]).toEqual(['lending', 'loan-offers', 'marketing']);
});

test('a slip in our own property is an error', async () => {
  const text = exportedContracts(caseStudy())['D04.odcs.yaml'].replace('basis: contract', 'basis: habit');
  await expect(importFiles({ 'c.yaml': text })).rejects.toThrow(
    'In the ODCS custom property "fpcm": Unknown value "habit"',
  );
});

test('file names are safe and distinct', () => {
  const model = modelOf({ dataProducts: ['../a', 'A', 'a', 'a_2', 'con', '表'].map((id) => ({ id })) });
  expect(writeOdcs(model).files.map(({ name }) => name.replace('.odcs.yaml', ''))).toEqual([
    'a',
    'A_2',
    'a_3',
    'a-2',
    'con-product',
    'product',
  ]);
});

test('standard output gets one stream of all contracts', async () => {
  const { status, stdout } = await fpcm([
    'export',
    projectPath('test/fixtures/case-study.yaml'),
    '--to',
    'odcs',
  ]);
  expect(status).toBe(0);
  expect(substanceOf((await importFiles({ 'all.yaml': stdout })).model)).toEqual(substanceOf(caseStudy()));
});

test.each([
  [{ allowedPurposes: [] }, 0],
  [{ risk: 'low' }, 1],
])('a contract with %j leaves %i of the purposes that were here', async (value, left) => {
  const model = modelOf({ purposes: [{ id: 'kyc' }], dataProducts: [{ id: 'p', allowedPurposes: ['kyc'] }] });
  const contract = { kind: 'DataContract', id: 'p', customProperties: [{ property: 'fpcm', value }] };
  const after = await importFiles({ 'c.yaml': contract }, model);
  expect(after.model.dataProducts.get('p').allowedPurposes).toHaveLength(left);
});
