import { existsSync, readFileSync } from 'node:fs';
import { invalidInput } from '../../model/problem.js';
import { withStoredLog } from '../audit/stored-log.js';
import { cannotOpen } from '../failures.js';
import { defaultKeyFile, existingKeys } from '../keys.js';
import { whereaboutsOf } from '../open-database.js';
import { writePrivateFile } from '../private-files.js';
import { type Copy, fillFrom } from './fill.js';
import { type Source, withSource } from './source.js';

interface Move extends Copy {
  keyFile: string;
  /** How many entries the source's log gained while it was copied, which the copy therefore lacks. */
  missed: number;
}

/** Leaves the source as it is. With `keyFile`, the key stays there alone, since the same setting finds it again. */
export async function copyRepository(from: string, to: string, keyFile: string | undefined): Promise<Move> {
  const copy = await withSource(from, keyFile, async (source) => {
    const { keys, database } = source;
    if (typeof keys === 'string')
      throw cannotOpen(database.location, `${keys}. Set FPCM_KEY_FILE to the key file.`);
    const file = keyFile ?? (await placeForKey(source, to));
    const filled = await fillFrom(source, to);
    if (!existsSync(file)) writePrivateFile(file, readFileSync(keys.file));
    return { ...filled, keyFile: file, size: source.head.size };
  });
  const size = await withStoredLog(from, async ({ head }) => head?.size ?? copy.size);
  return { ...copy, missed: size - copy.size };
}

async function placeForKey({ head }: Source, url: string): Promise<string> {
  const target = await whereaboutsOf(url);
  const file = defaultKeyFile(target, head.repository);
  if (!existsSync(file) || typeof existingKeys(target, head, file) !== 'string') return file;
  throw invalidInput(
    `${file} holds the key of another repository. Name an empty database, or move that file away.`,
  );
}
