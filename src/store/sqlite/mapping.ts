import type Sqlite from 'better-sqlite3';
import { memoise } from '../../model/memo.js';

/** A run also lets the write-ahead log grow longer, so that another thread has time to copy it first. */
const DURING_RUN = `PRAGMA mmap_size = ${2 ** 30}; PRAGMA wal_autocheckpoint = 4000`;
const OTHERWISE = 'PRAGMA mmap_size = 0; PRAGMA wal_autocheckpoint = 1000';
/** About as many as cost, unmapped, what it costs to map the pages. */
const LOOKUPS_BEFORE_MAPPING = 4_000;

const stateOf = memoise((driver: Sqlite.Database) => ({
  version: driver.prepare('PRAGMA data_version').pluck(),
  seen: undefined as unknown,
  lookups: 0,
}));

/**
 * A data subject's consent is on pages that no cache holds, and reading those from a memory map takes less than half
 * the time. But SQLite drops the map whenever another connection commits, and making it again costs more than a few
 * look-ups gain. So the file is mapped only during a long run of look-ups with no such commit.
 */
export function mapWhileUndisturbed(driver: Sqlite.Database, lookups: number): void {
  const state = stateOf(driver);
  const wasMapped = state.lookups >= LOOKUPS_BEFORE_MAPPING;
  const version = state.version.get();
  state.lookups = (version === state.seen ? state.lookups : 0) + lookups;
  state.seen = version;
  const isMapped = state.lookups >= LOOKUPS_BEFORE_MAPPING;
  if (isMapped !== wasMapped) driver.exec(isMapped ? DURING_RUN : OTHERWISE);
}
