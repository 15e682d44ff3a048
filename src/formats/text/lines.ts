import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { invalidInput, ProblemError, type Warning } from '../../model/problem.js';
import type { InputStream } from '../input-file.js';
import { decodeText, wideEncodingOf } from './decode.js';

/** Some whole lines of a file, and the number of the first. */
export interface Lines {
  text: string;
  line: number;
}

export const LINE_END = /\r\n?|\n/g;

/** Bounds the memory that a stream can take, and is far beyond any real row. */
export const LONGEST_ROW = 4 * 1024 * 1024;

const BLOCK_BYTES = 64 * 1024;
const [LF, CR] = [0x0a, 0x0d];
const WORKBOOK_MARKS = ['504b0304', 'd0cf11e0'];

export function countLineEnds(text: string): number {
  return text.match(LINE_END)?.length ?? 0;
}

/** Decodes a stream as `decodeText` does a file, a block of lines at a time. Throws a `ProblemError`. */
export async function* streamLines(
  input: InputStream,
  warn: (warning: Warning) => void,
): AsyncGenerator<Lines> {
  const { name } = input;
  let line = 1;
  let isUnicode: boolean | undefined;
  const refusal = (message: string, within = 1): ProblemError =>
    new ProblemError({ code: 'INVALID', file: name, line: line + within - 1, message });

  const decode = (bytes: Buffer): Lines => {
    try {
      const { text, warning } = decodeText({ name, bytes });
      if (warning && isUnicode === undefined) warn({ file: name, message: warning });
      if (!isAscii(bytes)) {
        isUnicode ??= !warning;
        if (isUnicode !== !warning) {
          const message =
            'This file mixes UTF-8 with another encoding, at or below this line. Save it as UTF-8.';
          throw invalidInput(message);
        }
      }
      const lines = { text, line };
      line += countLineEnds(text);
      return lines;
    } catch (error) {
      const [problem] = error instanceof ProblemError ? error.problems : [];
      throw problem ? refusal(problem.message, problem.line) : error;
    }
  };

  let rest: Buffer = Buffer.alloc(0);
  for await (const block of narrowed(input)) {
    const bytes = Buffer.concat([rest, block]);
    rest = bytes;
    // A small file stays in one piece, so that its last line also helps to tell its format.
    if (bytes.length < BLOCK_BYTES) continue;
    // A carriage return at the very end may be half of a line end.
    const end = Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR)) + 1;
    rest = bytes.subarray(end);
    if (end > 0) yield decode(bytes.subarray(0, end));
    if (rest.length > LONGEST_ROW)
      throw refusal('This line is longer than 4 MB. Put each row on its own line.');
  }
  if (rest.length > 0) yield decode(rest);
}

/** Turns UTF-16 and UTF-32 into UTF-8, so that a line end is one byte. */
async function* narrowed({ name, chunks }: InputStream): AsyncGenerator<Buffer> {
  let isFirst = true;
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const block of blocksOf(chunks)) {
    if (isFirst) {
      if (WORKBOOK_MARKS.includes(block.toString('hex', 0, 4))) {
        const message = 'This is a workbook or an archive, not text. Save it as CSV.';
        throw invalidInput(message, { file: name });
      }
      const encoding = wideEncodingOf(block);
      if (encoding) decoder = iconv.getDecoder(encoding);
      isFirst = false;
    }
    yield decoder ? Buffer.from(decoder.write(block)) : block;
  }
  if (decoder) yield Buffer.from(decoder.end() ?? '');
}

/** Blocks of one size, so that what is read does not depend on how a pipe delivered it. */
async function* blocksOf(chunks: InputStream['chunks']): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    for (; held.length >= BLOCK_BYTES; held = held.subarray(BLOCK_BYTES)) yield held.subarray(0, BLOCK_BYTES);
  }
  if (held.length > 0) yield held;
}
