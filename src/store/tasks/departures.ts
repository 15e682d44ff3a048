// Who left a task, when and why. A row may say so itself; otherwise it follows from the task's events.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReasonCode } from '../../model/vocabulary.js';
import type { Client } from '../database.js';
import {
  codesOf,
  EXPIRY_REASONS,
  MEMBERS_PER_READ,
  type Member,
  page,
  ROSTER,
  STILL_IN,
  selectMembers,
  stillIn,
  WITH_ROSTER,
  WITH_TASKS,
} from './members.js';
import { readNumberedTasks } from './read.js';
import { RUNNING, type Task } from './task.js';

/** The ids of those whom the event that a task was read at took out, in the order of their numbers. */
export async function readRemoved(
  client: Client,
  { number, event, roster: present }: Task,
): Promise<string[]> {
  const { sequence } = event;
  const found: Member[][] = [];
  const read = (condition: string): Promise<Member[]> =>
    selectMembers(client, String(number), `"TaskMember" AS m WHERE ${condition}`);
  async function readInPages(condition: string): Promise<void> {
    for (let after: number | undefined = 0; after !== undefined; ) {
      // SQLite answers without ever leaving the thread, so other requests need to be let in.
      if (after > 0) await nextTurn();
      const members: Member[] = await read(`${condition} ${page(after, MEMBERS_PER_READ)}`);
      found.push(members);
      after = members[MEMBERS_PER_READ - 1]?.subject;
    }
  }

  await readInPages(`m."task" = ${present} AND m."leftIn" = ${sequence}`);
  if (found.flat().length === event.removed) return idsOf(found);
  // In this order, since a roster that is replaced in between keeps its `expiry` in a row of its own.
  const task = await client.task.findUniqueOrThrow({ where: { number } });
  const stored = await client.roster.findMany({ where: { task: number } });
  const own = stored.some((roster) => roster.number === number)
    ? []
    : [{ number, event: null, expiry: null }];
  const foreseen = EXPIRY_REASONS.map((reasons) => `'${reasons}'`);
  const previousAt = `SELECT "at" FROM "TaskEvent" WHERE "task" = ${number} AND "sequence" < ${sequence}
    ORDER BY "sequence" DESC LIMIT 1`;
  for (const roster of [...own, ...stored]) {
    const inRoster = `m."task" = ${roster.number}`;
    const expiry = roster.expiry ?? task.expiry;
    if (roster.number !== present) await readInPages(`${inRoster} AND m."leftIn" = ${sequence}`);
    if (roster.event === sequence) await readInPages(`${inRoster} AND m."leftIn" = ${WITH_ROSTER}`);
    if (event.state !== RUNNING && roster.expiry === null && roster.number === (task.roster ?? number))
      await readInPages(`${inRoster} AND ${stillIn(String(expiry))}`);
    if (event.cause !== 'time') continue;
    const expired = (deadline: string): string =>
      `${inRoster} AND ${deadline} <= ${event.at} AND ${deadline} < ${expiry} AND ${deadline} > (${previousAt})`;
    // Many are read in pages of the whole roster, kept off the index of deadlines. That is too far to go for a few.
    if (event.removed > MEMBERS_PER_READ)
      await readInPages(`${expired('m."deadline" + 0')} AND m."leftIn" = ${STILL_IN}`);
    else found.push(await read(`${expired('m."deadline"')} AND m."reasons" IN (${foreseen})`));
  }
  return idsOf(found);
}

function idsOf(pages: readonly Member[][]): string[] {
  return pages
    .flat()
    .sort((a, b) => a.subject - b.subject)
    .map(({ id }) => id);
}

interface Participation {
  task: Task;
  /** Undefined while they are still in it. */
  leftAt: number | undefined;
  reasons: ReasonCode[];
}

interface Place {
  task: bigint;
  how: 'recorded' | 'expired' | 'with task';
  own: string;
  deadline: bigint | null;
  at: bigint | null;
  reasons: string | null;
}

/** Every task that a data subject is or was in, under any of their numbers, oldest first. */
export async function readTasksOfSubject(
  client: Client,
  numbers: readonly number[],
): Promise<Participation[]> {
  if (numbers.length === 0) return [];
  const recorded = `m."leftIn" <> ${STILL_IN}`;
  const expired = 'm."deadline" < COALESCE(r."expiry", t."expiry")';
  const places = await client.$queryRawUnsafe<Place[]>(`
    SELECT p."task", p."how", p."own", p."deadline", e."at", e."reasons" FROM (
      SELECT t."number" AS "task", m."reasons" AS "own", m."deadline",
        CASE WHEN ${recorded} THEN 'recorded' WHEN ${expired} THEN 'expired' ELSE 'with task' END AS "how",
        CASE
          WHEN m."leftIn" = ${WITH_ROSTER} THEN r."event"
          WHEN ${recorded} THEN m."leftIn"
          WHEN ${expired} THEN (SELECT MIN("sequence") FROM "TaskEvent" WHERE "task" = t."number" AND "at" >= m."deadline")
          WHEN t."state" <> '${RUNNING}' THEN t."latest"
        END AS "leftIn"
      FROM ${WITH_TASKS} AND m."subject" IN (${numbers}) AND (${recorded} OR ${expired} OR m."task" = ${ROSTER})
    ) AS p LEFT JOIN "TaskEvent" AS e ON e."sequence" = p."leftIn"`);
  const byTask = new Map(places.map((place) => [Number(place.task), place]));
  return (await readNumberedTasks(client, byTask.keys())).map((task) => {
    const place = byTask.get(task.number);
    return place?.at == null
      ? { task, leftAt: undefined, reasons: [] }
      : { task, leftAt: Number(place.at), reasons: reasonsOf(place) };
  });
}

function reasonsOf({ how, own, deadline, at, reasons }: Place): ReasonCode[] {
  const theirs = own.split(' ').filter(Boolean) as ReasonCode[];
  const ofEvent = codesOf(JSON.parse(reasons ?? '[]'));
  if (how === 'with task') return ofEvent;
  if (how === 'recorded' || Number(deadline) !== Number(at)) return theirs;
  // The request itself may have failed at that very instant.
  return ofEvent.filter((code) => theirs.includes(code) || !EXPIRY_REASONS.includes(code));
}
