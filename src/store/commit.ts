import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import type { AuditAppender } from './audit/appender.js';
import type { ConsentBook } from './consent/book.js';
import type { BulkSql, Client } from './database.js';
import type { Head } from './head.js';

/** One revision of the model. Revision 0 is the empty model. */
export interface Snapshot {
  revision: number;
  model: Model;
}

/** What the jobs of one transaction work with, under the head's lock. */
export interface Commit {
  transaction: Client;
  bulk: BulkSql;
  /** Never earlier than any earlier commit's. */
  now: Instant;
  /** Written back at the end. */
  head: Head;
  snapshot: Snapshot;
  consent: ConsentBook;
  audit: AuditAppender;
}

export interface Job<Result> {
  /** Roughly how many rows it writes, which bounds a batch and the queue. */
  size: number;
  /** Runs in a transaction of its own. */
  alone?: boolean;
  /** Whose consent it needs. All of a batch's are read in one query. */
  dataSubjects?: readonly string[];
  /** May run twice, if a neighbour fails, so it must change nothing outside the commit. */
  run(commit: Commit): Result | Promise<Result>;
}
