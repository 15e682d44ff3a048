import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { importFiles } from '../../fixtures/imports.js';

const model = (name) => `version: 1\ndomains: [{ id: a, name: ${name} }]\n`;

test.each([
  [
    Buffer.concat([Buffer.from(model('Zürich Köln')), Buffer.from('# \x92', 'latin1')]),
    'm.yaml:3: This file is UTF-8, but',
  ],
  [iconv.encode(model('Кредиты'), 'windows-1251'), 'm.yaml:2: The encoding of this file is neither'],
  [iconv.encode(model('ローン'), 'shift_jis'), 'The encoding of this file is neither'],
  [`\`\`\`yaml\n${model('a')}\`\`\``, 'Markdown fence'],
  ['version: 1\ndomains:\u00a0\n  - id: a\n', 'no-break space'],
])('text that cannot be read as meant gets its cause (%#)', async (content, message) => {
  await expect(importFiles({ 'm.yaml': content })).rejects.toThrow(message);
});

test('Western text in a Windows code page is read', async () => {
  const result = await importFiles({ 'm.yaml': iconv.encode(model('Größe – créée'), 'windows-1252') });
  expect(result.model.domains.get('a').name).toBe('Größe – créée');
});

test('an empty model file is pointed out', async () => {
  expect((await importFiles({ 'm.yaml': '' })).warnings).toEqual(['m.yaml: This file is empty.']);
});
