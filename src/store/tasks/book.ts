import { formatInstant, type Instant } from '../../model/time.js';
import { type AuditAppender, type AuditRecord, searchable } from '../audit/appender.js';
import type { Subject } from '../consent/subjects.js';
import { chunksOf, KEYS_PER_QUERY } from '../database.js';
import type { Writing } from '../writing.js';
import { type Expiring, readExpiring } from './expiring.js';
import {
  firstDeadline,
  type Member,
  type MemberChange,
  readMembers,
  readMemberships,
  saveMembers,
} from './members.js';
import { type Roster, RosterBook } from './rosters.js';
import { NEVER, RUNNING, type Task, type TaskEvent } from './task.js';

export type Author = AuditRecord['caller'];
export type TaskChange = Omit<TaskEvent, 'sequence' | 'modelRevision' | 'auditIndex'>;
/** What a change adds to its audit entry. */
type Logged = Pick<AuditRecord, 'caller' | 'subject' | 'permitted' | 'details'>;

/** What has been decided about a running task. */
export interface TaskUpdate {
  task: Task;
  /** Left out where only deadlines move. If it stops the task, those who were still in it leave too. */
  change?: TaskChange;
  members?: readonly MemberChange[];
  /** The number of the one whom the change's audit entry is about. */
  leaver?: number;
  /** The task's own from now on. */
  deadline: Instant | undefined;
  /** Those with an earlier deadline leave in this change. */
  expiry?: Instant;
  /** Its members from now on, with those who leave in this change. */
  roster?: Roster;
}

/** Writes what the services have decided about tasks, each change with its event and its audit entry. */
export class TaskBook {
  readonly rosters: RosterBook;
  readonly #writing: Writing;
  readonly #audit: AuditAppender;

  constructor(writing: Writing, audit: AuditAppender) {
    this.rosters = new RosterBook(writing);
    this.#writing = writing;
    this.#audit = audit;
  }

  readMembers(task: number, slice: { after?: number; most: number }): Promise<Member[]> {
    const { transaction, bulk } = this.#writing;
    return bulk.withoutSorting(transaction, () => readMembers(transaction, task, slice));
  }

  readMemberships(subjects: readonly number[], task?: number): Promise<Member[]> {
    return readMemberships(this.#writing, subjects, task);
  }

  readExpiring(): Promise<Map<number, Expiring>> {
    return readExpiring(this.#writing);
  }

  async insert(
    started: Omit<Task, 'number' | 'roster' | 'event'>,
    change: TaskChange,
    members: readonly MemberChange[] | Roster,
    logged: Logged,
  ): Promise<Task> {
    const { transaction, bulk, head, now } = this.#writing;
    const number = head.lastTaskEvent + 1;
    const isStaged = 'stage' in members;
    const expiry = isStaged ? members.expiry : firstDeadline(members, now);
    const row = { number, ...started, roster: isStaged ? members.number : number };
    const { request } = row;
    await bulk.insert(transaction, 'Task', [
      {
        ...row,
        request: JSON.stringify(request),
        actor: searchable(request.actor),
        dataProduct: searchable(request.dataProduct),
        purpose: searchable(request.purpose),
        state: change.state,
        latest: number,
        expiry,
      },
    ]);
    if (change.state === RUNNING) head.runningTasks++;
    head.nextDeadline = Math.min(head.nextDeadline, row.deadline ?? NEVER, expiry);
    const task = { ...row, event: this.#logEvent(row, change, logged) };
    await this.#insertEvents([task]);
    if (isStaged) await this.#putInForce([task]);
    else await saveMembers(this.#writing, [{ roster: number, members, leftIn: number }]);
    return task;
  }

  /** Applies updates to different tasks, in order and in a few statements. Gives the tasks as they leave them. */
  async update(caller: Author, updates: readonly TaskUpdate[]): Promise<Task[]> {
    const { head, now } = this.#writing;
    const leavers = await this.#readSubjects(updates.flatMap(({ leaver }) => leaver ?? []));
    const rows: string[] = [];
    const applied = updates.map((update) => {
      const { task, change, members = [], leaver = 0, roster, expiry = roster?.expiry } = update;
      const logged = { caller, subject: leavers.get(leaver), details: {} };
      const event = change ? this.#logEvent(task, change, logged) : task.event;
      const runs = event.state === RUNNING;
      const deadline = runs ? update.deadline : undefined;
      const first = firstDeadline(members, now);
      const after = { ...task, event, deadline, roster: roster?.number ?? task.roster };
      if (runs) head.nextDeadline = Math.min(head.nextDeadline, deadline ?? NEVER, expiry ?? NEVER, first);
      else head.runningTasks--;
      if (change || deadline !== task.deadline || expiry !== undefined || first < NEVER)
        rows.push(
          `(${task.number}, '${event.state}', ${event.sequence}, ${after.roster}, ${deadline ?? 'NULL'}, ${expiry ?? 'NULL'}, ${first})`,
        );
      return { ...update, members, after };
    });
    await this.#insertEvents(applied.flatMap(({ change, after }) => (change ? after : [])));
    await saveMembers(
      this.#writing,
      applied.map(({ members, after }) => ({ roster: after.roster, members, leftIn: after.event.sequence })),
    );
    await this.#retire(updates);
    await this.#putInForce(applied.flatMap(({ roster, after }) => (roster ? after : [])));
    await this.#updateRows(rows);
    return applied.map(({ after }) => after);
  }

  /** Once the deadlines that have passed are applied. */
  async findNextDeadline(): Promise<void> {
    const { transaction, head } = this.#writing;
    const earliest = await transaction.$queryRawUnsafe<{ deadline: bigint | null }[]>(`
      SELECT MIN("deadline") AS "deadline" FROM "Task"
      UNION ALL SELECT MIN("expiry") FROM "Task" WHERE "state" = '${RUNNING}'`);
    head.nextDeadline = Math.min(...earliest.map(({ deadline }) => Number(deadline ?? NEVER)));
  }

  /** Takes data subjects out of the record of all tasks, and off the rosters that are being written. */
  async forget(subjects: number[]): Promise<void> {
    await this.#writing.transaction.taskMember.deleteMany({ where: { subject: { in: subjects } } });
  }

  async #readSubjects(numbers: readonly number[]): Promise<Map<number, Subject>> {
    const found = new Map<number, Subject>();
    for (const chunk of chunksOf([...new Set(numbers)], KEYS_PER_QUERY)) {
      const where = { number: { in: [...chunk] } };
      for (const row of await this.#writing.transaction.dataSubject.findMany({ where }))
        found.set(row.number, row);
    }
    return found;
  }

  /** Each row has the task's number, state, latest event, roster, deadline, any new expiry, and a bound on that. */
  async #updateRows(rows: readonly string[]): Promise<void> {
    const expiry = 'COALESCE(CAST(v."column6" AS BIGINT), "expiry")';
    for (const chunk of chunksOf(rows))
      await this.#writing.transaction.$executeRawUnsafe(`
        UPDATE "Task" SET "state" = v."column2", "latest" = v."column3", "roster" = v."column4",
          "deadline" = CAST(v."column5" AS BIGINT),
          "expiry" = CASE WHEN v."column7" < ${expiry} THEN v."column7" ELSE ${expiry} END
        FROM (VALUES ${chunk}) AS v WHERE "number" = v."column1"`);
  }

  /** A roster that is replaced keeps those who had left, and the stage of the new one clears it of the others. */
  async #retire(updates: readonly TaskUpdate[]): Promise<void> {
    const rows = updates.flatMap(({ task, roster }) =>
      roster ? `(${task.roster}, ${task.number}, '${roster.stage}')` : [],
    );
    for (const chunk of chunksOf(rows))
      await this.#writing.transaction.$executeRawUnsafe(`
        INSERT INTO "Roster" ("number", "task", "stage", "expiry")
        SELECT v."column1", v."column2", v."column3", t."expiry"
        FROM (VALUES ${chunk}) AS v CROSS JOIN "Task" AS t WHERE t."number" = v."column2"
        ON CONFLICT ("number") DO UPDATE SET "stage" = excluded."stage", "expiry" = excluded."expiry"`);
  }

  async #putInForce(tasks: readonly Task[]): Promise<void> {
    const rows = tasks.map(({ roster, number, event }) => `(${roster}, ${number}, ${event.sequence})`);
    for (const chunk of chunksOf(rows))
      await this.#writing.transaction.$executeRawUnsafe(`
        UPDATE "Roster" SET "task" = v."column2", "event" = v."column3", "stage" = NULL
        FROM (VALUES ${chunk}) AS v WHERE "number" = v."column1"`);
  }

  #insertEvents(tasks: readonly Task[]): Promise<void> {
    const { transaction, bulk } = this.#writing;
    const rows = tasks.map(({ number, event }) => ({
      ...event,
      task: number,
      transitions: event.transitions.join(' '),
      reasons: JSON.stringify(event.reasons),
    }));
    return bulk.insert(transaction, 'TaskEvent', rows);
  }

  #logEvent({ id, request }: Omit<Task, 'event'>, change: TaskChange, logged: Logged): TaskEvent {
    const { head } = this.#writing;
    const { at, cause, transitions, state, members, removed, reasons } = change;
    const { actor, dataProduct, purpose } = request;
    const modelRevision = head.revision;
    const details = {
      task: id,
      cause,
      effectiveAt: formatInstant(at),
      transitions,
      state,
      dataSubjectCount: members,
      removedCount: removed,
      reasons,
    };
    const auditIndex = this.#audit.append({
      kind: 'task',
      actor,
      dataProduct,
      purpose,
      ...logged,
      details: { ...details, modelRevision, ...logged.details },
    });
    return { ...change, sequence: ++head.lastTaskEvent, modelRevision, auditIndex };
  }
}
