// An export is JSON Lines: a header, then one line for each entry.

import type { InputStream } from '../../formats/input-file.js';
import { objectIn } from '../../formats/text/json.js';
import { LINE_END, streamLines } from '../../formats/text/lines.js';
import { invalidInput } from '../../model/problem.js';
import type { LogFinding } from './findings.js';
import type { FoundEntry } from './inspection.js';
import { isCount } from './proofs.js';

interface ExportHeader {
  /** How many entries the database said it held. */
  size?: number;
  signedNote?: string;
  verifierKey?: string;
}

const FORMAT = { format: 'fpcm-audit-log', version: 1 };

export function headerLine({ size, signedNote, verifierKey }: ExportHeader): string {
  return lineOf({ ...FORMAT, size, signedNote, verifierKey });
}

export function entryLine({ index, leaf, hashes }: FoundEntry): string {
  return lineOf({ index, leaf, hashes });
}

/** In ASCII alone, so that no shell or editor that guesses an encoding can change a leaf's bytes. */
function lineOf(value: object): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\x7f-\uffff]/g, escaped)}\n`;
}

/** Reads the header now, and the entries as they are asked for. */
export async function readExport(
  input: InputStream,
  report: (finding: LogFinding) => void,
): Promise<{ header: ExportHeader; entries: AsyncIterable<FoundEntry> }> {
  const lines = filledLines(input);
  const header = headerOf(input.name, (await lines.next()).value?.text ?? '');
  async function* entries(): AsyncGenerator<FoundEntry> {
    for await (const { text, line } of lines) {
      const { index, leaf, hashes } = objectIn(text) ?? {};
      if (typeof leaf === 'string' && typeof hashes === 'string')
        yield { index: typeof index === 'number' ? index : Number.NaN, leaf, hashes };
      else report({ kind: 'UNREADABLE', message: `Line ${line} is not an entry.` });
    }
  }
  return { header, entries: entries() };
}

function headerOf(file: string, text: string): ExportHeader {
  const { format, version, size, signedNote, verifierKey } = objectIn(text) ?? {};
  if (format !== FORMAT.format || version !== FORMAT.version) {
    const message =
      format === FORMAT.format && Number(version) > FORMAT.version
        ? 'This export was written by a newer version of fpcm. Upgrade fpcm to read it.'
        : 'This does not start with the line that "fpcm audit export" writes first. To verify a database, name it with --db.';
    throw invalidInput(message, { file });
  }
  return {
    size: isCount(size) ? size : undefined,
    signedNote: typeof signedNote === 'string' ? signedNote : undefined,
    verifierKey: typeof verifierKey === 'string' ? verifierKey : undefined,
  };
}

async function* filledLines(input: InputStream): AsyncGenerator<{ text: string; line: number }, undefined> {
  for await (const block of streamLines(input, () => {})) {
    for (const [offset, text] of block.text.split(LINE_END).entries())
      if (text.trim() !== '') yield { text, line: block.line + offset };
  }
}
