// Who is in a task. A row says so only together with its task: it may have stopped, passed the row's deadline or
// moved to another roster, each of which changes one row of "Task" however many members there are.
import type { Instant } from '../../model/time.js';
import type { ReasonCode } from '../../model/vocabulary.js';
import type { Reason } from '../../policy/reasons.js';
import { type Client, chunksOf } from '../database.js';
import type { Writing } from '../writing.js';
import { NEVER, RUNNING } from './task.js';

// The statements here spell out their values, which are all our own numbers and reason codes:
// that suits both databases, and has no limit on parameters.

/** The `leftIn` of a row that records no departure. */
export const STILL_IN = 0;
/** The `leftIn` of those who leave in the event that puts their roster in force. */
export const WITH_ROSTER = -1;

export const MEMBERS_PER_READ = 10_000;

/** All that an expiry can fail someone for, as `reasons` holds it. With none, they must be judged to know. */
export const EXPIRY_REASONS = ['', 'CONSENT_EXPIRED', 'OBJECTED', 'CONSENT_EXPIRED OBJECTED'];

/** The roster in force for the task known as `t`. */
export const ROSTER = 'COALESCE(t."roster", t."number")';
/** The roster of the row `m`, where rows are sought by subject. PostgreSQL takes a new roster for small, and would read all of it. */
export const UNINDEXED_ROSTER = 'm."task" + 0';
/** Each row `m` with its task `t`, and its roster `r` if that has a row. Staged rows have no task, so are left out. */
export const WITH_TASKS = `"TaskMember" AS m LEFT JOIN "Roster" AS r ON r."number" = m."task"
  CROSS JOIN "Task" AS t WHERE t."number" = COALESCE(r."task", m."task")`;

export interface Member extends Stay {
  task: number;
  subject: number;
  id: string;
}

/** How long someone may stay, and why no longer. */
export interface Stay {
  deadline?: Instant;
  expiresFor?: string;
}

/** Someone joins or stays, or leaves for `reasons`. */
export interface MemberChange extends Stay {
  subject: number;
  reasons?: readonly Reason[];
}

/** A task's present members, in the order of their numbers. */
export function readMembers(
  client: Client,
  task: number,
  { after = 0, most = MEMBERS_PER_READ } = {},
): Promise<Member[]> {
  const ofTask = (column: string): string =>
    `(SELECT ${column} FROM "Task" AS t WHERE t."number" = ${task} AND t."state" = '${RUNNING}')`;
  return selectMembers(
    client,
    String(task),
    `"TaskMember" AS m WHERE m."task" = ${ofTask(ROSTER)} AND ${stillIn(ofTask('t."expiry"'))} ${page(after, most)}`,
  );
}

export async function* allMembers(client: Client, task: number): AsyncIterable<Member[]> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const members: Member[] = await readMembers(client, task, { after });
    yield members;
    after = members[MEMBERS_PER_READ - 1]?.subject;
  }
}

/** The places of some data subjects in running tasks, or in one of them. */
export async function readMemberships(
  { transaction, bulk }: Writing,
  subjects: readonly number[],
  task?: number,
): Promise<Member[]> {
  const found: Member[][] = [];
  for (const chunk of chunksOf(subjects))
    found.push(
      await selectMembers(
        transaction,
        't."number"',
        `${WITH_TASKS} AND m."subject" ${bulk.among(chunk)} AND ${UNINDEXED_ROSTER} = ${ROSTER}
          AND t."state" = '${RUNNING}' AND ${stillIn('t."expiry"')} ${task ? `AND t."number" = ${task}` : ''}`,
      ),
    );
  return found.flat();
}

/** Ends a query of the rows `m` that have one roster and one `leftIn`. */
export function page(after: number, most: number): string {
  return `AND m."subject" > ${after} ORDER BY m."subject", m."deadline" ${limit(most)}`;
}

/** Shown the number, PostgreSQL may expect fewer rows than that, and sort a whole roster for every page. */
export function limit(most: number): string {
  return `LIMIT (SELECT ${most})`;
}

/** The condition that the row `m` has neither a departure nor a deadline before its task's `expiry`. */
export function stillIn(expiry: string): string {
  return `m."leftIn" = ${STILL_IN} AND (m."deadline" IS NULL OR m."deadline" >= ${expiry})`;
}

/** Changes to one roster. Those with reasons get `leftIn`. */
export interface RosterChanges {
  roster: number;
  members: readonly MemberChange[];
  leftIn: number;
}

export async function saveMembers(
  { transaction, now }: Writing,
  changes: readonly RosterChanges[],
): Promise<void> {
  const rows = changes.flatMap(({ roster, members, leftIn }) =>
    members.map(({ subject, deadline, expiresFor = '', reasons }) => {
      if (reasons) return `(${roster}, ${subject}, NULL, ${leftIn}, '${codesOf(reasons).join(' ')}')`;
      // A deadline that has passed already would read as applied. They are judged again in a moment instead.
      const isForeseen = (deadline ?? 0) > now && EXPIRY_REASONS.includes(expiresFor);
      const until = deadline === undefined ? 'NULL' : Math.max(deadline, now + 1);
      return `(${roster}, ${subject}, ${until}, ${STILL_IN}, '${isForeseen ? expiresFor : ''}')`;
    }),
  );
  for (const chunk of chunksOf(rows))
    await transaction.$executeRawUnsafe(`
      INSERT INTO "TaskMember" ("task", "subject", "deadline", "leftIn", "reasons") VALUES ${chunk}
      ON CONFLICT ("subject", "task") DO UPDATE
      SET "deadline" = excluded."deadline", "leftIn" = excluded."leftIn", "reasons" = excluded."reasons"`);
}

/** The first deadline that `saveMembers` stores for them. */
export function firstDeadline(members: readonly Stay[], now: Instant): Instant {
  return Math.max(
    now + 1,
    members.reduce((first, { deadline = NEVER }) => Math.min(first, deadline), NEVER),
  );
}

export function codesOf(reasons: readonly Reason[]): ReasonCode[] {
  return reasons.map(({ code }) => code);
}

/** `from` names the rows `m`, and `task` is the expression for their task's number. */
export async function selectMembers(client: Client, task: string, from: string): Promise<Member[]> {
  const rows = await client.$queryRawUnsafe<
    { task: bigint; subject: bigint; id: string; deadline: bigint | null; reasons: string }[]
  >(`
    SELECT ${task} AS "task", m."subject", m."deadline", m."reasons",
      (SELECT "id" FROM "DataSubject" WHERE "number" = m."subject") AS "id"
    FROM ${from}`);
  return rows.map(({ task, subject, id, deadline, reasons }) => ({
    task: Number(task),
    subject: Number(subject),
    id,
    deadline: deadline === null ? undefined : Number(deadline),
    expiresFor: deadline === null ? undefined : reasons,
  }));
}
