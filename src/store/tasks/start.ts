import { randomUUID } from 'node:crypto';
import { requestDeadline } from '../../policy/deadlines.js';
import type { AccessRequest } from '../../policy/request.js';
import { searchable } from '../audit/appender.js';
import type { Commit } from '../commit.js';
import type { Admission } from './admission.js';
import { type Author, appendTaskEvent } from './events.js';
import { saveMembers } from './members.js';
import { RUNNING, type Task } from './task.js';

interface NewTask {
  /** Without a data subject. */
  request: AccessRequest;
  /** The parts of the request that its audit entry shows. */
  logged: object;
  dataSubjects: readonly string[] | undefined;
  admission: Admission;
}

/** Stores a task that has just been approved or denied. */
export async function insertTask(
  commit: Commit,
  caller: Author,
  { request, logged, dataSubjects, admission }: NewTask,
): Promise<Task> {
  const { transaction, bulk, head, consent, snapshot, now } = commit;
  const { transitions, state, reasons, members } = admission;
  const permitted = state === RUNNING;
  const task = {
    number: head.lastTaskEvent + 1,
    id: randomUUID(),
    request,
    hasSubjects: dataSubjects !== undefined,
    startedAt: now,
    startedBy: caller.name,
    deadline: permitted ? requestDeadline(snapshot.model, request, now) : undefined,
  };
  await bulk.insert(transaction, 'Task', [
    {
      ...task,
      request: JSON.stringify(request),
      actor: searchable(request.actor),
      dataProduct: searchable(request.dataProduct),
      purpose: searchable(request.purpose),
      state,
      latest: task.number,
    },
  ]);
  if (permitted) head.runningTasks++;
  head.nextDeadline = Math.min(head.nextDeadline, task.deadline ?? Infinity);

  const only = dataSubjects?.length === 1 ? dataSubjects[0] : undefined;
  if (only !== undefined) await consent.load([only]);
  const subject = only === undefined || consent.isErased(only) ? undefined : consent.subject(only);
  await consent.flush();
  await saveMembers(commit, task.number, members, task.number);
  const event = await appendTaskEvent(
    commit,
    task,
    { at: now, cause: 'start', transitions, state, members: members.length, removed: 0, reasons },
    { caller, subject, permitted, details: { request: logged, askedCount: dataSubjects?.length } },
  );
  return { ...task, event };
}
