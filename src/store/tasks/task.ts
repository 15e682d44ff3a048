import type { Instant } from '../../model/time.js';
import type { TaskState } from '../../model/vocabulary.js';
import type { Reason } from '../../policy/reasons.js';
import type { AccessRequest } from '../../policy/request.js';
import type { Transition } from '../../policy/task.js';
import type { TaskEvent as TaskEventRow, Task as TaskRow } from '../generated/sqlite/client.js';

export const RUNNING = 'PRIVACY_ENFORCED' satisfies TaskState;

/** A deadline that never comes. */
export const NEVER = Number.MAX_SAFE_INTEGER;

export type TaskCause = 'start' | 'consent' | 'model' | 'time' | 'erasure' | 'upgrade' | 'end';

/** One change to a task, and where that left it. The Prisma schema describes the parts. */
export interface TaskEvent {
  sequence: number;
  at: Instant;
  cause: TaskCause;
  transitions: readonly Transition[];
  state: TaskState;
  members: number;
  removed: number;
  reasons: readonly Reason[];
  modelRevision: number;
  auditIndex: number;
}

/** A task as one event left it: its latest, unless events are being read. */
export interface Task {
  number: number;
  id: string;
  request: AccessRequest;
  hasSubjects: boolean;
  startedAt: Instant;
  startedBy: string;
  deadline: Instant | undefined;
  /** The number that its members' rows carry. */
  roster: number;
  event: TaskEvent;
}

export function storedTask(row: TaskRow, event: TaskEventRow): Task {
  const { id, startedBy } = row;
  return {
    number: Number(row.number),
    id,
    request: JSON.parse(row.request),
    hasSubjects: Boolean(row.hasSubjects),
    startedAt: Number(row.startedAt),
    startedBy,
    deadline: row.deadline === null ? undefined : Number(row.deadline),
    roster: Number(row.roster ?? row.number),
    event: storedTaskEvent(event),
  };
}

export function storedTaskEvent(row: TaskEventRow): TaskEvent {
  return {
    sequence: Number(row.sequence),
    at: Number(row.at),
    cause: row.cause as TaskCause,
    transitions: row.transitions.split(' ').filter(Boolean) as Transition[],
    state: row.state as TaskState,
    members: Number(row.members),
    removed: Number(row.removed),
    reasons: JSON.parse(row.reasons),
    modelRevision: Number(row.modelRevision),
    auditIndex: Number(row.auditIndex),
  };
}
