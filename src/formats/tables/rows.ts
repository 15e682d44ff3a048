import { CsvError, parse } from 'csv-parse/sync';
import { ProblemError } from '../../model/problem.js';
import type { InputFile } from '../input-file.js';
import { decodeText } from '../text/decode.js';
import { countLineEnds, LINE_END, type Lines } from '../text/lines.js';
import { type Dialect, parserOptions, SAMPLE_LENGTH, sniffDialect } from './dialect.js';

/** A row with something in it. Its cells are trimmed text, and it may be shorter or longer than the header. */
export interface Row {
  /** Where the row starts, counting from 1. */
  line: number;
  cells: string[];
}

/** Trims, and unwraps `="007"`, which is how tools keep Excel from reading text as a number. */
export function cleanCell(cell: string): string {
  const text = cell.trim();
  const wrapped = text.startsWith('="') ? /^="((?:[^"]|"")*)"$/.exec(text)?.[1] : undefined;
  return wrapped?.replaceAll('""', '"') ?? (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);
}

/** Give the result each record of one file, in order. It answers with the row, or nothing for an empty one. */
function rowCounter({ declared }: Dialect, firstLine = 1): (record: readonly string[]) => Row | undefined {
  let next = firstLine;
  return (record) => {
    const line = next++;
    for (const cell of record) next += countLineEnds(cell);
    const cells = record.map(cleanCell);
    return (declared && line === 1) || cells.every((cell) => cell === '') ? undefined : { line, cells };
  };
}

export function unclosedQuote(file: string, line: number | undefined): ProblemError {
  const message = 'This is not valid CSV: a quotation mark opens a cell here, and none closes it.';
  return new ProblemError({ code: 'INVALID', file, line, message });
}

/** The rows in some whole lines of a file. `openAt` is the line of a last row that stops within quotes. */
export function parseLines(
  name: string,
  { text, line }: Lines,
  dialect: Dialect,
): { rows: Row[]; openAt?: number } {
  const rowOf = rowCounter(dialect, line);
  const rows: Row[] = [];
  let searched = 0;
  const onRecord = (record: string[]): null => {
    const row = rowOf(record);
    // The parser forgives stray quotes, so an unclosed one would swallow the rows up to the next.
    for (const cell of record.filter((cell) => cell.startsWith('"') && /[\r\n]/.test(cell))) {
      searched = text.indexOf(`"${cell.replaceAll('"', '""')}"`, searched);
      if (searched < 0) throw unclosedQuote(name, row?.line);
    }
    if (row) rows.push(row);
    return null;
  };
  try {
    // Without quotes there is nothing to parse, and splitting is several times faster.
    if (text.includes('"')) parse(text, { ...parserOptions(dialect), on_record: onRecord });
    else for (const record of text.split(LINE_END)) onRecord(record.split(dialect.separator));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const failedAt = rowOf(['the row that failed'])?.line ?? line;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') return { rows, openAt: failedAt };
    throw unclosedQuote(name, failedAt);
  }
  return { rows };
}

/** The rows of decoded CSV text. Throws a `ProblemError`. */
export function parseRows(name: string, text: string): Row[] {
  const { rows, openAt } = parseLines(name, { text, line: 1 }, sniffDialect(text));
  if (openAt !== undefined) throw unclosedQuote(name, openAt);
  return rows;
}

/** The rows of a CSV file in any encoding, with the warning if the encoding had to be assumed. */
export function readCsv(file: InputFile): { rows: Row[]; warning?: string } {
  const { text, warning } = decodeText(file);
  return { rows: parseRows(file.name, text), warning };
}

/** The first rows of what may be CSV, for telling what a file holds. Never throws. */
export function sampleRows(text: string): Row[] {
  const dialect = sniffDialect(text);
  const options = { ...parserOptions(dialect), to: 100, skip_records_with_error: true };
  const rowOf = rowCounter(dialect);
  return parse(text.slice(0, SAMPLE_LENGTH), options).flatMap((record) => rowOf(record) ?? []);
}
