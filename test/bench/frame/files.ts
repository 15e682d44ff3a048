import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectPath = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Runs when the process ends, even by an error or Ctrl-C. What was set up last is cleared up first. */
export function atExit(clearUp) {
  process.prependListener('exit', clearUp);
}

process.setMaxListeners(0);
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => process.exit(128 + constants.signals[signal]));

/** An empty folder, which is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fpcm-bench-'));
  atExit(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The URL of a SQLite database that does not exist yet. */
export const newDatabase = () => `file:${join(scratchFolder(), 'fpcm.db')}`;

export function scratchFile(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}
