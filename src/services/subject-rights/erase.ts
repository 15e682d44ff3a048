import { accepted, type Outcome, refused } from '../../model/problem.js';
import { isUsableId } from '../../policy/request.js';
import { eraseSubject } from '../../store/consent/erase.js';
import { emptyWriteAheadLog, rebuildIdIndex } from '../../store/sqlite/scrub.js';
import { type Caller, requireScope } from '../caller.js';
import type { Repository } from '../repository.js';

export interface ErasureReceipt {
  /** Undefined if the id was not held. */
  auditIndex: number | undefined;
  warnings: string[];
}

const STILL_IN_FILES =
  'The rows are deleted, but another process kept the database busy, so its files may still hold the id. Erase again to clear them.';

export async function eraseDataSubject(
  { store }: Repository,
  caller: Caller,
  id: string,
): Promise<Outcome<ErasureReceipt>> {
  requireScope(caller, 'CONSENT');
  if (!isUsableId(id))
    return refused({
      code: 'INVALID',
      path: ['dataSubject'],
      message: 'The data subject needs an id of 1 to 500 characters.',
    });
  const { dialect, location } = store.database;
  const auditIndex = await store.queue.submit({
    size: 1,
    alone: true,
    async run(commit) {
      const index = await eraseSubject(commit, store.keys, caller, id);
      if (index !== undefined && dialect === 'sqlite') await rebuildIdIndex(commit);
      return index;
    },
  });
  // Also when nothing was held: an earlier erasure may have stopped before this step.
  const cleared = dialect !== 'sqlite' || (await emptyWriteAheadLog(location));
  return accepted({ auditIndex, warnings: cleared ? [] : [STILL_IN_FILES] });
}
