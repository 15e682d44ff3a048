import { expect, test } from 'vitest';
import { loadPaths } from '../../../src/formats/load.js';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';
import { fpcm, projectPath, scratchFolder } from '../../fixtures/cli.js';
import { importFiles } from '../../fixtures/imports.js';
import { workbook } from '../../fixtures/workbook.js';

const TEMPLATES = ['requirements', 'traceability-matrix', 'data-products'].map((name) =>
  projectPath(`templates/${name}.csv`),
);

test.each([
  [[TEMPLATES[0]], [3, 0, 0]],
  [[TEMPLATES[1]], [2, 3, 0]],
  [[TEMPLATES[2]], [0, 0, 2]],
  [TEMPLATES, [3, 3, 2]],
])('the templates are read alone and together (%#)', async (paths, counts) => {
  const { model, warnings } = await loadPaths(paths, DEFAULT_LIMITS);
  expect([model.requirements.size, model.traces.size, model.dataProducts.size]).toEqual(counts);
  expect(warnings.filter(({ message }) => !message.startsWith('The model lacks'))).toEqual([]);
});

test('our own reports are not read back as sheets', async () => {
  const reports = {};
  for (const format of ['csv', 'matrix-csv', 'article30-csv']) {
    reports[`${format}.csv`] = (await fpcm(['check', ...TEMPLATES, '--format', format])).stdout;
  }
  const { summaries } = await loadPaths(
    [scratchFolder({ ...reports, 'model.yaml': 'version: 1' })],
    DEFAULT_LIMITS,
  );
  expect(summaries.flatMap(({ skipped }) => skipped)).toEqual(
    Array(3).fill('This is not a model but a report that fpcm wrote.'),
  );
});

test('every sheet of a workbook is read, as Excel shows it', async () => {
  const { model, warnings } = await importFiles({
    'bank.xlsx': workbook({
      Cover: [['Written by the privacy office']],
      Traces: [
        ['Requirement', 'Component'],
        ['007', 'Zürich orders'],
      ],
      Requirements: [
        ['Our backlog'],
        [],
        ['ID', 'Title'],
        ['007', 'a'],
        [{ value: '1.1000000000000001' }, 'b'],
      ],
      Products: [
        ['ID', 'Name', 'Retain until', 'PII'],
        [12, 'Zürich orders', { attributes: 's="1"', value: 48213 }, { attributes: 't="b"', value: 0 }],
      ],
    }),
  });
  expect([...model.requirements.keys()]).toEqual(['007', '1.1']);
  expect(model.dataProducts.get('12')).toMatchObject({
    retention: { until: '2031-12-31' },
    personalData: false,
  });
  expect([...model.traces.values()]).toEqual([{ requirement: '007', component: '12' }]);
  expect(warnings).toEqual([expect.stringContaining('The sheet "Cover" is left out')]);
});

const list = (cell) => workbook({ List: [['Requirement ID', 'Name'], [], ['R1', cell]] });

test.each([
  [list({ attributes: 't="e"', value: '#REF!' }), {}, 'a.xlsx:3: A formula in this row gives #REF!'],
  [list({ at: 'XFD3', value: 1 }), { cells: 1000 }, 'FPCM_MAX_CELLS'],
  [list('a'.repeat(10_000)), { unzippedBytes: 5000 }, 'FPCM_MAX_UNZIPPED_BYTES'],
  [list('a').slice(0, 120), {}, 'damaged'],
  [workbook({ Sheet1: [['Colour']] }), {}, 'No sheet of this workbook is recognised'],
  [Buffer.from('d0cf11e0a1b11ae1000000', 'hex'), {}, 'an old .xls workbook'],
])('a workbook that cannot be read gets its cause (%#)', async (bytes, limits, message) => {
  await expect(importFiles({ 'a.xlsx': bytes }, undefined, limits)).rejects.toThrow(message);
});
