import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { streamPath } from '../../../src/formats/files.js';
import { streamRows } from '../../../src/formats/tables/stream.js';

async function read(input) {
  const warnings = [];
  const rows = [];
  for await (const batch of streamRows(input, (warning) => warnings.push(warning))) rows.push(...batch);
  return { rows, warnings };
}

function piped(bytes, size = 4099) {
  const length = Math.ceil(bytes.length / size);
  const chunks = Array.from({ length }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
  return { name: 'a.csv', chunks };
}

const plain = (rows) => 'C-1000000;marketing\r\n'.repeat(rows);

test.each([
  ['utf-8', 0],
  ['utf-16le', 0],
  ['utf-32be', 0],
  ['windows-1252', 1],
])('rows in %s keep their cells and lines across blocks', async (encoding, warned) => {
  const note = `Zürich "A"${'\nmore'.repeat(9)}`;
  const quoted = Array.from({ length: 3000 }, (_, index) => `00${index};"${note.replaceAll('"', '""')}"\r\n`);
  const text = plain(5000) + quoted.join('') + plain(5000).trim();
  const { rows, warnings } = await read(piped(iconv.encode(text, encoding, { addBOM: true })));
  const plainRows = (first) =>
    Array.from({ length: 5000 }, (_, index) => ({ line: first + index, cells: ['C-1000000', 'marketing'] }));
  expect(rows).toEqual([
    ...plainRows(1),
    ...quoted.map((_, index) => ({ line: 5001 + index * 10, cells: [`00${index}`, note] })),
    ...plainRows(35001),
  ]);
  expect(warnings).toHaveLength(warned);
});

test.each([
  ['a.csv:5001: This is not valid CSV', [plain(5000), '1;"open\n', plain(5000)]],
  ['a.csv:5001: This is not valid CSV', [plain(5000), '1;"open\n', plain(5000), '2;"b"\n']],
  ['mixes UTF-8 with another encoding', ['1;Zürich\n', plain(5000), Buffer.from('2;Zürich\n', 'latin1')]],
  ['a.csv:2: This line is longer than 4 MB', [plain(1), 'x'.repeat(5_000_000)]],
  ['Save it as CSV', ['PK\x03\x04']],
])('%s', async (message, parts) => {
  await expect(read({ name: 'a.csv', chunks: parts.map((part) => Buffer.from(part)) })).rejects.toThrow(
    message,
  );
});

test('a path that cannot be read is named', async () => {
  await expect(read(streamPath('nowhere.csv'))).rejects.toThrow('nowhere.csv: There is no such file');
  await expect(read(streamPath('seeds'))).rejects.toThrow('seeds: This is a folder');
});
