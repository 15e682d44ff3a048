import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import type { TaskState } from '../model/vocabulary.js';
import { assess } from '../policy/decision.js';
import type { Reason } from '../policy/reasons.js';
import type { AccessRequest } from '../policy/request.js';
import type { ConsentLookup } from '../policy/task.js';
import type { System } from './system.js';

/** A task held in memory, by a scenario or by the model checker. */
export interface Task {
  request: AccessRequest;
  state: TaskState;
  /** Undefined for a task that concerns nobody in particular. */
  members: readonly string[] | undefined;
  reasons: readonly Reason[];
}

export interface Surroundings {
  system: System;
  model: Model;
  consentOf: ConsentLookup;
  now: Instant;
}

export function started(
  request: AccessRequest,
  dataSubjects: readonly string[] | undefined,
  { system, model, consentOf, now }: Surroundings,
): Task {
  const { state, staying, reasons } = system.startTask(model, request, dataSubjects, consentOf, now);
  return { request, state, members: dataSubjects && staying, reasons };
}

export function reviewed(task: Task, { system, model, consentOf, now }: Surroundings): Task {
  if (!isRunning(task)) return task;
  const members = { dataSubjects: task.members, others: 0 };
  const { state, staying, reasons } = system.reviewTask(model, task.request, members, consentOf, now);
  return { ...task, state, members: task.members && staying, reasons };
}

/** Stops at each deadline on the way: a ban that starts and ends before `to` still stops the task. */
export function afterTime(task: Task, to: Instant, surroundings: Surroundings): Task {
  const { system, model, consentOf } = surroundings;
  let [current, now] = [task, surroundings.now];
  while (isRunning(current)) {
    const assessment = assess(model, task.request, now);
    now = (current.members ?? []).reduce(
      (first, member) => Math.min(first, system.consentDeadline(assessment, consentOf(member)) ?? Infinity),
      system.requestDeadline(model, task.request, now) ?? Infinity,
    );
    if (now > to) break;
    current = reviewed(current, { ...surroundings, now });
  }
  return current;
}

export function isRunning(task: Pick<Task, 'state'>): boolean {
  return task.state === 'PRIVACY_ENFORCED';
}
