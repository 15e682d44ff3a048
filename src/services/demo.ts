import { fileURLToPath } from 'node:url';
import { readPaths } from '../formats/files.js';
import { readCsv } from '../formats/tables/rows.js';
import { orThrow, ProblemError } from '../model/problem.js';
import type { SourcedConsent } from '../store/consent/book.js';
import { OPERATOR } from './caller.js';
import { recordConsent } from './consent.js';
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

  const [file] = orThrow(await readPaths([`${SEEDS}/consent.csv`], repository.limits));
  const events = (file ? readCsv(file).rows.slice(1) : []).map(({ cells }): SourcedConsent => {
    const [kind, dataSubject = '', purpose, dataProduct, occurred, expires, source, evidence] = cells.map(
      (cell) => cell || undefined,
    );
    const [occurredAt, expiresAt] = [occurred, expires].map((time) =>
      time === undefined ? undefined : Date.parse(time),
    );
    return {
      kind: kind === 'GRANT' ? 'grant' : 'withdraw',
      dataSubject,
      purpose,
      dataProduct,
      occurredAt,
      expiresAt,
      source,
      evidence,
    };
  });
  orThrow(await recordConsent(repository, OPERATOR, events));
  return true;
}
