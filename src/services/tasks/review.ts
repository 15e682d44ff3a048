import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { REASON_CODES } from '../../model/vocabulary.js';
import { type ConsentEvent, consentRefusal } from '../../policy/consent.js';
import { consentDeadline } from '../../policy/deadlines.js';
import { type Assessment, inCheckOrder } from '../../policy/decision.js';
import type { Reason } from '../../policy/reasons.js';
import { type ConsentLookup, reviewTask, type TaskStep } from '../../policy/task.js';
import type { SubjectConsent } from '../../store/consent/subjects.js';
import type { TaskUpdate } from '../../store/tasks/book.js';
import type { Member, MemberChange, Stay } from '../../store/tasks/members.js';
import type { Roster } from '../../store/tasks/rosters.js';
import { RUNNING, type Task, type TaskCause } from '../../store/tasks/task.js';

export type ConsentReader = (ids: readonly string[]) => Promise<SubjectConsent[]>;

const NOBODYS_CONSENT: ConsentLookup = () => {
  throw new Error('A member was judged without their consent.');
};

export async function consentOfMembers(
  read: ConsentReader,
  members: readonly Member[],
): Promise<ConsentLookup> {
  const ids = members.map(({ id }) => id);
  const logs = new Map((await read(ids)).map(({ events }, position) => [ids[position], events]));
  return (id) => logs.get(id) ?? NOBODYS_CONSENT(id);
}

/** For someone who is permitted. Why they will have to leave is worked out now, so that they need not be read then. */
export function stayOf(
  assessment: Assessment,
  subject: number,
  events: readonly ConsentEvent[],
): MemberChange {
  const deadline = consentDeadline(assessment, events);
  if (deadline === undefined) return { subject };
  const refusals: unknown[] = assessment.questions.map((question) =>
    consentRefusal(question, events, deadline),
  );
  return { subject, deadline, expiresFor: REASON_CODES.filter((code) => refusals.includes(code)).join(' ') };
}

export function isSameStay(one: Stay, other: Stay): boolean {
  return one.deadline === other.deadline && one.expiresFor === other.expiresFor;
}

/** Members who leave for the same reasons. */
interface Leavers {
  reasons: readonly Reason[];
  count: number;
  /** The number of one of them. */
  subject: number;
}

/** The first reason for each code. */
function unitedReasons(known: readonly Reason[], more: readonly Reason[]): readonly Reason[] {
  const added = more.filter(({ code }) => !known.some((reason) => reason.code === code));
  return added.length === 0 ? known : inCheckOrder([...known, ...added]);
}

/** A look at a running task, a few members at a time, that ends in at most one event. */
export class Review {
  readonly #model: Model;
  readonly #task: Task;
  #changes: MemberChange[] = [];
  #roster: Roster | undefined;
  /** The latest to leave for reasons of their own. */
  #leaver: number | undefined;
  #reasons: readonly Reason[] = [];
  #members: number;
  #last: TaskStep | undefined;

  constructor(model: Model, task: Task) {
    this.#model = model;
    this.#task = task;
    this.#members = task.event.members;
  }

  get stopped(): boolean {
    return this.#last !== undefined && this.#last.state !== RUNNING;
  }

  /** Takes out members whatever their consent. */
  drop(members: number): void {
    this.#members -= members;
  }

  /** Judges the request itself, and these members, at an instant. Does nothing once the task has stopped. */
  judge(at: Instant, members: readonly Member[] = [], consentOf = NOBODYS_CONSENT): void {
    if (this.stopped) return;
    const { request, hasSubjects } = this.#task;
    const dataSubjects = hasSubjects ? members.map(({ id }) => id) : undefined;
    const others = this.#members - members.length;
    const step = reviewTask(this.#model, request, { dataSubjects, others }, consentOf, at);
    const leaving = new Map(step.leaving.map(({ dataSubject, reasons }) => [dataSubject, reasons]));
    for (const member of members) {
      const { id, subject } = member;
      const reasons = leaving.get(id);
      const change = reasons ? { subject, reasons } : stayOf(step.assessment, subject, consentOf(id));
      if (reasons || !isSameStay(change, member)) this.#changes.push(change);
      if (reasons) this.#leave({ subject, reasons, count: 1 });
    }
    // A task whose last members have left for reasons of their own needs no other.
    if (step.assessment.reasons.length > 0 || this.#reasons.length === 0)
      this.#reasons = unitedReasons(this.#reasons, step.reasons);
    this.#last = step;
    if (this.stopped) this.#members = 0;
  }

  /** In place of `judge`, for all members at once, where a draft has judged them. */
  adopt(at: Instant, leaving: readonly Leavers[], changes: MemberChange[] | Roster): void {
    if (Array.isArray(changes)) this.#changes = changes;
    else this.#roster = changes;
    for (const leavers of leaving) this.#leave(leavers);
    this.judge(at);
  }

  /** What is to be written. */
  update(cause: TaskCause): TaskUpdate {
    const task = this.#task;
    const update = { task, members: this.#changes, roster: this.#roster, deadline: task.deadline };
    const members = this.#members;
    const removed = task.event.members - members;
    if (!this.#last || (removed === 0 && !this.stopped)) return update;
    const { transitions, state, assessment } = this.#last;
    const change = {
      at: assessment.now,
      cause,
      transitions,
      state,
      members,
      removed,
      reasons: this.#reasons,
    };
    return { ...update, change, leaver: removed === 1 ? this.#leaver : undefined };
  }

  #leave({ subject, reasons, count }: Leavers): void {
    this.#leaver = subject;
    this.#reasons = unitedReasons(this.#reasons, reasons);
    this.#members -= count;
  }
}
