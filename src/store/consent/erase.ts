import { normalId } from '../../policy/data-subjects.js';
import type { Writing } from '../writing.js';
import { columnsOf } from './event-rows.js';
import { readConsentHistory } from './history.js';
import { hashesOf, type Subject } from './subjects.js';

export interface Erased {
  /** The spellings of the id that may ever have been stored. */
  ids: string[];
  eventsDeleted: number;
  withdrawalsKept: number;
}

/** Deletes a data subject's rows, and keeps their withdrawals and the erasure itself under a hash of their id. */
export async function eraseSubject(
  { transaction, bulk, keys, head, now }: Writing,
  id: string,
  spellings: readonly Subject[],
): Promise<Erased> {
  const events = await readConsentHistory(transaction, id);
  const withdrawals = events.filter(({ kind, replaced }) => kind === 'withdraw' && !replaced);
  const statedAt = events.reduce(
    (latest, event) => (event.kind === 'grant' ? Math.max(latest, event.statedAt ?? 0) : latest),
    now,
  );
  const subjectHash = keys.suppressionHash(normalId(id));
  // Other spellings are about to be forgotten, and with them the way to what is kept under their hashes.
  const earlier = await transaction.suppression.updateMany({
    where: { subjectHash: { in: hashesOf(keys, id, spellings) } },
    data: { subjectHash },
  });
  const kept = [
    ...withdrawals,
    { kind: 'erasure', number: ++head.lastConsentEvent, occurredAt: now, statedAt },
  ];
  await bulk.insert(
    transaction,
    'Suppression',
    kept.map((event) => ({ ...columnsOf(event, event.number), subjectHash })),
  );
  head.suppressions += kept.length;

  const numbers = spellings.map(({ number }) => number);
  await transaction.consentEvent.deleteMany({ where: { subject: { in: numbers } } });
  await transaction.dataSubject.deleteMany({ where: { number: { in: numbers } } });
  // A task that never started may have stored the id for a while.
  const wasStored = earlier.count > 0 || head.subjectsDropped > 0;
  const ids = [...spellings.map((stored) => stored.id), ...(wasStored ? [id, normalId(id)] : [])];
  return { ids: [...new Set(ids)], eventsDeleted: events.length, withdrawalsKept: withdrawals.length };
}
