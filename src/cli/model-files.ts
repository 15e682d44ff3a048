import { loadPaths } from '../formats/load.js';
import type { Assembly } from '../model/assemble.js';
import { limitsFromEnvironment } from './settings.js';
import { tell, warn } from './terminal.js';

/** The model that files make on their own. Says what was doubtful or left out, but not that a file is no model at all. */
export async function readModelFiles(paths: readonly string[]): Promise<Assembly> {
  const { summaries, ...assembly } = await loadPaths(paths, limitsFromEnvironment());
  warn(assembly.warnings);
  for (const { file, format, skipped } of summaries) {
    for (const what of format === undefined ? [] : skipped) tell(`skipped: ${file}: ${what}`);
  }
  return assembly;
}
