import { readHead } from '../store/head.js';
import { keepDoing } from './background.js';
import type { Repository } from './repository.js';

const LOOK_EVERY = 100;
/** Fewer change the same pages again and again, which are better copied once. */
const LEAST_ENTRIES = 1_500;

/**
 * While the audit log grows fast, copies SQLite's write-ahead log into its file, which the thread that decides would
 * otherwise stop to do. Goes on until the function that it returns is called.
 */
export function keepCheckpointing(
  { store }: Repository,
  report: (error: unknown) => void,
): () => Promise<void> {
  const { checkpoint } = store.database;
  if (!checkpoint) return async () => undefined;
  let last = Infinity;
  const look = async (): Promise<void> => {
    const { auditSize } = await readHead(store.database.bulk.repeated(store.database.reader));
    if (auditSize - last >= LEAST_ENTRIES) checkpoint();
    last = auditSize;
  };
  return keepDoing(look, LOOK_EVERY, report);
}
