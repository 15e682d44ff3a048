import { randomUUID } from 'node:crypto';
import { requestDeadline } from '../../policy/deadlines.js';
import type { AccessRequest } from '../../policy/request.js';
import { startTask, type TaskStep } from '../../policy/task.js';
import type { Commit } from '../../store/commit.js';
import type { MemberChange } from '../../store/tasks/members.js';
import type { Roster } from '../../store/tasks/rosters.js';
import { RUNNING, type Task } from '../../store/tasks/task.js';
import type { Caller } from '../caller.js';
import { loggedRequest } from '../decisions.js';
import { stayOf } from './review.js';

/** What a task is asked for with. The request names no data subject, and the data subjects are distinct. */
export interface Application {
  caller: Caller;
  request: AccessRequest;
  dataSubjects: readonly string[] | undefined;
}

/** Approves or denies a task, and stores it, all in one commit. */
export async function beginTask(commit: Commit, application: Application): Promise<Task> {
  const step = await judgeStart(commit, application.request, application.dataSubjects);
  const members = step.staying.map((id) => admit(commit, step, id));
  return storeTask(commit, application, step, members, members.length);
}

export async function judgeStart(
  { snapshot, consent, now }: Commit,
  request: AccessRequest,
  ids: readonly string[] | undefined,
): Promise<TaskStep> {
  await consent.load(ids ?? []);
  return startTask(snapshot.model, request, ids, (id) => consent.events(id), now);
}

/** Stores this spelling of their id, since a task gives it back as it was sent. */
export function admit({ consent }: Commit, { assessment }: TaskStep, id: string): MemberChange {
  return stayOf(assessment, consent.spelling(id).number, consent.events(id));
}

export async function storeTask(
  { consent, tasks, snapshot, now }: Commit,
  { caller, request, dataSubjects }: Application,
  { assessment, transitions, state, reasons }: TaskStep,
  members: readonly MemberChange[] | Roster,
  count: number,
): Promise<Task> {
  const { details, ...named } = loggedRequest(request);
  const permitted = state === RUNNING;
  const task = {
    id: randomUUID(),
    // An invalid request may be of any size, so it is kept as the log shows it.
    request: assessment.facts
      ? request
      : { ...request, ...named, ...details, collectedAt: request.collectedAt },
    hasSubjects: dataSubjects !== undefined,
    startedAt: now,
    startedBy: caller.name,
    deadline: permitted ? requestDeadline(snapshot.model, request, now) : undefined,
  };
  const only = dataSubjects?.length === 1 ? dataSubjects[0] : undefined;
  const subject = only === undefined || consent.isErased(only) ? undefined : consent.subject(only);
  await consent.flush();
  return tasks.insert(
    task,
    { at: now, cause: 'start', transitions, state, members: count, removed: 0, reasons },
    members,
    { caller, subject, permitted, details: { request: details, askedCount: dataSubjects?.length } },
  );
}
