import type { Commit } from '../commit.js';
import type { Keys } from '../keys.js';
import type { Author } from '../tasks/events.js';
import { eraseSubjectFromTasks } from '../tasks/subject-changes.js';
import { readConsentHistory } from './history.js';
import { type Suppressed, suppress } from './suppressions.js';

/** Gives the index of the audit entry; undefined if the id is not held. Its job must run alone. */
export async function eraseSubject(
  commit: Commit,
  keys: Keys,
  caller: Author,
  id: string,
): Promise<number | undefined> {
  const { transaction, head, audit, now } = commit;
  const subject = await transaction.dataSubject.findUnique({ where: { id } });
  if (!subject) return undefined;
  const { number } = subject;
  const events = await readConsentHistory(transaction, id);
  const withdrawals = events.filter((event): event is typeof event & Suppressed => event.kind === 'withdraw');
  const statedAt = events.reduce(
    (latest, event) => (event.kind === 'grant' ? Math.max(latest, event.statedAt ?? 0) : latest),
    now,
  );
  const erasure: Suppressed = { kind: 'erasure', number: ++head.lastConsentEvent, occurredAt: now, statedAt };
  await suppress(commit, keys.suppressionHash(id), [...withdrawals, erasure]);

  const tasks = await eraseSubjectFromTasks(commit, caller, number);
  await transaction.consentEvent.deleteMany({ where: { subject: number } });
  await transaction.dataSubject.deleteMany({ where: { number } });
  const details = { eventsDeleted: events.length, withdrawalsKept: withdrawals.length, tasksLeft: tasks };
  return audit.append({ kind: 'erasure', caller, subject, details });
}
