// The way in to storage: reads come from the present, and writes are jobs in the commit queue.
import { randomUUID } from 'node:crypto';
import { DEFAULT_LIMITS } from '../model/limits.js';
import type { Kind } from '../model/model.js';
import type { Instant } from '../model/time.js';
import type { Outcomes } from './audit/appender.js';
import type { CommitHooks } from './commit.js';
import { CommitQueue } from './commit-queue.js';
import { committer } from './committer.js';
import type { ConsentSource } from './consent/subjects.js';
import type { Database, OpenOptions } from './database.js';
import { messageOf } from './failures.js';
import { ensureHead, type Head, lockHead, RULES_VERSION, sharedHeadReader } from './head.js';
import { type Keys, openKeys } from './keys.js';
import type { Snapshot } from './model/snapshots.js';
import { readNewest, Snapshots } from './model/snapshots.js';
import { openDatabase } from './open-database.js';
import { Parts, type PartWriter } from './parts.js';
import { Staging } from './staging.js';
import { TIDIERS } from './tidiers.js';

export interface StoreOptions extends OpenOptions {
  url: string;
  keyFile?: string;
  queueCapacity: number;
  hooks: CommitHooks;
  warn(message: string): void;
  clock?: () => Instant;
  /** How many items each part of a large write has. Left out, it follows from how long they take. */
  partSize?: number;
  /** In rows: a revision, a proposal, a task or a step of the feed that has more is written in parts. */
  mostInOneCommit?: number;
  /** The only kinds to load, for a store that never changes the model. To read any other is an error. */
  kinds?: readonly Kind[];
}

/** The repository as of a moment after it was asked for. */
export interface Present {
  head: Head;
  snapshot: Snapshot;
  /** Never before the last commit, so that a slow clock cannot hide a withdrawal. */
  now: Instant;
}

export interface Store {
  database: Database;
  keys: Keys;
  /** The only way to write. */
  queue: CommitQueue;
  /** A large write, as a run of short commits. */
  inParts<Position>(start: Position, write: PartWriter<Position>): Promise<void>;
  /** The same for one that nobody may see until it is whole. */
  staging: Staging;
  /** Of the decisions that this process has committed. */
  outcomes: Outcomes;
  /** For reading consent outside a commit. */
  consent: ConsentSource;
  present(): Promise<Present>;
  /** A revision that has been committed. */
  snapshotAt(revision: number): Promise<Snapshot>;
  /** The same repository, with a queue of its own on another clock. Commits still never go back in time. */
  onClock(clock: () => Instant): Store;
  close(): Promise<void>;
}

export async function openStore(options: StoreOptions): Promise<Store> {
  const database = await openDatabase(options.url, options);
  try {
    return await storeOn(database, options);
  } catch (error) {
    await database.close();
    throw error;
  }
}

async function storeOn(database: Database, options: StoreOptions): Promise<Store> {
  const { reader, bulk } = database;
  const keys = await database.write(async (transaction) => {
    await ensureHead(transaction, randomUUID());
    const head = await lockHead(transaction);
    // An empty repository has nothing to upgrade.
    if (head.auditSize === 0) await transaction.head.updateMany({ data: { rulesVersion: RULES_VERSION } });
    return openKeys(database, transaction, head, options);
  });
  const snapshots = new Snapshots(
    await database.readTogether((client) => readNewest({ client, bulk }, options.kinds)),
    bulk,
    options.kinds,
  );
  const currentHead = sharedHeadReader(bulk.repeated(reader));

  function onClock(clock: () => Instant): Store {
    const outcomes: Outcomes = new Map([['decision', { permitted: 0, denied: 0 }]]);
    const queue = new CommitQueue(
      committer(database, snapshots, keys, clock, outcomes, options.hooks),
      options.queueCapacity,
    );
    const parts = new Parts(queue, options.partSize);
    const staging = new Staging({
      queue,
      parts,
      reader,
      clock,
      tidiers: TIDIERS,
      longestSilence: options.stallLimit ?? DEFAULT_LIMITS.stall,
      mostInOneCommit: options.mostInOneCommit,
    });
    return {
      database,
      keys,
      queue,
      inParts: (start, write) => parts.from(start, write),
      staging,
      outcomes,
      consent: { client: reader, bulk, keys },
      async present() {
        const head = await currentHead();
        return {
          head,
          snapshot: await snapshots.atLeast(reader, head.revision),
          now: Math.max(clock(), head.committedAt),
        };
      },
      snapshotAt: (revision) => snapshots.at(reader, revision),
      onClock,
      async close() {
        await staging.close();
        await queue.close();
        await database.close();
      },
    };
  }

  const store = onClock(options.clock ?? Date.now);
  // The first commit finishes an upgrade, and nothing may be read before that.
  if ((await currentHead()).rulesVersion < RULES_VERSION)
    await store.queue.submit({ size: 1, run: () => undefined });
  // Nothing that is read depends on this, so a failure need not keep the repository shut.
  if (!options.kinds)
    await store.staging
      .tidyDead()
      .catch((error) =>
        options.warn(`What an interrupted write left cannot be tidied yet: ${messageOf(error)}`),
      );
  return store;
}
