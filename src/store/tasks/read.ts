import type { Instant } from '../../model/time.js';
import type { TaskState } from '../../model/vocabulary.js';
import { type Client, chunksOf, KEYS_PER_QUERY } from '../database.js';
import type { Prisma, TaskEvent as TaskEventRow, Task as TaskRow } from '../generated/sqlite/client.js';
import { RUNNING, storedTask, storedTaskEvent, type Task, type TaskEvent } from './task.js';

export interface TaskFilter {
  state?: TaskState;
  actor?: string;
  dataProduct?: string;
  purpose?: string;
}

/** Oldest first. */
export async function readTasks(
  client: Client,
  where: Prisma.TaskWhereInput,
  most?: number,
): Promise<Task[]> {
  const rows = await client.task.findMany({ where, orderBy: { number: 'asc' }, take: most });
  const tasks: Task[] = [];
  for (const chunk of chunksOf(rows, KEYS_PER_QUERY)) {
    const events = await client.taskEvent.findMany({
      where: { sequence: { in: chunk.map((row) => row.latest) } },
    });
    const latest = new Map(events.map((event) => [event.task, event]));
    for (const row of chunk) {
      const event = latest.get(row.number);
      if (!event) throw new Error(`The task ${row.id} has lost its latest event.`);
      tasks.push(storedTask(row, event));
    }
  }
  return tasks;
}

/** Oldest first. */
export async function readNumberedTasks(client: Client, numbers: Iterable<number>): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const chunk of chunksOf([...new Set(numbers)].sort((a, b) => a - b))) {
    const rows = await client.$queryRawUnsafe<(TaskRow & TaskEventRow)[]>(`
      SELECT t."number", t."id", t."request", t."hasSubjects", t."startedAt", t."startedBy", t."deadline", t."roster", e.*
      FROM "Task" AS t CROSS JOIN "TaskEvent" AS e
      WHERE t."number" IN (${chunk}) AND e."sequence" = t."latest" ORDER BY t."number"`);
    if (rows.length < chunk.length) throw new Error('A task has lost its latest event.');
    for (const row of rows) tasks.push(storedTask(row, row));
  }
  return tasks;
}

/** Of the tasks that had started by some event, oldest first. */
export async function readRunningNumbers(client: Client, upTo: number): Promise<number[]> {
  const rows = await client.$queryRaw<{ number: bigint }[]>`
    SELECT "number" FROM "Task" WHERE "state" = ${RUNNING} AND "number" <= ${upTo} ORDER BY "number"`;
  return rows.map(({ number }) => Number(number));
}

/** The running tasks whose own deadline, or that of a member, may have passed. */
export function readDueTasks(client: Client, now: Instant): Promise<Task[]> {
  return readTasksNamedBy(
    client,
    `SELECT "number" AS "task" FROM "Task" WHERE "deadline" <= ${now}
      UNION SELECT "number" FROM "Task" WHERE "state" = '${RUNNING}' AND "expiry" <= ${now}`,
  );
}

/** Those that have had an event after a sequence. */
export function readChangedTasks(client: Client, after: number): Promise<Task[]> {
  return readTasksNamedBy(client, `SELECT "task" FROM "TaskEvent" WHERE "sequence" > ${after}`);
}

async function readTasksNamedBy(client: Client, query: string): Promise<Task[]> {
  const rows = await client.$queryRawUnsafe<{ task: bigint }[]>(query);
  return readNumberedTasks(
    client,
    rows.map(({ task }) => Number(task)),
  );
}

/** The events after a sequence, in order, each with its task as it left it. */
export async function readTaskEvents(
  client: Client,
  after: number,
  most: number,
  task?: number,
): Promise<Task[]> {
  const rows = await client.taskEvent.findMany({
    where: { task, sequence: { gt: after } },
    include: { ofTask: true },
    orderBy: { sequence: 'asc' },
    take: most,
  });
  return rows.map((row) => storedTask(row.ofTask, row));
}

/** The events with a transition, up to the one that the task was read at. Only its first and last can have any. */
export async function readTransitions(client: Client, { number, event }: Task): Promise<TaskEvent[]> {
  if (event.sequence === number) return [event];
  const first = storedTaskEvent(await client.taskEvent.findUniqueOrThrow({ where: { sequence: number } }));
  return event.transitions.length > 0 ? [first, event] : [first];
}
