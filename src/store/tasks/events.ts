import { formatInstant } from '../../model/time.js';
import type { AuditRecord } from '../audit/appender.js';
import type { Commit } from '../commit.js';
import { dismissMembers, type MemberChange, saveMembers } from './members.js';
import { RUNNING, type Task, type TaskEvent } from './task.js';

type TaskChange = Omit<TaskEvent, 'sequence' | 'modelRevision' | 'auditIndex'>;
export type Author = AuditRecord['caller'];

/** Writes an event and its audit entry. `logged` adds to the entry. */
export async function appendTaskEvent(
  { transaction, bulk, head, audit, snapshot }: Commit,
  { number, id, request }: Omit<Task, 'event'>,
  change: TaskChange,
  logged: Pick<AuditRecord, 'caller' | 'subject' | 'permitted' | 'details'>,
): Promise<TaskEvent> {
  const { at, cause, transitions, state, members, removed, reasons } = change;
  const { actor, dataProduct, purpose } = request;
  const modelRevision = snapshot.revision;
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
  const auditIndex = audit.append({
    kind: 'task',
    actor,
    dataProduct,
    purpose,
    ...logged,
    details: { ...details, modelRevision, ...logged.details },
  });
  const event = { ...change, sequence: ++head.lastTaskEvent, modelRevision, auditIndex };
  await bulk.insert(transaction, 'TaskEvent', [
    { ...event, task: number, transitions: transitions.join(' '), reasons: JSON.stringify(reasons) },
  ]);
  return event;
}

/** Applies a change to a running task. If it stops the task, those who were still in it leave too. */
export async function changeTask(
  commit: Commit,
  caller: Author,
  task: Task,
  change: TaskChange,
  members: readonly MemberChange[] = [],
): Promise<Task> {
  const { transaction, head } = commit;
  const leaving = members.filter(({ reasons }) => reasons).map(({ subject }) => subject);
  const subject =
    change.removed === 1 && leaving.length === 1
      ? ((await transaction.dataSubject.findUnique({ where: { number: leaving[0] } })) ?? undefined)
      : undefined;
  const event = await appendTaskEvent(commit, task, change, { caller, subject, details: {} });
  const { sequence, state } = event;
  await saveMembers(commit, task.number, members, sequence);
  const stops = state !== RUNNING;
  if (stops) {
    await dismissMembers(transaction, task.number, sequence, event.reasons);
    head.runningTasks--;
  }
  await transaction.task.updateMany({
    where: { number: task.number },
    data: { state, latest: sequence, deadline: stops ? null : undefined },
  });
  return { ...task, event, deadline: stops ? undefined : task.deadline };
}
