import type { Instant } from '../../model/time.js';
import type { StatedEvent } from '../../policy/consent-repeats.js';
import { isUsableId } from '../../policy/request.js';
import type { BulkSql, Client } from '../database.js';
import { storedEvent } from './subjects.js';

export interface RecordedConsent extends StatedEvent {
  /** The order of commit. */
  number: number;
  recordedAt: Instant;
  auditIndex: number;
}

/** Every event of a data subject, in the order that they took effect. */
export async function readConsentHistory(client: Client, id: string): Promise<RecordedConsent[]> {
  if (!isUsableId(id)) return [];
  const rows = await client.consentEvent.findMany({
    where: { dataSubject: { id } },
    orderBy: [{ occurredAt: 'asc' }, { sequence: 'asc' }],
  });
  return rows.map((row) => ({
    ...storedEvent(row),
    number: row.sequence,
    recordedAt: Number(row.recordedAt),
    statedAt: row.statedAt === null ? undefined : Number(row.statedAt),
    source: row.source ?? undefined,
    evidence: row.evidence ?? undefined,
    auditIndex: Number(row.auditIndex),
  }));
}

/** The logs of many data subjects, by their numbers, each in the order of commit. */
export async function readStatedEvents(
  client: Client,
  bulk: BulkSql,
  subjects: readonly number[],
): Promise<Map<number, StatedEvent[]>> {
  const logs = new Map<number, StatedEvent[]>();
  const rows = subjects.length === 0 ? [] : await bulk.statedEvents(client, subjects);
  for (const row of rows.sort((a, b) => a[0] - b[0])) {
    const [, subject, kind, purpose, dataProduct, occurredAt, expiresAt, statedAt, source, evidence] = row;
    const event = {
      kind,
      purpose: purpose ?? undefined,
      dataProduct: dataProduct ?? undefined,
      occurredAt,
      expiresAt: expiresAt ?? undefined,
      statedAt: statedAt ?? undefined,
      source: source ?? undefined,
      evidence: evidence ?? undefined,
    };
    if (!logs.get(subject)?.push(event)) logs.set(subject, [event]);
  }
  return logs;
}
