import { memoise } from '../../model/memo.js';
import type { Model } from '../../model/model.js';
import { isUsableId } from '../../policy/request.js';
import { readRemoved } from '../../store/tasks/departures.js';
import { type Member, readMembers } from '../../store/tasks/members.js';
import { readTasks, readTransitions, type TaskFilter } from '../../store/tasks/read.js';
import type { Task, TaskEvent } from '../../store/tasks/task.js';
import { type Caller, requireScope } from '../caller.js';
import { inTurn } from '../in-turn.js';
import { ModelHandle } from '../model-handle.js';
import type { Repository } from '../repository.js';
import { countTasksStopped } from './model-changes.js';
import { settledPresent } from './settling.js';

interface Slice {
  after?: number;
  most: number;
}

export async function findTask(
  repository: Repository,
  caller: Caller,
  id: string,
): Promise<Task | undefined> {
  requireScope(caller, 'DECIDE');
  if (!isUsableId(id)) return undefined;
  await settledPresent(repository);
  return (await readTasks(repository.store.database.reader, { id }))[0];
}

/** Oldest first. No change up to `lastEvent` is missing from them. */
export async function listTasks(
  repository: Repository,
  caller: Caller,
  filter: TaskFilter,
  { after = 0, most }: Slice,
): Promise<{ tasks: Task[]; total: number; lastEvent: number }> {
  requireScope(caller, 'DECIDE');
  const { reader } = repository.store.database;
  const lastEvent = (await settledPresent(repository)).head.lastTaskEvent;
  if (Object.values(filter).some((value) => value !== undefined && !isUsableId(value)))
    return { tasks: [], total: 0, lastEvent };
  const tasks = await readTasks(reader, { ...filter, number: { gt: Math.min(after, lastEvent) } }, most);
  return { tasks, total: await reader.task.count({ where: filter }), lastEvent };
}

/** Who is in a task now, whichever event it was read at. */
export async function listMembers(
  repository: Repository,
  caller: Caller,
  task: Task,
  slice: Slice,
): Promise<Member[]> {
  requireScope(caller, 'DECIDE');
  await settledPresent(repository);
  return readMembers(repository.store.database.reader, task.number, slice);
}

/** The ids of those whom an event removed, but for any who have been erased. */
export async function listRemoved({ store }: Repository, caller: Caller, task: Task): Promise<string[]> {
  requireScope(caller, 'DECIDE');
  return task.event.removed === 0 ? [] : readRemoved(store.database.reader, task);
}

export function listTransitions({ store }: Repository, caller: Caller, task: Task): Promise<TaskEvent[]> {
  requireScope(caller, 'DECIDE');
  return readTransitions(store.database.reader, task);
}

/** One at a time, so that a page of tasks from one past revision rebuilds it once. */
const turnOf = memoise((_: Repository) => inTurn());

/** The revision and the instant that an event's reasons come from. */
export async function modelOfEvent(
  repository: Repository,
  caller: Caller,
  { modelRevision, at }: TaskEvent,
): Promise<ModelHandle> {
  requireScope(caller, 'READ');
  const snapshot = await turnOf(repository)(() => repository.store.snapshotAt(modelRevision));
  return new ModelHandle(repository, caller, snapshot, at);
}

export async function countTasksStoppedBy(
  repository: Repository,
  before: Model,
  after: Model,
): Promise<number> {
  const { head, now } = await settledPresent(repository);
  return head.runningTasks === 0 ? 0 : countTasksStopped(repository.store.consent, { before, after, now });
}
