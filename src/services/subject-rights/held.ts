import type { Instant } from '../../model/time.js';
import type { ReasonCode, TaskState } from '../../model/vocabulary.js';
import type { LoggedEvent } from '../../policy/consent-repeats.js';
import type { AccessRequest } from '../../policy/request.js';
import { type ReleasedAudience, readAudiencesOfSubject } from '../../store/audiences/membership.js';
import { type AuditEntry, type AuditFilter, type AuditPage, readEntries } from '../../store/audit/entries.js';
import { mainSpelling, readConsent, type SubjectConsent } from '../../store/consent/subjects.js';
import { readTasksOfSubject } from '../../store/tasks/departures.js';
import { type Caller, requireScope } from '../caller.js';
import type { Repository } from '../repository.js';
import { settledPresent } from '../tasks/settling.js';

interface SubjectIdentity {
  pseudonym: string | undefined;
  erasedAt: Instant | undefined;
  /** From before their erasure, under a keyed hash. */
  keptWithdrawals: readonly LoggedEvent[];
}

/** One person's part in a task, with nothing about the others in it. */
export interface TaskPart extends Pick<AccessRequest, 'actor' | 'dataProduct' | 'purpose'> {
  number: number;
  taskId: string;
  state: TaskState;
  startedAt: Instant;
  leftAt: Instant | undefined;
  reasons: ReasonCode[];
}

export async function readIdentity(
  repository: Repository,
  caller: Caller,
  id: string,
): Promise<SubjectIdentity> {
  const held = await heldAbout(repository, caller, id);
  return {
    pseudonym: mainSpelling(held?.spellings ?? [])?.pseudonym,
    erasedAt: held?.erasure?.at,
    keptWithdrawals: held?.erasure?.withdrawals ?? [],
  };
}

/** CONSENT opens the entries about one person, whom the caller must name; the rest of the log needs AUDIT. */
export async function readSubjectEntries(
  { store }: Repository,
  caller: Caller,
  filter: Pick<AuditFilter, 'kind'> & { dataSubject: string },
  page: AuditPage,
): Promise<AuditEntry[]> {
  requireScope(caller, 'CONSENT');
  return readEntries(store.database.reader, (await store.present()).head.auditSize, filter, page);
}

export async function readSubjectTasks(
  repository: Repository,
  caller: Caller,
  id: string,
): Promise<TaskPart[]> {
  const numbers = await numbersOf(repository, caller, id);
  await settledPresent(repository);
  const found = await readTasksOfSubject(repository.store.database.reader, numbers);
  return found.map(({ task: { id: taskId, number, request, event, startedAt }, leftAt, reasons }) => {
    const { actor, dataProduct, purpose } = request;
    return { number, taskId, actor, dataProduct, purpose, state: event.state, startedAt, leftAt, reasons };
  });
}

export async function readSubjectAudiences(
  repository: Repository,
  caller: Caller,
  id: string,
): Promise<ReleasedAudience[]> {
  const { reader } = repository.store.database;
  const found = await Promise.all(
    (await numbersOf(repository, caller, id)).map((number) => readAudiencesOfSubject(reader, number)),
  );
  return [...new Map(found.flat().map((audience) => [audience.auditIndex, audience])).values()].sort(
    (a, b) => a.auditIndex - b.auditIndex,
  );
}

async function numbersOf(repository: Repository, caller: Caller, id: string): Promise<number[]> {
  return (await heldAbout(repository, caller, id))?.spellings.map(({ number }) => number) ?? [];
}

async function heldAbout(
  { store }: Repository,
  caller: Caller,
  id: string,
): Promise<SubjectConsent | undefined> {
  requireScope(caller, 'CONSENT');
  return (await readConsent(store.consent, [id]))[0];
}
