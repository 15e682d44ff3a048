import { gunzipSync, gzipSync } from 'node:zlib';
import type { Figures, RecordedGap } from '../coverage/figures.js';
import type { Instant } from '../model/time.js';
import type { SignedCheckpoint } from './audit/checkpoint.js';
import type { Client } from './database.js';
import type { Person } from './proposals.js';
import type { Writing } from './writing.js';

export interface Baseline {
  number: number;
  name: string;
  time: Instant;
  revision: number;
  createdAt: Instant;
  createdBy: Person;
  checkpoint: SignedCheckpoint;
}

/** What a baseline freezes, as the JSON that its digest was taken of. */
export type Frozen = Record<'figures' | 'gaps', string>;

const LONGEST_UNPACKED = 1_000_000;

/** To be done before the commit, which tens of thousands of gaps would make long. They are much alike, and pack well. */
export function packed({ figures, gaps }: Frozen): Frozen {
  return { figures, gaps: gaps.length > LONGEST_UNPACKED ? gzipSync(gaps).toString('base64') : gaps };
}

export async function insertBaseline(
  { transaction, bulk }: Writing,
  { createdBy, checkpoint, ...baseline }: Baseline,
  frozen: Frozen,
): Promise<void> {
  const by = { byId: createdBy.id, byName: createdBy.name };
  await bulk.insert(transaction, 'Baseline', [
    { ...baseline, ...by, checkpoint: JSON.stringify(checkpoint), ...frozen },
  ]);
}

/** All of them, or the one with a number; latest time first. */
export async function readBaselines(client: Client, number?: number): Promise<Baseline[]> {
  const rows = await client.baseline.findMany({
    where: { number },
    orderBy: [{ time: 'desc' }, { number: 'desc' }],
    omit: { figures: true, gaps: true },
  });
  return rows.map(({ time, createdAt, byId, byName, checkpoint, ...row }) => ({
    ...row,
    time: Number(time),
    createdAt: Number(createdAt),
    createdBy: { id: byId, name: byName },
    checkpoint: JSON.parse(checkpoint),
  }));
}

export async function readBaselineFigures(client: Client, number: number): Promise<Figures> {
  const row = await client.baseline.findUniqueOrThrow({ where: { number }, select: { figures: true } });
  return JSON.parse(row.figures);
}

export async function readBaselineGaps(client: Client, number: number): Promise<RecordedGap[]> {
  const row = await client.baseline.findUniqueOrThrow({ where: { number }, select: { gaps: true } });
  return JSON.parse(
    row.gaps.startsWith('[') ? row.gaps : gunzipSync(Buffer.from(row.gaps, 'base64')).toString(),
  );
}
