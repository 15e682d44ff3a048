import type { Warning } from '../../model/problem.js';
import { matchHeader } from '../tables/header.js';
import { objectIn } from '../text/json.js';
import { LINE_END, type Lines } from '../text/lines.js';
import { CONSENT_COLUMNS, type ConsentColumn, type ConsentRecord, unreadColumns } from './columns.js';

const HAS_NUMBER = /"\s*:\s*-?\d/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;
/** Bounds what is remembered of a file in which every line has other keys. */
const MOST_SHAPES = 100;

/** An object's keys are matched as a table's headings are. */
export async function* recordsOfJsonLines(
  file: string,
  blocks: AsyncIterable<Lines>,
  warn: (warning: Warning) => void,
): AsyncGenerator<ConsentRecord[]> {
  const shapes = new Map<string, [ConsentColumn, string][]>();
  const warned = new Set<string>();

  const keysOf = (cells: string[], line: number): [ConsentColumn, string][] => {
    const shape = cells.join('\0');
    const known = shapes.get(shape);
    if (known) return known;
    const header = matchHeader({ line, cells }, CONSENT_COLUMNS);
    for (const warning of unreadColumns(file, header)) {
      if (warned.size < MOST_SHAPES && !warned.has(warning.message)) {
        warned.add(warning.message);
        warn(warning);
      }
    }
    const keys = Object.entries(header.columns).map(
      ([column, at]) => [column, cells[at]] as [ConsentColumn, string],
    );
    if (shapes.size >= MOST_SHAPES) shapes.clear();
    shapes.set(shape, keys);
    return keys;
  };

  const recordOf = (text: string, line: number): ConsentRecord => {
    const record: ConsentRecord = { line, values: {} };
    // Parsing would round a long id and refuse 007, so numbers are made text first.
    const object = objectIn(HAS_NUMBER.test(text) ? quoteNumbers(text) : text);
    if (!object) return { ...record, fault: 'This line is not one whole JSON object.' };
    for (const [column, key] of keysOf(Object.keys(object), line)) {
      const value = object[key];
      if (value === null || value === '') continue;
      if (typeof value === 'string') record.values[column] = value;
      else if (column === 'kind' && typeof value === 'boolean') record.values.kind = String(value);
      else if (column === 'evidence' || column === 'source') {
        const exact = objectIn(text);
        record.values[column] = JSON.stringify(exact && !/\d{16}/.test(text) ? exact[key] : value);
      } else record.fault = `${column} must be text or a number.`;
    }
    return record;
  };

  for await (const { text, line } of blocks)
    yield text
      .split(LINE_END)
      .flatMap((one, offset) => (one.trim() ? recordOf(one.trim(), line + offset) : []));
}

function quoteNumbers(text: string): string {
  return text.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${number}"` : token));
}
