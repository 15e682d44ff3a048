import { Unzip, UnzipInflate } from 'fflate';
import { type Limits, limitExceeded } from '../model/limits.js';
import { invalidInput, ProblemError } from '../model/problem.js';
import type { InputFile } from './input-file.js';

/** Deflate expands about a thousandfold at most, so one step cannot overshoot the limit by much. */
const STEP = 16 * 1024;

/** One file of a zip archive, if it is there. */
export function unzipEntry(file: InputFile, entry: string, limits: Limits): Uint8Array | undefined {
  return unzipEntries(file, (name) => name === entry, limits, 1).get(entry);
}

/** The first `most` wanted files of a zip archive. Bytes are counted as they come: a declared size proves nothing. */
export function unzipEntries(
  { name, bytes }: InputFile,
  isWanted: (entry: string) => boolean,
  limits: Limits,
  most = Infinity,
): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  let size = 0;
  let unfinished: string | undefined;
  const archive = new Unzip((file) => {
    if (!isWanted(file.name) || entries.has(file.name)) return;
    const chunks: Uint8Array[] = [];
    unfinished = file.name;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      if (size > limits.unzippedBytes) {
        throw new ProblemError({ ...limitExceeded('unzippedBytes', limits), file: name });
      }
      chunks.push(chunk);
      if (!final) return;
      entries.set(file.name, Buffer.concat(chunks));
      if (unfinished === file.name) unfinished = undefined;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && entries.size < most; at += STEP) {
      archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  } catch (error) {
    // Damage outside the wanted files is for the reader of whatever format this turns out to be.
    if (error instanceof ProblemError) throw error;
  }
  if (unfinished === undefined) return entries;
  const message = `This zip archive is damaged or encrypted, and ${unfinished} cannot be unpacked.`;
  throw invalidInput(message, { file: name });
}
