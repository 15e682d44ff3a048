import { existsSync } from 'node:fs';
import { streamPath } from '../../formats/files.js';
import { objectIn } from '../../formats/text/json.js';
import { LINE_END, streamLines } from '../../formats/text/lines.js';
import { invalidInput } from '../../model/problem.js';
import { isMapping } from '../../model/schema/values.js';
import { type Checkpoint, isVerifierKey, parseCheckpoint } from './checkpoint.js';

/** What the auditor kept elsewhere. Without either, a log can only be compared with itself. */
export interface Trust {
  checkpoints: readonly NamedCheckpoint[];
  keys: readonly string[];
}

export interface NamedCheckpoint extends Checkpoint {
  /** What messages call it. */
  name: string;
}

/** Room for a note with dozens of cosignatures. */
const LONGEST_FILE = 256 * 1024;

/** A key is given as it is, or as a file. */
export async function readTrust(checkpointFiles: readonly string[], keys: readonly string[]): Promise<Trust> {
  return {
    checkpoints: await Promise.all(checkpointFiles.map(readCheckpoint)),
    keys: await Promise.all(keys.map(readKey)),
  };
}

async function readCheckpoint(file: string): Promise<NamedCheckpoint> {
  const checkpoint = parseCheckpoint(`${await readValue(file, 'signedNote')}\n`);
  if (checkpoint) return { ...checkpoint, name: `the checkpoint ${file}` };
  const message =
    'This is not a checkpoint as "fpcm audit checkpoint" prints one: origin, size, root, an empty line, and a signature after "—".';
  throw invalidInput(message, { file });
}

async function readKey(given: string): Promise<string> {
  const text = existsSync(given) ? await readValue(given, 'verifierKey') : given.trim();
  // With or without the label that `fpcm audit checkpoint` puts before it.
  const key = text.replace(/^Verifier key: /, '');
  if (isVerifierKey(key)) return key;
  // The text is not repeated, in case it is the secret key.
  const message =
    '--verifier-key takes a verifier key (NAME+ID+KEY, as "fpcm audit checkpoint" shows it), or a file that holds one.';
  throw invalidInput(message);
}

/** A file's text, or one field of it if it is JSON from the command or the API. */
async function readValue(file: string, field: string): Promise<string> {
  let text = '';
  for await (const block of streamLines(streamPath(file), () => {})) {
    text += block.text;
    if (text.length > LONGEST_FILE) return '';
  }
  let holder = objectIn(text);
  for (const key of ['data', 'auditCheckpoint'])
    if (isMapping(holder?.[key])) holder = holder[key] as typeof holder;
  const lines = String(holder ? holder[field] : text).split(LINE_END);
  return lines
    .map((line) => line.trim())
    .join('\n')
    .trim();
}
