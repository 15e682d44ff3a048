import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { requestDeadline } from '../../policy/deadlines.js';
import type { Commit } from '../../store/commit.js';
import { type ConsentSource, readConsent } from '../../store/consent/subjects.js';
import type { Client } from '../../store/database.js';
import type { Store } from '../../store/store.js';
import type { Author } from '../../store/tasks/book.js';
import { allMembers } from '../../store/tasks/members.js';
import { readTasks } from '../../store/tasks/read.js';
import { RUNNING, type Task } from '../../store/tasks/task.js';
import { withDraft } from './drafts.js';
import { type ConsentReader, consentOfMembers, Review } from './review.js';
import { asksAnew, type Revision, RevisionDraft } from './revision-draft.js';

interface ModelChange {
  /** Undefined where fpcm itself has changed, so that nothing is known to be as it was. */
  before: Model | undefined;
  after: Model;
  now: Instant;
}

/** The commit that makes a revision, unless another has got in first. */
interface Revising<Result> {
  /** Comes shortly before it, and may come several times. */
  prepare(): Promise<unknown>;
  /** `reviewTasks` is to be called once the commit has the new revision. It gives how many tasks that stopped. */
  run(commit: Commit, reviewTasks: (caller: Author) => Promise<number>): Promise<Result>;
}

/** Commits a revision alone, once the members of running tasks have been judged under it in short commits. */
export function commitReviewingTasks<Result>(
  store: Store,
  change: Revision,
  { prepare, run }: Revising<Result>,
): Promise<Result> {
  return withDraft(store, () => RevisionDraft.begin(store, change), {
    prepare,
    run: (commit, draft) => run(commit, (caller) => draft.apply(commit, caller)),
  });
}

/** In one commit however many members there are, since nothing may be answered before it. */
export async function reviewTasksAfterUpgrade({
  reader,
  head,
  consent,
  tasks,
  snapshot,
  now,
}: Commit): Promise<void> {
  const change = { before: undefined, after: snapshot.model, now };
  for (const task of head.runningTasks === 0 ? [] : await readTasks(reader, { state: RUNNING })) {
    const review = await reviewUnder(change, task, reader, (ids) => consent.readWithoutKeeping(ids));
    const deadline = review.stopped ? undefined : requestDeadline(snapshot.model, task.request, now);
    await tasks.update({ id: 'upgrade', name: 'upgrade' }, [{ ...review.update('upgrade'), deadline }]);
  }
}

/** How many running tasks a change would stop. Changes nothing. */
export async function countTasksStopped(source: ConsentSource, change: ModelChange): Promise<number> {
  // SQLite answers without ever leaving the thread, so other requests need to be let in.
  const read: ConsentReader = (ids) => nextTurn().then(() => readConsent(source, ids));
  let stopped = 0;
  for (const task of await readTasks(source.client, { state: RUNNING }))
    if ((await reviewUnder(change, task, source.client, read)).stopped) stopped++;
  return stopped;
}

async function reviewUnder(
  { before, after, now }: ModelChange,
  task: Task,
  client: Client,
  read: ConsentReader,
): Promise<Review> {
  const review = new Review(after, task);
  review.judge(now);
  if (review.stopped || (before && !asksAnew(before, after, task.request, now))) return review;
  for await (const members of allMembers(client, task.number))
    review.judge(now, members, await consentOfMembers(read, members));
  return review;
}
