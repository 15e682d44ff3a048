import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { invalidInput, ProblemError } from '../../model/problem.js';
import type { InputFile } from '../input-file.js';

export interface DecodedText {
  text: string;
  /** Set where the encoding had to be assumed. */
  warning?: string;
}

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The encoding that the first bytes of a file prove, by a byte-order mark or by the zero bytes of UTF-16. */
export function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  return bytes[0] === 0 && bytes[1] && bytes[2] === 0 ? 'utf-16be' : undefined;
}

/** The text of a file, without its byte-order mark. What is neither Unicode nor binary is read as Windows-1252. */
export function decodeText({ name, bytes }: InputFile): DecodedText {
  const encoding = wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const text = iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), encoding);
  if (text.includes('\0')) {
    throw invalidInput('This is a binary file, not text.', { file: name });
  }
  if (encoding !== 'windows-1252') return { text };
  const fault = notWestern(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (fault) throw new ProblemError({ code: 'INVALID', file: name, ...fault });
  return {
    text,
    warning:
      'This file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.',
  };
}

/** The first few thousand characters of any file, good enough to tell its format by. */
export function openingOf(bytes: Uint8Array): string {
  return iconv.decode(Buffer.from(bytes.subarray(0, 8192)), wideEncodingOf(bytes) ?? 'utf-8');
}

/** Why reading bytes as Windows-1252 would plainly garble them, if it would. */
function notWestern(bytes: Buffer): { line: number; message: string } | undefined {
  const text = bytes.toString('latin1');
  const tally = { all: 0, utf8: 0, inLongRuns: 0 };
  let firstBroken: number | undefined;
  for (const { 0: run, index } of text.matchAll(/[\x80-\xff]+/g)) {
    tally.all += run.length;
    if (run.length > 1 && isUtf8(bytes.subarray(index, index + run.length))) tally.utf8 += run.length;
    else {
      firstBroken ??= index;
      // Western languages seldom put accented letters together; other scripts have nothing else.
      if (/[\xa1-\xff]{4}/.test(run)) tally.inLongRuns += run.length;
    }
  }
  const line = text.slice(0, firstBroken).split('\n').length;
  if (tally.utf8 * 2 > tally.all) {
    return { line, message: 'This file is UTF-8, but this line holds a broken character. Type it again.' };
  }
  const message = 'The encoding of this file is neither Unicode nor Western European. Save it as UTF-8.';
  // Windows-1252 has no characters for these bytes; Shift JIS starts each katakana with 0x83.
  const isForeign = tally.inLongRuns * 2 > tally.all || /[\x81\x8d\x8f\x90\x9d]|\x83.\x83/.test(text);
  return isForeign ? { line, message } : undefined;
}
