import { lstatSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { invalidInput } from '../../model/problem.js';
import { publishFile, writePrivateFile } from '../private-files.js';
import { type Copy, fillFrom } from './fill.js';
import { type Source, withSource } from './source.js';

interface Backup extends Copy {
  keyFile?: string;
  /** Why the key is not beside it, although it was asked for. */
  keyTrouble?: string;
}

/** Writes a repository of either kind to a new SQLite file, which gets its name only once it is whole and checked. */
export async function backUp(
  url: string,
  path: string,
  { keyFile, withKey }: { keyFile: string | undefined; withKey: boolean },
): Promise<Backup> {
  // SQLite would apply another database's leftover journal to the new file.
  for (const ending of ['', '-wal', '-journal', ...(withKey ? ['.key'] : [])]) requireFree(path + ending);
  return withSource(url, keyFile, (source) =>
    inDraftFolder(path, async (draft) => {
      const { log } = await fillFrom(source, pathToFileURL(draft).href);
      makeSelfContained(draft);
      const key = withKey ? copyKey(source, `${path}.key`) : {};
      publishFile(draft, path);
      return { location: path, log, ...key };
    }),
  );
}

function copyKey({ keys }: Source, keyFile: string): Pick<Backup, 'keyFile' | 'keyTrouble'> {
  if (typeof keys === 'string') return { keyTrouble: keys };
  writePrivateFile(keyFile, readFileSync(keys.file));
  return { keyFile };
}

function requireFree(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })) return;
  throw invalidInput(`${path} is already there, and a backup overwrites nothing. Choose another name.`);
}

async function inDraftFolder<Result>(
  path: string,
  work: (draft: string) => Promise<Result>,
): Promise<Result> {
  mkdirSync(dirname(path), { recursive: true });
  const folder = mkdtempSync(`${path}.partial-`);
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // The draft holds personal data, so it also goes if the process is told to stop.
  process.once('exit', remove);
  try {
    return await work(join(folder, basename(path)));
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/** Without a write-ahead log it is one file, which can be verified on read-only storage. */
function makeSelfContained(path: string): void {
  const database = new Sqlite(path, { fileMustExist: true });
  try {
    database.exec('PRAGMA synchronous = FULL; PRAGMA journal_mode = DELETE');
  } finally {
    database.close();
  }
}
