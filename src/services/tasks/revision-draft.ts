import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { questionsKey } from '../../policy/consent.js';
import { requestDeadline } from '../../policy/deadlines.js';
import { assess } from '../../policy/decision.js';
import type { AccessRequest } from '../../policy/request.js';
import type { Commit } from '../../store/commit.js';
import { chunksOf, KEYS_PER_QUERY } from '../../store/database.js';
import type { Store } from '../../store/store.js';
import type { Author } from '../../store/tasks/book.js';
import { readChangedTasks, readNumberedTasks, readRunningNumbers } from '../../store/tasks/read.js';
import { RUNNING, type Task } from '../../store/tasks/task.js';
import type { Changes } from '../audiences/marks.js';
import type { Draft } from './drafts.js';
import { MemberDraft } from './member-draft.js';
import { Review } from './review.js';

/** A change to the model at `revision`. */
export interface Revision {
  revision: number;
  before: Model;
  after: Model;
}

/** A running task, and what is known of it under the new model. */
interface Entry {
  task: Task;
  asksAnew: boolean;
  /** When the request is known to pass. Undefined if it failed when last asked. */
  passing?: { from: Instant; deadline: Instant | undefined };
  members?: MemberDraft;
}

/** Most changes leave alone what a request asks of consent, and then no member need be read. */
export function asksAnew(before: Model, after: Model, request: AccessRequest, now: Instant): boolean {
  const asked = (model: Model): string =>
    questionsKey(model, request.dataProduct, assess(model, request, now).questions);
  return asked(before) !== asked(after);
}

/** What a revision will do to all running tasks. */
export class RevisionDraft implements Draft {
  size = 0;
  needsStage = false;
  readonly #change: Revision;
  readonly #mostInMemory: number;
  /** By number, oldest first. */
  readonly #entries = new Map<number, Entry>();
  #lastTaskEvent: number;
  /** Those that the next commit works on. */
  #unfinished: MemberDraft[] = [];
  #changesInMemory = 0;

  private constructor(change: Revision, lastTaskEvent: number, mostInMemory: number) {
    this.#change = change;
    this.#lastTaskEvent = lastTaskEvent;
    this.#mostInMemory = mostInMemory;
  }

  /** Reads the tasks outside any commit, since there may be thousands. */
  static async begin(store: Store, change: Revision): Promise<RevisionDraft> {
    const { head, now } = await store.present();
    const { reader } = store.database;
    const draft = new RevisionDraft(change, head.lastTaskEvent, store.staging.mostInOneCommit);
    if (head.runningTasks === 0 || head.revision !== change.revision) return draft;
    for (const numbers of chunksOf(await readRunningNumbers(reader, head.lastTaskEvent), KEYS_PER_QUERY)) {
      for (const task of await readNumberedTasks(reader, numbers)) draft.#update(task, now);
      await nextTurn();
    }
    return draft;
  }

  async notice({ reader, head, now }: Commit, changes: Changes): Promise<number> {
    this.#unfinished = [];
    // Another revision has got in first, so this one will not be made.
    if (head.revision !== this.#change.revision) return 0;
    if (head.lastTaskEvent > this.#lastTaskEvent)
      for (const task of await readChangedTasks(reader, this.#lastTaskEvent)) this.#update(task, now);
    this.#lastTaskEvent = head.lastTaskEvent;
    let left = 0;
    for (const entry of this.#entries.values()) {
      if (entry.asksAnew && entry.task.hasSubjects && !entry.members && this.#passes(entry, now)) {
        entry.members = new MemberDraft(this.#change.after, entry.task);
        this.size += entry.members.left;
      }
      entry.members?.notice(changes, now);
      if (!entry.members?.left) continue;
      this.#unfinished.push(entry.members);
      left += entry.members.left;
    }
    return left;
  }

  async advance(commit: Commit, most: number, stage: string | undefined): Promise<void> {
    let room = most;
    for (const members of this.#unfinished) {
      const [left, held] = [members.left, members.changesInMemory];
      await members.advance(commit, room);
      this.#changesInMemory += members.changesInMemory - held;
      room -= left;
      if (members.changesInMemory > held && this.#changesInMemory > this.#mostInMemory) {
        this.needsStage = true;
        if (stage === undefined) return;
        this.#changesInMemory -= members.changesInMemory;
        members.writeTo(await commit.tasks.rosters.open(stage));
      }
      if (room <= 0) return;
    }
  }

  async complete(commit: Commit): Promise<void> {
    for (const members of this.#unfinished) await members.advance(commit, Infinity);
  }

  /** In the commit that completed it, once that has the new revision. Gives the number of tasks that it stopped. */
  async apply({ tasks, head, now }: Commit, caller: Author): Promise<number> {
    const running = head.runningTasks;
    const updates = [...this.#entries.values()].flatMap((entry) => {
      const review = new Review(this.#change.after, entry.task);
      if (!this.#passes(entry, now)) review.judge(now);
      else if (entry.members) entry.members.addTo(review, now);
      else if (entry.asksAnew) review.judge(now);
      else if (entry.passing?.deadline === entry.task.deadline) return [];
      return { ...review.update('model'), deadline: entry.passing?.deadline };
    });
    await tasks.update(caller, updates);
    return running - head.runningTasks;
  }

  #update(task: Task, now: Instant): void {
    const { before, after } = this.#change;
    const known = this.#entries.get(task.number);
    if (task.event.state !== RUNNING) {
      this.#changesInMemory -= known?.members?.changesInMemory ?? 0;
      this.#entries.delete(task.number);
    } else if (known) known.task = task;
    else {
      const entry = { task, asksAnew: asksAnew(before, after, task.request, now) };
      this.#entries.set(task.number, entry);
      this.#passes(entry, now);
    }
  }

  #passes(entry: Entry, now: Instant): boolean {
    const { from = Infinity, deadline = Infinity } = entry.passing ?? {};
    if (from <= now && now < deadline) return true;
    const [{ after }, { request }] = [this.#change, entry.task];
    const fails = assess(after, request, now).reasons.length > 0;
    entry.passing = fails ? undefined : { from: now, deadline: requestDeadline(after, request, now) };
    return !fails;
  }
}
