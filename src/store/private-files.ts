import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

/** A new file that only its owner can read, and that outlasts a power cut. */
export function writePrivateFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(path, content, { flag: 'wx', mode: 0o600, flush: true });
  syncFolderOf(path);
}

/** Gives a finished file its name in one step, unless the name is taken. */
export function publishFile(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch (error) {
    if (existsSync(path)) throw error;
    // Some network and removable drives have no hard links.
    renameSync(draft, path);
  }
  syncFolderOf(path);
}

function syncFolderOf(path: string): void {
  // Windows cannot open a folder as a file.
  if (process.platform === 'win32') return;
  const folder = openSync(dirname(path), 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}
