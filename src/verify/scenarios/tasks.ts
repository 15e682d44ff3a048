import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import type { TaskState } from '../../model/vocabulary.js';
import { consentDeadline, requestDeadline } from '../../policy/deadlines.js';
import { assess } from '../../policy/decision.js';
import type { Reason } from '../../policy/reasons.js';
import type { AccessRequest } from '../../policy/request.js';
import { type ConsentLookup, endTask, reviewTask, startTask } from '../../policy/task.js';
import type { Outcome } from './outcome.js';

export interface Task {
  request: AccessRequest;
  state: TaskState;
  /** Undefined for a task that concerns nobody in particular. */
  members: readonly string[] | undefined;
  reasons: readonly Reason[];
}

export function started(
  model: Model,
  request: AccessRequest,
  dataSubjects: readonly string[] | undefined,
  consentOf: ConsentLookup,
  now: Instant,
): Task {
  const { state, staying, reasons } = startTask(model, request, dataSubjects, consentOf, now);
  return { request, state, members: dataSubjects && staying, reasons };
}

export function ended(task: Task): Task {
  return { ...task, state: endTask(task.state) };
}

export function afterConsent(
  model: Model,
  task: Task,
  dataSubject: string,
  consentOf: ConsentLookup,
  now: Instant,
): Task {
  return isRunning(task) && task.members?.includes(dataSubject)
    ? reviewed(model, task, consentOf, now)
    : task;
}

/** Stops at each deadline on the way: a ban that starts and ends within one step still stops the task. */
export function afterTime(
  model: Model,
  task: Task,
  consentOf: ConsentLookup,
  from: Instant,
  to: Instant,
): Task {
  let [current, now] = [task, from];
  while (isRunning(current)) {
    const assessment = assess(model, task.request, now);
    now = (current.members ?? []).reduce(
      (first, member) => Math.min(first, consentDeadline(assessment, consentOf(member)) ?? Infinity),
      requestDeadline(model, task.request, now) ?? Infinity,
    );
    if (now > to) break;
    current = reviewed(model, current, consentOf, now);
  }
  return current;
}

export function taskOutcome(task: Task): Outcome {
  return { state: task.state, members: isRunning(task) ? (task.members ?? []) : [], reasons: task.reasons };
}

function reviewed(model: Model, task: Task, consentOf: ConsentLookup, now: Instant): Task {
  const members = { dataSubjects: task.members, others: 0 };
  const { state, staying, reasons } = reviewTask(model, task.request, members, consentOf, now);
  return { ...task, state, members: task.members && staying, reasons };
}

function isRunning(task: Task): boolean {
  return task.state === 'PRIVACY_ENFORCED';
}
