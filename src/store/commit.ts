import type { EntityChange } from '../model/changes.js';
import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import { type Block, insertBlocks } from './audiences/membership.js';
import type { AuditAppender } from './audit/appender.js';
import { type Baseline, type Frozen, insertBaseline } from './baselines.js';
import { ConsentBook } from './consent/book.js';
import type { Client } from './database.js';
import { appendEvents, type NewEvent } from './events.js';
import { advanceFollower, type Position } from './followers.js';
import { type GapActivity, insertGapActivity } from './gap-activity.js';
import type { Head } from './head.js';
import { appendRevision, type RevisionOrigin } from './model/revisions.js';
import type { Snapshot } from './model/snapshots.js';
import { saveUseTotals, type UseTotals } from './observed-uses.js';
import { type ProposalActivity, type ProposalState, writeProposal } from './proposals.js';
import { type Stage, StageBook } from './stages.js';
import { TaskBook } from './tasks/book.js';
import { insertToken, markRevoked, type Token } from './tokens.js';
import { type WebhookProgress, writeWebhookProgress } from './webhooks.js';
import type { Writing } from './writing.js';

/** What the jobs of one transaction work with. They can read any table, but write only in the ways listed here. */
export interface Commit {
  /** Never earlier than any earlier commit's. */
  readonly now: Instant;
  readonly head: Readonly<Head>;
  readonly snapshot: Snapshot;
  /** Sees what this commit has written so far. */
  readonly reader: Client;
  readonly audit: AuditAppender;
  readonly consent: ConsentBook;
  readonly tasks: TaskBook;
  readonly stages: StageBook;
  /** Makes `model`, which `changes` lead to, the next revision. It is the `snapshot` from then on. */
  appendRevision(
    model: Model,
    changes: readonly EntityChange[],
    origin: RevisionOrigin,
    stage?: Stage,
  ): Promise<void>;
  writeProposal(
    proposal: ProposalState,
    step: Omit<ProposalActivity, 'at' | 'version'>,
    changes?: readonly EntityChange[] | Stage,
  ): Promise<void>;
  appendEvents(last: number, events: readonly NewEvent[], stage?: Stage): Promise<void>;
  insertGapActivity(activity: readonly GapActivity[]): Promise<void>;
  insertBaseline(baseline: Baseline, frozen: Frozen): Promise<void>;
  insertAudience(auditIndex: number, blocks: readonly Block[]): Promise<void>;
  saveUseTotals(totals: readonly UseTotals[]): Promise<void>;
  insertToken(token: Token, hash: string): Promise<void>;
  revokeToken(id: string): Promise<void>;
  writeWebhookProgress(name: string, progress: WebhookProgress): Promise<void>;
  /** A job that is told false writes nothing: another process has done its work. */
  advanceFollower(name: string, from: Position, to: Position): Promise<boolean>;
}

export function commitOn(writing: Writing, snapshot: Snapshot, audit: AuditAppender): Commit {
  const commit: Omit<Commit, 'snapshot'> & { snapshot: Snapshot } = {
    now: writing.now,
    head: writing.head,
    snapshot,
    reader: writing.transaction,
    audit,
    consent: new ConsentBook(writing),
    tasks: new TaskBook(writing, audit),
    stages: new StageBook(writing),
    async appendRevision(model, changes, origin, stage) {
      commit.snapshot = { revision: await appendRevision(writing, changes, origin, stage), model };
    },
    writeProposal: (proposal, step, changes) => writeProposal(writing, proposal, step, changes),
    appendEvents: (last, events, stage) => appendEvents(writing, last, events, stage),
    insertGapActivity: (activity) => insertGapActivity(writing, activity),
    insertBaseline: (baseline, frozen) => insertBaseline(writing, baseline, frozen),
    insertAudience: (auditIndex, blocks) => insertBlocks(writing, auditIndex, blocks),
    saveUseTotals: (totals) => saveUseTotals(writing, totals),
    insertToken: (token, hash) => insertToken(writing, token, hash),
    revokeToken: (id) => markRevoked(writing, id),
    writeWebhookProgress: (name, progress) => writeWebhookProgress(writing, name, progress),
    advanceFollower: (name, from, to) => advanceFollower(writing, name, from, to),
  };
  return commit;
}

/** What must happen in a commit before its jobs. The store says when, and the services what. */
export interface CommitHooks {
  beforeJobs(commit: Commit): Promise<void>;
  /** In the first commit under rules that are newer than those of the last. */
  afterUpgrade(commit: Commit): Promise<void>;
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
