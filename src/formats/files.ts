import { createReadStream, existsSync } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type Limits, limitExceeded } from '../model/limits.js';
import { accepted, invalidInput, type Outcome, type Problem, refused } from '../model/problem.js';
import { compareText } from '../model/text.js';
import { namesOfSet } from './archimate/csv-names.js';
import type { InputFile, InputStream } from './input-file.js';

/** What a folder is searched for. A file that is named directly is read whatever it is called. */
const READABLE = /(?<!\.schema)\.(ya?ml|json|xml|archimate|csv|tsv|xlsx?)$/i;
const NEVER_A_MODEL = /^(\.|~\$|node_modules$|package(-lock)?\.json$)/;

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EACCES: 'Permission to read it is denied.',
  EISDIR: 'This is a folder. Name a file.',
};

/** Reads files, and the model files anywhere within folders, each once and in a stable order. */
export async function readPaths(paths: readonly string[], limits: Limits): Promise<Outcome<InputFile[]>> {
  const files: InputFile[] = [];
  const problems: Problem[] = [];
  const seen = new Set<string>();

  /** Resolves to whether anything to read is there. */
  const visit = async (path: string, named: boolean): Promise<boolean> => {
    try {
      const status = await stat(path);
      if (!status.isDirectory() && !named && !READABLE.test(path)) return false;
      const identity = status.isFIFO() ? path : await realpath(path);
      if (seen.has(identity)) return true;
      seen.add(identity);
      if (status.isDirectory()) {
        let found = false;
        for (const name of (await readdir(path)).sort(compareText)) {
          if (!NEVER_A_MODEL.test(name) && (await visit(join(path, name), false))) found = true;
        }
        return found;
      }
      if (status.size > limits.documentBytes)
        problems.push({ ...limitExceeded('documentBytes', limits), file: path });
      else files.push({ name: path, bytes: await readFile(path), found: !named && !paths.includes(path) });
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      problems.push({ code: 'INVALID', file: path, message: CAUSES[code] ?? message });
    }
    return true;
  };

  for (const path of paths) {
    if (!(await visit(path, true)))
      problems.push({ code: 'INVALID', file: path, message: 'This folder holds no model files.' });
  }
  // Naming one of Archi's three CSV files names them all.
  for (const path of files.flatMap(({ name, found }) => (found ? [] : namesOfSet(name)))) {
    if (existsSync(path)) await visit(path, false);
  }
  return problems.length > 0 ? refused(problems) : accepted(files);
}

/** A file of any size; `-` is standard input. Reading one that cannot be read throws a `ProblemError`. */
export function streamPath(path: string): InputStream {
  const name = path === '-' ? 'standard input' : path;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* path === '-' ? process.stdin : createReadStream(path);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw invalidInput(CAUSES[code] ?? message, { file: name });
    }
  }
  return { name, chunks: chunks() };
}
