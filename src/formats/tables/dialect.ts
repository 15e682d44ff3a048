import { type Options, parse } from 'csv-parse/sync';

export interface Dialect {
  separator: string;
  /** The first line is Excel's `sep=;`, and no row. */
  declared: boolean;
}

/** How much of the start of a file `sniffDialect` looks at. */
export const SAMPLE_LENGTH = 64 * 1024;

const SEPARATORS = [',', ';', '\t'];
const SAMPLE_ROWS = 100;

/** Finds the separator from the start of a decoded file, which may stop in the middle of a row. */
export function sniffDialect(sample: string): Dialect {
  const declared = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r|\n|$)/i.exec(sample)?.[1];
  if (declared) return { separator: declared, declared: true };
  const [best] = SEPARATORS.map((separator) => fitOf(sample.slice(0, SAMPLE_LENGTH), separator)).sort(
    (a, b) => b.agreeing + b.split - (a.agreeing + a.split) || b.width - a.width,
  );
  return { separator: best?.separator ?? ',', declared: false };
}

/** The options for csv-parse, whole or streamed. Every line gives a record, so that lines can be counted. */
export function parserOptions({ separator }: Pick<Dialect, 'separator'>): Options {
  return {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: separator !== '\t',
  };
}

interface Fit {
  separator: string;
  /** The rows that the separator splits at all. */
  split: number;
  /** The commonest number of cells among them, and how many rows have it. */
  width: number;
  agreeing: number;
}

function fitOf(sample: string, separator: string): Fit {
  const options = { to: SAMPLE_ROWS, skip_empty_lines: true, skip_records_with_error: true };
  const fit = { separator, split: 0, width: 0, agreeing: 0 };
  const rowsByWidth = new Map<number, number>();
  for (const { length: width } of parse(sample, { ...parserOptions({ separator }), ...options })) {
    if (width < 2) continue;
    const agreeing = (rowsByWidth.get(width) ?? 0) + 1;
    rowsByWidth.set(width, agreeing);
    fit.split++;
    if (agreeing > fit.agreeing) Object.assign(fit, { width, agreeing });
  }
  return fit;
}
