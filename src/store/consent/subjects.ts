import type { ConsentEvent } from '../../policy/consent.js';
import { type Erasure, isVoid } from '../../policy/erasure.js';
import { isUsableId } from '../../policy/request.js';
import type { BulkSql, Client } from '../database.js';
import type { Keys } from '../keys.js';
import { readErasures } from './suppressions.js';

/** How everything but the one mapping table refers to a data subject. */
export interface Subject {
  number: number;
  pseudonym: string;
}

export interface SubjectConsent {
  /** Undefined for someone whom the repository has never met, or has erased. */
  subject: Subject | undefined;
  /** Those that count, including the withdrawals from before an erasure. */
  events: ConsentEvent[];
  erasure?: Erasure;
}

export interface ConsentSource {
  client: Client;
  bulk: BulkSql;
  keys: Keys;
  /** Set only where no erasure can come between two reads, or where one that did will be noticed. */
  noSuppressions?: boolean;
}

/** All that bears on a decision about each of the data subjects, in the order of `ids`. */
export async function readConsent(source: ConsentSource, ids: readonly string[]): Promise<SubjectConsent[]> {
  const found = ids.map((): SubjectConsent => ({ subject: undefined, events: [] }));
  if (ids.length === 0) return found;
  const storable = ids.map((id) => (isUsableId(id) ? id : ''));
  for (const row of await source.bulk.subjects(source.client, storable)) {
    const [
      position,
      number,
      pseudonym,
      sequence,
      kind,
      purpose,
      dataProduct,
      occurredAt,
      expiresAt,
      atCommit,
    ] = row;
    const entry = found[position];
    if (!entry) continue;
    entry.subject ??= { number, pseudonym };
    if (sequence === null) continue;
    entry.events.push(storedEvent({ sequence, kind, purpose, dataProduct, occurredAt, expiresAt, atCommit }));
  }
  // Read second, so that an erasure in between shows a withdrawal twice rather than not at all.
  if (!source.noSuppressions) await addSuppressed(source, ids, found);
  return found;
}

async function addSuppressed(
  { client, keys }: ConsentSource,
  ids: readonly string[],
  found: SubjectConsent[],
): Promise<void> {
  const hashes = ids.map((id) => keys.suppressionHash(id));
  const erasures = await readErasures(client, hashes);
  for (const [position, entry] of found.entries()) {
    const erasure = erasures.get(hashes[position] ?? '');
    if (!erasure) continue;
    entry.erasure = erasure;
    entry.events = entry.events.filter((event) => !isVoid(event, erasure)).concat(erasure.withdrawals);
  }
}

export function storedEvent(row: {
  sequence: number;
  kind: string;
  purpose: string | null;
  dataProduct: string | null;
  occurredAt: number | bigint;
  expiresAt: number | bigint | null;
  atCommit: boolean | number;
}): ConsentEvent {
  return {
    kind: row.kind === 'grant' ? 'grant' : 'withdraw',
    purpose: row.purpose ?? undefined,
    dataProduct: row.dataProduct ?? undefined,
    occurredAt: Number(row.occurredAt),
    expiresAt: row.expiresAt === null ? undefined : Number(row.expiresAt),
    sequence: row.atCommit ? row.sequence : undefined,
  };
}
