import { AuditAppender, addOutcomes, type Outcomes } from './audit/appender.js';
import type { Frontier } from './audit/merkle.js';
import { readFrontier } from './audit/tree.js';
import { type Commit, type CommitHooks, commitOn, type Job } from './commit.js';
import { indexSpellings } from './consent/subjects.js';
import type { Database, Transaction } from './database.js';
import { JobFailure } from './failures.js';
import { lockHead, RULES_VERSION, writeHead } from './head.js';
import type { Keys } from './keys.js';
import type { Snapshots } from './model/snapshots.js';
import { rewriteImported } from './model/write-tables.js';
import type { Writing } from './writing.js';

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
  hooks: CommitHooks,
): (jobs: Job<unknown>[]) => Promise<unknown[]> {
  const { bulk } = database;
  let lastCommitted: { frontier: Frontier; at: number } | undefined;

  /** Or gives the revision to catch up with first, which must not be done under the lock. */
  async function begin(transaction: Transaction): Promise<[Writing, Commit] | number> {
    const head = await lockHead(bulk.repeated(transaction));
    const snapshot = await snapshots.ifNear(transaction, head.revision);
    if (!snapshot) return head.revision;
    if (snapshot.revision !== head.revision || head.publicKey !== keys.publicKey) {
      throw new Error('The database was replaced, or given another key, while this process ran. Restart it.');
    }
    const frontier =
      lastCommitted?.frontier.size === head.auditSize && lastCommitted.at === head.committedAt
        ? lastCommitted.frontier
        : await readFrontier(transaction, head.auditSize);
    const now = Math.max(clock(), head.committedAt);
    const writing = { transaction, bulk, keys, head, now };
    return [writing, commitOn(writing, snapshot, new AuditAppender(frontier, now))];
  }

  async function apply(writing: Writing, commit: Commit, jobs: Job<unknown>[]): Promise<unknown[]> {
    const { transaction, head, now } = writing;
    const { consent, audit } = commit;
    const isUpgrade = head.rulesVersion < RULES_VERSION;
    if (isUpgrade) await indexSpellings(writing);
    if (isUpgrade) await rewriteImported(writing, commit.snapshot.model);
    await hooks.beforeJobs(commit);
    if (isUpgrade) await hooks.afterUpgrade(commit);
    const dataSubjects = jobs.flatMap((job) => job.dataSubjects ?? []);
    // An import must get by with the same memory however long it is.
    if (!jobs[0]?.alone) database.expectLookups?.(dataSubjects.length);
    await consent.load(dataSubjects);
    const results: unknown[] = [];
    for (const job of jobs) results.push(await job.run(commit));
    await consent.flush();
    await bulk.insert(transaction, 'AuditEntry', audit.rows);
    await writeHead(bulk.repeated(transaction), {
      ...head,
      auditSize: audit.frontier.size,
      committedAt: now,
      rulesVersion: Math.max(head.rulesVersion, RULES_VERSION),
    });
    return results;
  }

  return async function commitAll(jobs): Promise<unknown[]> {
    const outcome = await database.write(async (transaction) => {
      const beginning = await begin(transaction);
      if (typeof beginning === 'number') return beginning;
      const [writing, begun] = beginning;
      try {
        return { commit: begun, results: await apply(writing, begun, jobs) };
      } catch (cause) {
        throw new JobFailure('A job failed.', { cause });
      }
    });
    if (typeof outcome === 'number') {
      await snapshots.atLeast(database.reader, outcome);
      return commitAll(jobs);
    }
    const { commit, results } = outcome;
    lastCommitted = { frontier: commit.audit.frontier, at: commit.now };
    snapshots.offer(commit.snapshot);
    for (const [kind, tally] of commit.audit.outcomes) addOutcomes(outcomes, kind, tally);
    return results;
  };
}
