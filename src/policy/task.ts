import type { Model } from '../model/model.js';
import type { Instant } from '../model/time.js';
import type { TaskState } from '../model/vocabulary.js';
import type { ConsentEvent } from './consent.js';
import { type Assessment, assess, conclude, inCheckOrder } from './decision.js';
import { nobodyInTask, type Reason } from './reasons.js';
import type { AccessRequest } from './request.js';

export const TRANSITIONS = {
  initiateProcessing: { from: 'DATA_COLLECTED', to: 'CONSENT_VALIDATION' },
  approveAccess: { from: 'CONSENT_VALIDATION', to: 'PRIVACY_ENFORCED' },
  denyAccess: { from: 'CONSENT_VALIDATION', to: 'ACCESS_DENIED' },
  revokeConsent: { from: 'PRIVACY_ENFORCED', to: 'CONSENT_REVOKED' },
  endProcessing: { from: 'PRIVACY_ENFORCED', to: 'ARCHIVED_OR_DELETED' },
} as const satisfies Record<string, { from: TaskState; to: TaskState }>;
export type Transition = keyof typeof TRANSITIONS;

export type ConsentLookup = (dataSubject: string) => readonly ConsentEvent[];

/** What one look at a task does to it. */
export interface TaskStep {
  assessment: Assessment;
  transitions: Transition[];
  state: TaskState;
  /** Why it was denied or stopped; none while it runs. */
  reasons: readonly Reason[];
  /** Of the data subjects looked at, those who are in the task afterwards, and those who are not. */
  staying: string[];
  leaving: { dataSubject: string; reasons: readonly Reason[] }[];
}

/** With `dataSubjects` undefined the task concerns nobody in particular, and runs if the request needs nobody. */
export function startTask(
  model: Model,
  request: AccessRequest,
  dataSubjects: readonly string[] | undefined,
  consentOf: ConsentLookup,
  now: Instant,
): TaskStep {
  const step = screen(assess(model, request, now), dataSubjects, 0, consentOf);
  const verdict = step.reasons.length === 0 ? 'approveAccess' : 'denyAccess';
  return { ...step, transitions: ['initiateProcessing', verdict], state: TRANSITIONS[verdict].to };
}

/**
 * Looks again at a running task, after a consent event, a model change or the passing of time. Only
 * `dataSubjects` are judged; `others` counts the members left unjudged, who all leave if the task stops.
 */
export function reviewTask(
  model: Model,
  request: AccessRequest,
  members: { dataSubjects: readonly string[] | undefined; others: number },
  consentOf: ConsentLookup,
  now: Instant,
): TaskStep {
  const step = screen(assess(model, request, now), members.dataSubjects, members.others, consentOf);
  return step.reasons.length === 0
    ? { ...step, transitions: [], state: 'PRIVACY_ENFORCED' }
    : { ...step, transitions: ['revokeConsent'], state: TRANSITIONS.revokeConsent.to };
}

/** The state after its owner ends a task; one that is not running stays as it is. */
export function endTask(state: TaskState): TaskState {
  return state === TRANSITIONS.endProcessing.from ? TRANSITIONS.endProcessing.to : state;
}

function screen(
  assessment: Assessment,
  dataSubjects: readonly string[] | undefined,
  others: number,
  consentOf: ConsentLookup,
): Omit<TaskStep, 'transitions' | 'state'> {
  const staying: TaskStep['staying'] = [];
  const leaving: TaskStep['leaving'] = [];
  if (!dataSubjects)
    return { assessment, staying, leaving, reasons: conclude(assessment, undefined, []).reasons };

  const united = new Map(assessment.reasons.map((reason) => [reason.code, reason]));
  for (const dataSubject of dataSubjects) {
    const { permitted, reasons } = conclude(assessment, dataSubject, consentOf(dataSubject));
    if (permitted) staying.push(dataSubject);
    else leaving.push({ dataSubject, reasons });
    for (const reason of reasons) if (!united.has(reason.code)) united.set(reason.code, reason);
  }
  if (assessment.reasons.length === 0 && staying.length + others > 0)
    return { assessment, staying, leaving, reasons: [] };
  const reasons = united.size > 0 ? [...united.values()] : [nobodyInTask()];
  return { assessment, staying, leaving, reasons: inCheckOrder(reasons) };
}
