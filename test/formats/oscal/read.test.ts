import { expect, test } from 'vitest';
import { importFiles } from '../../fixtures/imports.js';

const catalog = (title, controls, uuid = '1') => ({
  catalog: { uuid, metadata: { title }, groups: [{ title: 'A', groups: [{ title: 'B', controls }] }] },
});
const clauseIds = ({ model }, id) => model.regulations.get(id).clauses.map((clause) => clause.id);

test('controls at any depth become clauses, unless they are withdrawn', async () => {
  const control = {
    id: 'c-1',
    title: 'Review',
    params: [{ id: 'p', label: 'how often' }],
    parts: [
      {
        name: 'statement',
        parts: [{ props: [{ name: 'label', value: 'a.' }], prose: 'Review {{ insert: param, p }}.' }],
      },
    ],
    controls: [{ id: 'c-1.1', props: [{ name: 'status', value: 'withdrawn' }] }, { id: 'c-1.2' }],
  };
  const result = await importFiles({ 'c.json': catalog('House Rules', [control]) });
  expect(result.model.regulations.get('house-rules').clauses).toMatchObject([
    { id: 'c-1', name: 'Review', description: 'a. Review [how often].', properties: { group: 'A / B' } },
    { id: 'c-1.2', properties: { enhances: 'c-1' } },
  ]);
  expect(result.skipped).toEqual(['1 control is withdrawn: "c-1.1".']);
});

test('catalogs that share an id are kept apart, the same way every time', async () => {
  const files = {
    'a.json': catalog('Low', [{ id: 'c-1' }]),
    'b.json': catalog('High', [{ id: 'c-1' }, { id: 'c-2' }]),
  };
  const result = await importFiles(files);
  expect([clauseIds(result, 'low'), clauseIds(result, 'high')]).toEqual([['c-1'], ['high:c-1', 'c-2']]);
  expect(result.warnings).toEqual([
    'b.json: Another regulation already has 1 id of this catalog: "c-1". Here they start with "high:".',
  ]);
  expect((await importFiles(files, result.model)).model).toEqual(result.model);
});

test('a new edition updates in place', async () => {
  const { model } = await importFiles({ 'a.json': catalog('Low', [{ id: 'c-1' }]) });
  const result = await importFiles({ 'b.json': catalog('Low', [{ id: 'c-2' }], '2') }, model);
  expect([clauseIds(result, 'low'), result.warnings]).toEqual([
    ['c-2'],
    [expect.stringContaining('loses 1 clause')],
  ]);
});

test('a profile is not a catalog', async () => {
  await expect(importFiles({ 'p.json': { profile: { uuid: '1' } } })).rejects.toThrow(
    'import its resolved catalog',
  );
});

test('XML reads like JSON', async () => {
  const xml = `<catalog xmlns="http://csrc.nist.gov/ns/oscal/1.0" uuid="1"><metadata><title>Low</title></metadata>
<group><title>A</title><group><title>B</title><control id="c-1"><param id="p"><label>when</label></param>
<part name="statement"><p>Review <insert type="param" id-ref="p"/>, <em>in full</em>.</p></part>
<control id="c-1.1"><prop name="status" value="withdrawn"/></control></control></group></group></catalog>`;
  const control = { id: 'c-1', parts: [{ name: 'statement', prose: 'Review [when], in full.' }] };
  const json = await importFiles({ 'c.json': catalog('Low', [control]) });
  expect((await importFiles({ 'c.xml': xml })).model).toEqual(json.model);
});
