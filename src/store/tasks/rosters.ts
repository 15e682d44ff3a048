// A roster is a list of members that is written in parts, and counts only once `TaskBook` gives it to a task.
import type { Instant } from '../../model/time.js';
import { readReleasedAmong } from '../audiences/membership.js';
import { segmentGroups } from '../audit/segments.js';
import { chunksOf } from '../database.js';
import type { Writing } from '../writing.js';
import {
  firstDeadline,
  limit,
  type MemberChange,
  page,
  saveMembers,
  stillIn,
  UNINDEXED_ROSTER,
  WITH_ROSTER,
} from './members.js';
import { NEVER } from './task.js';

export interface Roster {
  readonly number: number;
  readonly stage: string;
  readonly lastSubject: number;
  /** None of its members has an earlier deadline. */
  expiry: Instant;
}

/** How far the clearing of a stage has come. */
export interface Cleared {
  roster: number;
  subject: number;
}

/** A few statements take as long as this many members. */
export const COST_OF_A_TASK = 25;

export class RosterBook {
  readonly #writing: Writing;

  constructor(writing: Writing) {
    this.#writing = writing;
  }

  async open(stage: string): Promise<Roster> {
    const { transaction, bulk, head } = this.#writing;
    // It may come to be the last that holds a data subject whom another roster had stored.
    const [least] = await transaction.$queryRaw<{ number: bigint | null; lastSubject: bigint | null }[]>`
      SELECT (SELECT MIN("number") FROM "Roster") AS "number",
        (SELECT MIN("lastSubject") FROM "Roster" WHERE "task" IS NULL) AS "lastSubject"`;
    const number = Math.min(0, Number(least?.number ?? 0)) - 1;
    const row = { number, stage, lastSubject: Number(least?.lastSubject ?? head.lastSubject) };
    await bulk.insert(transaction, 'Roster', [row]);
    return { ...row, expiry: NEVER };
  }

  save(roster: Roster, members: readonly MemberChange[]): Promise<void> {
    roster.expiry = Math.min(roster.expiry, firstDeadline(members, this.#writing.now));
    return saveMembers(this.#writing, [{ roster: roster.number, members, leftIn: WITH_ROSTER }]);
  }

  /** Takes people off a roster that does not count yet, and forgets those who were stored for nothing else. */
  async remove(roster: Pick<Roster, 'number' | 'lastSubject'>, subjects: readonly number[]): Promise<void> {
    for (const chunk of chunksOf(subjects)) {
      await this.#delete(roster.number, chunk);
      await this.#dropUnused(chunk.filter((subject) => subject > roster.lastSubject));
    }
  }

  /** Deletes some of the rows that a stage has left and that count for nothing. Gives undefined after the last. */
  async clear(stage: string, from: Cleared, most: number): Promise<Cleared | undefined> {
    const { transaction, bulk } = this.#writing;
    for (let left = most; left > 0; ) {
      const roster = await transaction.roster.findFirst({ where: { stage } });
      if (!roster) return undefined;
      const { number, task, expiry } = roster;
      const query =
        task === null
          ? `SELECT "subject" FROM "TaskMember" WHERE "task" = ${number} ORDER BY "leftIn", "subject" ${limit(left)}`
          : `SELECT "subject" FROM "TaskMember" AS m WHERE "task" = ${number} AND ${stillIn(String(expiry))}
              ${page(from.roster === number ? from.subject : 0, left)}`;
      const subjects = await bulk.withoutSorting(transaction, () => this.#numbers(query));
      if (task === null) await this.remove(roster, subjects);
      else if (subjects.length > 0) await this.#delete(number, subjects);
      if (subjects.length === left) return { roster: number, subject: subjects.at(-1) ?? 0 };
      if (task === null) await transaction.roster.deleteMany({ where: { number } });
      else await transaction.roster.updateMany({ where: { number }, data: { stage: null } });
      left -= subjects.length + COST_OF_A_TASK;
    }
    return from;
  }

  async #delete(roster: number, subjects: readonly number[]): Promise<void> {
    const { transaction, bulk } = this.#writing;
    await transaction.$executeRawUnsafe(
      `DELETE FROM "TaskMember" AS m WHERE ${UNINDEXED_ROSTER} = ${roster} AND m."subject" ${bulk.among(subjects)}`,
    );
  }

  /** These are all the places that hold a data subject's number. */
  async #dropUnused(subjects: readonly number[]): Promise<void> {
    if (subjects.length === 0) return;
    const { transaction, bulk, head } = this.#writing;
    const [first, last] = [Math.min(...subjects), Math.max(...subjects)];
    const used = new Set(await readReleasedAmong(transaction, subjects));
    for (const rows of [
      `"ConsentEvent" WHERE "subject" ${bulk.among(subjects)}`,
      `"TaskMember" WHERE "subject" ${bulk.among(subjects)}`,
      ...segmentGroups([0, head.auditSize]).map(
        (segments) =>
          `"AuditEntry" WHERE "segment" IN (${segments}) AND "subject" BETWEEN ${first} AND ${last}`,
      ),
    ])
      for (const subject of await this.#numbers(`SELECT DISTINCT "subject" FROM ${rows}`)) used.add(subject);
    const unused = subjects.filter((subject) => !used.has(subject));
    await bulk.delete(transaction, 'DataSubject', 'number', unused);
    if (unused.length > 0) head.subjectsDropped++;
  }

  async #numbers(query: string): Promise<number[]> {
    const rows = await this.#writing.transaction.$queryRawUnsafe<{ subject: bigint }[]>(query);
    return rows.map(({ subject }) => Number(subject));
  }
}
