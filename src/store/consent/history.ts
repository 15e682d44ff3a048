import type { Instant } from '../../model/time.js';
import type { ConsentEvent } from '../../policy/consent.js';
import { isUsableId } from '../../policy/request.js';
import type { Client } from '../database.js';
import { storedEvent } from './subjects.js';

export interface RecordedConsent extends ConsentEvent {
  /** The order of commit. */
  number: number;
  recordedAt: Instant;
  statedAt: Instant | undefined;
  source: string | undefined;
  evidence: string | undefined;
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
  }));
}
