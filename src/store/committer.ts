import { AuditAppender } from './audit/appender.js';
import type { Frontier } from './audit/merkle.js';
import { addOutcomes, type Outcomes } from './audit/outcomes.js';
import { readFrontier } from './audit/tree.js';
import type { Commit, Job } from './commit.js';
import { ConsentBook } from './consent/book.js';
import type { Client, Database } from './database.js';
import { JobFailure } from './failures.js';
import { lockHead, writeHead } from './head.js';
import type { Keys } from './keys.js';
import type { Snapshots } from './model/snapshots.js';
import { isOverdue, settleOverdue } from './tasks/overdue.js';

/**
 * Commits a batch of jobs in one transaction. Model and consent are read under the head's lock, so no
 * cache can serve a withdrawn consent; results leave only after the commit, so none is missing from the log.
 */
export function committer(
  database: Database,
  snapshots: Snapshots,
  keys: Keys,
  clock: () => number,
  outcomes: Outcomes,
): (jobs: Job<unknown>[]) => Promise<unknown[]> {
  const { bulk } = database;
  let lastCommitted: { frontier: Frontier; at: number } | undefined;

  async function begin(transaction: Client): Promise<Commit> {
    const head = await lockHead(bulk.repeated(transaction));
    const snapshot = await snapshots.atLeast(transaction, head.revision);
    if (snapshot.revision !== head.revision || head.publicKey !== keys.publicKey) {
      throw new Error('The database was replaced, or given another key, while this process ran. Restart it.');
    }
    const frontier =
      lastCommitted?.frontier.size === head.auditSize && lastCommitted.at === head.committedAt
        ? lastCommitted.frontier
        : await readFrontier(transaction, head.auditSize);
    const now = Math.max(clock(), head.committedAt);
    const consent = new ConsentBook({ client: transaction, bulk, keys }, head, now);
    return { transaction, bulk, now, head, snapshot, consent, audit: new AuditAppender(frontier, now) };
  }

  async function apply(commit: Commit, jobs: Job<unknown>[]): Promise<unknown[]> {
    const { transaction, head, consent, audit, now } = commit;
    // First, or a late grant or model change could keep someone in a task that they had already left.
    if (isOverdue(head, now)) await settleOverdue(commit);
    await consent.load(jobs.flatMap((job) => job.dataSubjects ?? []));
    const results: unknown[] = [];
    for (const job of jobs) results.push(await job.run(commit));
    await consent.flush();
    await bulk.insert(transaction, 'AuditEntry', audit.rows);
    await writeHead(bulk.repeated(transaction), {
      ...head,
      auditSize: audit.frontier.size,
      committedAt: now,
    });
    return results;
  }

  return async (jobs) => {
    const { commit, results } = await database.write(async (transaction) => {
      const begun = await begin(transaction);
      try {
        return { commit: begun, results: await apply(begun, jobs) };
      } catch (cause) {
        throw new JobFailure('A job failed.', { cause });
      }
    });
    lastCommitted = { frontier: commit.audit.frontier, at: commit.now };
    snapshots.offer(commit.snapshot);
    for (const [kind, tally] of commit.audit.outcomes) addOutcomes(outcomes, kind, tally);
    return results;
  };
}
