import type { Warning } from '../../model/problem.js';
import type { InputStream } from '../input-file.js';
import { LINE_END, type Lines, LONGEST_ROW, streamLines } from '../text/lines.js';
import { type Dialect, sniffDialect } from './dialect.js';
import { MOST_TITLE_ROWS } from './header.js';
import { parseLines, type Row, unclosedQuote } from './rows.js';

/**
 * The rows of a CSV stream of any size and encoding, in batches that are never empty. The first batch is long
 * enough for `findHeader`. Throws a `ProblemError`.
 */
export function streamRows(input: InputStream, warn: (warning: Warning) => void): AsyncGenerator<Row[]> {
  return rowsOfLines(input.name, streamLines(input, warn));
}

/** As `streamRows`, for text that is decoded already. */
export async function* rowsOfLines(name: string, blocks: AsyncIterable<Lines>): AsyncGenerator<Row[]> {
  let dialect: Dialect | undefined;
  let unfinished: Lines | undefined;
  let held: Row[] = [];
  let mostHeld = MOST_TITLE_ROWS;
  for await (const block of blocks) {
    const lines = unfinished ? { text: unfinished.text + block.text, line: unfinished.line } : block;
    dialect ??= sniffDialect(lines.text);
    const { rows, openAt } = parseLines(name, lines, dialect);
    unfinished = openAt === undefined ? undefined : linesFrom(lines, openAt);
    if (unfinished && unfinished.text.length > LONGEST_ROW) break;
    held = held.concat(rows);
    if (held.length <= mostHeld) continue;
    yield held;
    [held, mostHeld] = [[], 0];
  }
  if (unfinished) throw unclosedQuote(name, unfinished.line);
  if (held.length > 0) yield held;
}

function linesFrom({ text, line }: Lines, first: number): Lines {
  const end = first === line ? undefined : [...text.matchAll(LINE_END)][first - line - 1];
  return { text: text.slice(end ? end.index + end[0].length : 0), line: first };
}
