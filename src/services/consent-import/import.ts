// The way in for consent imports: check.ts reads the whole file, and chunk.ts commits it in parts.
import type { ConsentRecord } from '../../formats/consent/columns.js';
import type { InputStream } from '../../formats/input-file.js';
import { invalidInput } from '../../model/problem.js';
import { Staging } from '../../store/consent/staging.js';
import { readDroppedIds } from '../../store/model/dropped-ids.js';
import { type Caller, requireScope } from '../caller.js';
import type { Repository } from '../repository.js';
import { type Checked, type CheckOptions, checkConsentFile } from './check.js';
import { type ChunkResult, importChunk } from './chunk.js';
import { DoubtTally } from './doubts.js';

export interface ConsentImport extends Checked, Omit<ChunkResult, 'doubts'> {
  /** Valid rows that have not been committed. */
  remaining: number;
}

interface ConsentImportOptions extends CheckOptions {
  skipInvalid?: boolean;
  /** Checks the file, and writes nothing. */
  dryRun?: boolean;
  /** Stops it after the commit under way. */
  signal?: AbortSignal;
  /** Called before the first commit and after each. */
  onProgress?(soFar: ConsentImport): void;
}

/** Small enough that a decision never waits long for the lock. */
const EVENTS_PER_COMMIT = { sqlite: 4_000, postgresql: 1_000 };

/**
 * Checks a whole consent file, then records what is new in it. All of one data subject's events go into one
 * commit, so wherever it stops, each of them stands either as before or as the whole file says.
 */
export async function importConsent(
  { store }: Repository,
  caller: Caller,
  input: InputStream,
  options: ConsentImportOptions = {},
): Promise<ConsentImport> {
  requireScope(caller, 'CONSENT');
  const present = await store.present();
  if (present.snapshot.revision === 0) throw invalidInput('The database has no model yet. Import one first.');
  const doubts = new DoubtTally();
  const staging = new Staging<ConsentRecord>();
  try {
    const checked = await checkConsentFile(
      input,
      present,
      await readDroppedIds(store.database.reader),
      staging,
      options,
    );
    const remaining = checked.rows - checked.invalid - checked.heldBack;
    const soFar = { ...checked, recorded: 0, repeated: 0, erased: 0, remaining };
    if (options.dryRun || (checked.invalid > 0 && !options.skipInvalid)) return soFar;

    options.onProgress?.({ ...soFar });
    const size = EVENTS_PER_COMMIT[store.database.dialect];
    for (const chunk of staging.chunks(size)) {
      if (options.signal?.aborted) break;
      const {
        recorded,
        repeated,
        erased,
        doubts: found,
      } = await store.queue.submit({
        size,
        alone: true,
        dataSubjects: [...chunk.keys()],
        run: (commit) => importChunk(commit, caller, chunk),
      });
      soFar.recorded += recorded;
      soFar.repeated += repeated;
      soFar.erased += erased;
      soFar.remaining -= recorded + repeated + erased;
      for (const doubt of found) doubts.add(doubt);
      options.onProgress?.({ ...soFar });
    }
    return soFar;
  } finally {
    staging.close();
    for (const warning of doubts.warnings(input.name)) options.onWarning?.(warning);
  }
}
