// The way in to the reports of a stored model. The board pack also draws on the repository's records.

import { clonable } from '../../model/changes.js';
import { unknownDomain } from '../../model/lookup.js';
import { invalidInput, ProblemError } from '../../model/problem.js';
import { CLOCK_SKEW } from '../../model/time.js';
import type { ReportFormat } from '../../reports/reports.js';
import { readRevisionAt } from '../../store/model/revisions.js';
import type { Caller } from '../caller.js';
import type { Moment } from '../figures.js';
import type { ModelHandle } from '../model-handle.js';
import type { Repository } from '../repository.js';
import { readRecords } from './records.js';

interface Options {
  /** Where the board pack's period starts; by default, at the latest baseline. It ends at the model's own time. */
  from?: Moment;
  domain?: string;
  all?: boolean;
}

export async function reportOn(
  repository: Repository,
  caller: Caller,
  handle: ModelHandle,
  format: ReportFormat,
  { from, domain, all }: Options,
): Promise<string> {
  const { model, now, revision, caveat, proposal } = handle;
  const start = from?.time === undefined && from?.baseline === undefined ? undefined : from;
  if (format !== 'html' && (start || domain !== undefined))
    throw invalidInput('`from` and `domain` go with HTML only.');
  if (domain !== undefined && !model.domains.has(domain))
    throw new ProblemError(unknownDomain(model, domain));
  const hasRecords = format === 'html' && (await wasInForce(repository, handle));
  if (start && !hasRecords)
    throw invalidInput(
      'A period can end only at the model that was in force then. Ask `model`, or `modelAt` with a time that has passed.',
    );
  const records = hasRecords ? await readRecords(repository, caller, handle, start, domain) : undefined;
  const [evidence, coverage] = [await handle.readEvidence(), await handle.readCoverage()];
  const uncommitted = caveat === undefined ? undefined : { caveat, proposal };
  const findings = {
    model: clonable(model),
    now,
    revision,
    uncommitted,
    evidence,
    coverage,
    all,
    domain,
    records,
  };
  return repository.analyst.run('writeReport', format, findings);
}

/** What was logged, assigned and proposed by a time says nothing of another model, nor of a time to come. */
async function wasInForce({ store }: Repository, { caveat, now, revision }: ModelHandle): Promise<boolean> {
  if (caveat !== undefined || now > (await store.present()).now + CLOCK_SKEW) return false;
  return (await readRevisionAt(store.database.reader, now)) === revision;
}
