import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { type Limits, limitExceeded } from '../../model/limits.js';
import { invalidInput, ProblemError } from '../../model/problem.js';
import type { InputFile } from '../input-file.js';
import { unzipEntries } from '../zip.js';
import { spreadsheetDate } from './dates.js';
import { cleanCell, type Row } from './rows.js';

interface Worksheet {
  name: string;
  rows: Row[];
}

/** Every sheet of an xlsx file, as text; nothing for a zip archive that is no workbook. Throws a `ProblemError`. */
export async function readWorkbook(file: InputFile, limits: Limits): Promise<Worksheet[] | undefined> {
  const parts = unzipEntries(file, (name) => /^xl\/(?!media\/|drawings\/).*\.(xml|rels)$/.test(name), limits);
  if (!parts.has('xl/workbook.xml')) return undefined;
  const refuse = (message: string): ProblemError => invalidInput(message, { file: file.name });
  const checked: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const [name, bytes] of parts) {
    const xml = Buffer.from(bytes).toString('latin1');
    if (xml.includes('<!DOCTYPE')) throw refuse('This workbook has a DTD, which is never read.');
    cells += extentOf(xml);
    if (cells > limits.cells) throw new ProblemError({ ...limitExceeded('cells', limits), file: file.name });
    // The library reads #N/A and #REF! as empty cells, and would hide the fault.
    checked[name] = Buffer.from(xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=)"e"/g, '$1"str"'), 'latin1');
  }
  try {
    // Packed again, so that the library unpacks only what was measured here.
    const sheets = await readXlsxFile(new Blob([zipSync(checked, { level: 0 })]), {
      parseNumber: numberText,
    });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, index) => ({ line: index + 1, cells: row.map(cellText) }))
        .filter(({ cells }) => cells.some(Boolean)),
    }));
  } catch (error) {
    throw refuse(
      `This xlsx workbook cannot be read (${(error as Error).message}). Open it and save it again.`,
    );
  }
}

/** The cells of the rectangle that a sheet fills, which the library allocates whole, however few are in use. */
function extentOf(xml: string): number {
  let [height, width] = [0, 0];
  for (const [, tag, address = '', closed] of xml.matchAll(
    /<(?:\w+:)?(c|row)\s(?:[^<>]*?\s)?r\s*=\s*["']([^"'<>]*)["'][^<>]*?(\/?)>/g,
  )) {
    height = Math.max(height, Number(address.replace(/^[A-Z]+/, '')) || 0);
    if (tag !== 'c' || closed) continue;
    const letters = [...address.replace(/\d+$/, '')];
    width = Math.max(
      width,
      letters.reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return height * Math.max(width, 1);
}

/** As Excel shows it: 1.1 is stored as 1.1000000000000001. */
function numberText(stored: string): string {
  return /^\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));
}

function cellText(value: unknown): string {
  if (value instanceof Date) return spreadsheetDate(value);
  return value == null ? '' : cleanCell(String(value));
}
