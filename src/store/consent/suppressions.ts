import type { StatedEvent } from '../../policy/consent-repeats.js';
import type { Erasure } from '../../policy/erasure.js';
import type { Commit } from '../commit.js';
import { type Client, chunksOf, KEYS_PER_QUERY, type Row } from '../database.js';

/** What is kept under each of the hashes that has anything. */
export async function readErasures(client: Client, hashes: readonly string[]): Promise<Map<string, Erasure>> {
  const erasures = new Map<string, Erasure>();
  for (const chunk of chunksOf([...new Set(hashes)], KEYS_PER_QUERY)) {
    for (const row of await client.suppression.findMany({ where: { subjectHash: { in: [...chunk] } } })) {
      const erasure = erasures.get(row.subjectHash) ?? {
        at: 0,
        sequence: 0,
        lastStatedAt: 0,
        withdrawals: [],
      };
      erasures.set(row.subjectHash, erasure);
      const occurredAt = Number(row.occurredAt);
      const statedAt = row.statedAt === null ? undefined : Number(row.statedAt);
      if (row.kind === 'erasure') {
        erasure.at = Math.max(erasure.at, occurredAt);
        erasure.sequence = Math.max(erasure.sequence, row.sequence);
        erasure.lastStatedAt = Math.max(erasure.lastStatedAt, occurredAt, statedAt ?? 0);
      } else {
        erasure.withdrawals.push({
          kind: 'withdraw',
          purpose: row.purpose ?? undefined,
          dataProduct: row.dataProduct ?? undefined,
          occurredAt,
          statedAt,
          sequence: row.atCommit ? row.sequence : undefined,
        });
      }
    }
  }
  return erasures;
}

/** A withdrawal, or the erasure itself. `number` is its place among the consent events. */
export type Suppressed = Omit<StatedEvent, 'kind'> & { kind: 'withdraw' | 'erasure'; number: number };

export async function suppress(
  { transaction, bulk, head }: Commit,
  subjectHash: string,
  entries: readonly Suppressed[],
): Promise<void> {
  const rows = entries.map((entry) => suppressionRow(subjectHash, entry));
  await bulk.insert(transaction, 'Suppression', rows);
  head.suppressions += rows.length;
}

export function suppressionRow(subjectHash: string, entry: Suppressed): Row {
  const { number, kind, purpose, dataProduct, occurredAt, statedAt, sequence } = entry;
  const atCommit = sequence !== undefined;
  return { sequence: number, subjectHash, kind, purpose, dataProduct, occurredAt, statedAt, atCommit };
}
