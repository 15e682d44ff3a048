import { Unzip, UnzipInflate } from 'fflate';
import { type Limits, limitExceeded } from '../model/limits.js';
import { ProblemError } from '../model/problem.js';
import type { InputFile } from './input-file.js';

/** Deflate expands about a thousandfold at most, so one step cannot overshoot the limit by much. */
const STEP = 16 * 1024;

/** One file of a zip archive, if it is there. Bytes are counted as they come: a declared size proves nothing. */
export function unzipEntry(
  { name, bytes }: InputFile,
  entry: string,
  limits: Limits,
): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let started = false;
  let finished = false;
  const archive = new Unzip((file) => {
    if (file.name !== entry || started) return;
    started = true;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      if (size > limits.unzippedBytes) {
        throw new ProblemError({ ...limitExceeded('unzippedBytes', limits), file: name });
      }
      chunks.push(chunk);
      finished = final;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && !finished; at += STEP) {
      archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
    if (started && !finished) throw new Error('it is cut short');
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    // Damage elsewhere is for the reader of whatever format this turns out to be.
    if (!started) return undefined;
    const message = `This zip archive is damaged or encrypted, and ${entry} cannot be unpacked.`;
    throw new ProblemError({ code: 'INVALID', file: name, message });
  }
  return started ? Buffer.concat(chunks) : undefined;
}
