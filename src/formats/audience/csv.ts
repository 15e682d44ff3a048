import { stringify } from 'csv-stringify/sync';
import { ProblemError, type Warning } from '../../model/problem.js';
import { quote } from '../../model/text.js';
import { CONSENT_COLUMNS } from '../consent/columns.js';
import type { InputStream } from '../input-file.js';
import { findHeader } from '../tables/header.js';
import type { Row } from '../tables/rows.js';
import { streamRows } from '../tables/stream.js';

const HEADINGS = [...CONSENT_COLUMNS.dataSubject, 'id'];

/** What a spreadsheet makes of a long number. */
const ROUNDED = /^\d[.,]\d+E\+\d+$/;
/** A signed number, such as +49 30 1234, can do no harm, and may be an id. */
const FORMULA = /^(?![+-]\d[\d .()/-]*$)[=+\-@\uff1d\uff0b\uff0d\uff20]/;

export interface AudienceLayout {
  /** The heading of the ids' column. */
  column?: string;
  /** Without one, the ids are the first column. */
  header: boolean;
}

interface AudienceRows {
  /** With the first rows only. */
  header?: string[];
  rows: string[][];
  ids: string[];
}

/** The rows of a list of people, of any length, in batches. Throws a `ProblemError`. */
export async function* readAudienceCsv(
  input: InputStream,
  layout: AudienceLayout,
  warn: (warning: Warning) => void,
): AsyncGenerator<AudienceRows> {
  const refusal = (message: string, line?: number): ProblemError =>
    new ProblemError({ code: 'INVALID', file: input.name, line, message });
  let place = layout.header ? undefined : { line: 0, column: 0, width: Infinity };
  for await (const batch of streamRows(input, warn)) {
    let header: Row | undefined;
    if (!place) {
      const found = findHeader(
        batch,
        { id: layout.column === undefined ? HEADINGS : [layout.column] },
        ({ id }) => id !== undefined,
      );
      if (!found) throw refusal(noHeader(layout));
      place = { line: found.line, column: found.columns.id ?? 0, width: found.cells.length };
      header = found;
    }
    const { line: headerLine, column, width } = place;
    const rows = batch.filter(({ line }) => line > headerLine);
    // A misread id has no withdrawals, so it must not be decided on.
    const ids = rows.map(({ line, cells }) => {
      const id = cells[column] ?? '';
      if (cells.length > width && cells.slice(width).some(Boolean))
        throw refusal(
          'This row has more cells than the header. Put quotes around cells that hold the separator.',
          line,
        );
      if (ROUNDED.test(id))
        throw refusal('A spreadsheet has rounded this id. Export the column as text.', line);
      return id;
    });
    yield { header: header?.cells, rows: rows.map(({ cells }) => cells), ids };
  }
  if (!place) throw refusal('This file is empty.');
}

function noHeader({ column }: AudienceLayout): string {
  return column === undefined
    ? 'No column is headed "dataSubject". Name the column of ids with --column, or give --no-header if it is the first and has no heading.'
    : `No column is headed ${quote(column)}.`;
}

/** An apostrophe keeps a spreadsheet from running a cell as a formula. */
export function writeAudienceCsv(rows: readonly string[][]): string {
  const asText = rows.map((cells) => cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell)));
  // Where the list separator is a semicolon or a tab, an unquoted one would start a new cell.
  return stringify(asText, { quoted_match: /[;\t\r\n]/ });
}
