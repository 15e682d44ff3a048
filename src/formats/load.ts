import { type Assembly, assemble } from '../model/assemble.js';
import type { Limits } from '../model/limits.js';
import { EMPTY_MODEL } from '../model/model.js';
import { orThrow } from '../model/problem.js';
import { readPaths } from './files.js';
import { type FileSummary, readDocuments } from './read.js';

interface LoadedModel extends Assembly {
  summaries: FileSummary[];
}

/** The model that files and folders make on their own. Throws a `ProblemError` with everything that is wrong. */
export async function loadPaths(paths: readonly string[], limits: Limits): Promise<LoadedModel> {
  const { documents, warnings, summaries } = orThrow(
    await readDocuments(orThrow(await readPaths(paths, limits)), limits),
  );
  const assembly = orThrow(assemble(EMPTY_MODEL, { documents }));
  return { ...assembly, warnings: [...warnings, ...assembly.warnings], summaries };
}
