import { describe, expect, test } from 'vitest';
import { readDate } from '../../../src/formats/tables/dates.js';
import { sniffDialect } from '../../../src/formats/tables/dialect.js';
import { cellOf, findHeader } from '../../../src/formats/tables/header.js';
import { parseRows, readCsv, sampleRows } from '../../../src/formats/tables/rows.js';

describe('rows', () => {
  test.each([
    ['id,name\n1,"a;b;c"\n', ','],
    ['id;name\n1;a, b, c\n2;d, e, f\n', ';'],
    ['Requirements, 2026\n\nid;name\n1;a\n', ';'],
    ['id\tname\n1\ta, b\n', '\t'],
    ['sep=|\nid|name\n', '|'],
    ['id\nauth|1\n', ','],
    ['id;name\n1;"cut off in the mid', ';'],
  ])('the separator of %j is %j', (text, separator) => {
    expect(sniffDialect(text).separator).toBe(separator);
  });

  test('have the line on which they start, and clean cells', () => {
    const text = 'sep=;\r\nid;name\r\n\r\n;\r\n="007"; "two\r\nlines"\r\n"=""08""";5" disk \r\n';
    expect(parseRows('a.csv', text)).toEqual([
      { line: 2, cells: ['id', 'name'] },
      { line: 5, cells: ['007', 'two\nlines'] },
      { line: 7, cells: ['08', '5" disk'] },
    ]);
  });

  test('keep empty cells between tabs, and quotes within a cell of several lines', () => {
    expect(parseRows('a.tsv', 'a\tb\tc\n\t\t"""x""\ny"')[1].cells).toEqual(['', '', '"x"\ny']);
  });

  test('are decoded', () => {
    const bytes = Buffer.from('\ufeffid\tZürich\n', 'utf16le');
    expect(readCsv({ name: 'a.csv', bytes }).rows[0].cells).toEqual(['id', 'Zürich']);
  });

  test.each(['id,name\n1,"open\n2,b\n', 'id,name\n1,"open\n2,"b"\n'])('are not swallowed by %j', (text) => {
    expect(() => parseRows('a.csv', text)).toThrow('a.csv:2: This is not valid CSV');
    expect(sampleRows(text)[0].cells).toEqual(['id', 'name']);
  });
});

test('the header is found below titles, by its synonyms', () => {
  const rows = parseRows('a.csv', 'ID,of the report\n\nName,  REQ_id *,Title (short),Owner\nx,007,,y\n');
  const header = findHeader(rows, { id: ['req id', 'id'], name: ['title', 'name'] }, ({ id }) => id >= 0);
  expect(header).toMatchObject({ line: 3, columns: { id: 1, name: 0 }, others: [2, 3] });
  expect(cellOf(rows[2], header, 'id')).toBe('007');
});

describe('dates', () => {
  test.each([
    ...['2031-12-31', '2031/12/31', '20311231', '31.12.2031', '12/31/2031', '31-Dec-2031', '48213']
      .concat('December 31st, 2031', 'Wednesday, 31 december 2031')
      .map((text) => [text, '2031-12-31']),
    ['03/03/2031', '2031-03-03'],
    ['48213,5', '2031-12-31T12:00:00Z'],
    ['12/31/2031 12:05 AM', '2031-12-31T00:05Z'],
    ['2031-12-31 1:05:09 pm', '2031-12-31T13:05:09Z'],
    ['31 Dec 2031 09:30 +01:00', '2031-12-31T09:30+01:00'],
  ])('%s is %s', (text, value) => expect(readDate(text)).toEqual({ ok: true, value }));

  test('day and month are never guessed', () => {
    const message =
      '"01/02/2031" is ambiguous: day and month are never guessed. Write 2031-02-01 or 2031-01-02.';
    expect(readDate('01/02/2031', { line: 4 }).problems).toEqual([{ code: 'INVALID', line: 4, message }]);
  });

  test.each(['2031', '31/02/2031', '31-Dec-31', 'Dec 2031', 'soon', ''])('%j is no date', (text) => {
    expect(readDate(text).problems[0].message).toContain('is not a date');
  });
});
