import { groupBy } from '../../model/graph.js';
import type { Instant } from '../../model/time.js';
import type { Writing } from '../writing.js';
import { EXPIRY_REASONS, type Member, ROSTER, readMemberships, selectMembers } from './members.js';
import { NEVER, RUNNING } from './task.js';

/** The members of one task whose deadline has passed, but for those whom the task's own deadline takes out sooner. */
export interface Expiring {
  count: number;
  /** Earliest first: the first and the last to expire for each reason, and all whose reason is not known. */
  examples: Member[];
  /** The first deadline that has not passed. */
  next: Instant;
}

interface Group {
  task: bigint;
  reasons: string;
  count: bigint;
  first: bigint | null;
  last: bigint | null;
  next: bigint | null;
}

/** By task. They are counted in an index, and only a few are read. */
export async function readExpiring(writing: Writing): Promise<Map<number, Expiring>> {
  const { transaction: client, now } = writing;
  const due = `t."state" = '${RUNNING}' AND t."expiry" <= ${now}`;
  const passed = `m."deadline" BETWEEN t."expiry" AND CASE WHEN t."deadline" < ${now} THEN t."deadline" ELSE ${now} END`;
  const inGroup = `FROM "TaskMember" AS m WHERE m."task" = ${ROSTER} AND m."reasons" = g."column1"`;
  const groups = await client.$queryRawUnsafe<Group[]>(`
    SELECT t."number" AS "task", g."column1" AS "reasons",
      (SELECT COUNT(*) ${inGroup} AND ${passed}) AS "count",
      (SELECT m."subject" ${inGroup} AND ${passed} ORDER BY m."deadline" LIMIT 1) AS "first",
      (SELECT m."subject" ${inGroup} AND ${passed} ORDER BY m."deadline" DESC LIMIT 1) AS "last",
      (SELECT MIN(m."deadline") ${inGroup} AND m."deadline" > ${now}) AS "next"
    FROM "Task" AS t CROSS JOIN (VALUES ${EXPIRY_REASONS.map((reasons) => `('${reasons}')`)}) AS g
    WHERE ${due} AND (SELECT MIN(m."deadline") ${inGroup} AND m."deadline" >= t."expiry") IS NOT NULL`);

  const passing = groups.filter(({ count }) => count > 0);
  const ends = passing.flatMap(({ task, reasons, first, last }) =>
    reasons === '' ? [] : [first, last].map((subject) => [Number(task), Number(subject)] as const),
  );
  const wanted = new Set(ends.map(String));
  const foreseen = await readMemberships(writing, [...new Set(ends.map(([, subject]) => subject))]);
  const unforeseen = passing.some(({ reasons }) => reasons === '')
    ? await selectMembers(
        client,
        't."number"',
        `"Task" AS t CROSS JOIN "TaskMember" AS m
          WHERE ${due} AND m."task" = ${ROSTER} AND m."reasons" = '' AND ${passed}`,
      )
    : [];
  const examples = groupBy(
    foreseen
      .filter(({ task, subject }) => wanted.has(`${task},${subject}`))
      .concat(unforeseen)
      .sort((a, b) => (a.deadline ?? 0) - (b.deadline ?? 0)),
    ({ task }) => [task],
  );

  const found = new Map<number, Expiring>();
  for (const group of groups) {
    const task = Number(group.task);
    const { count = 0, next = NEVER } = found.get(task) ?? {};
    found.set(task, {
      count: count + Number(group.count),
      examples: examples.get(task) ?? [],
      next: Math.min(next, Number(group.next ?? NEVER)),
    });
  }
  return found;
}
