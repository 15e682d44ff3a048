import { fileURLToPath } from 'node:url';
import { readPaths, streamPath } from '../formats/files.js';
import { orThrow, ProblemError } from '../model/problem.js';
import { OPERATOR } from './caller.js';
import { importConsent } from './consent-import/import.js';
import { importModel } from './model-changes.js';
import type { Repository } from './repository.js';

const SEEDS = fileURLToPath(new URL('../../seeds', import.meta.url));

/** Loads the example bank into an empty repository, and says whether it did. */
export async function loadDemo(repository: Repository): Promise<boolean> {
  if ((await repository.store.present()).snapshot.revision > 0) return false;
  const files = orThrow(await readPaths([SEEDS], repository.limits));
  const options = { expectedRevision: 0, message: 'Load the example bank' };
  const { problems } = await importModel(repository, OPERATOR, files, options);
  if (problems[0]?.code === 'STALE_REVISION') return false;
  if (problems.length > 0) throw new ProblemError(problems);

  await importConsent(repository, OPERATOR, streamPath(`${SEEDS}/consent.csv`), {
    onBadRow(problem) {
      throw new ProblemError(problem);
    },
  });
  return true;
}
