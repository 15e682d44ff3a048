// How far each destination of webhooks has come through the feed, and which process is delivering to it.
import type { Instant } from '../model/time.js';
import type { Client } from './database.js';
import { lastEventSequence } from './events.js';
import type { Writing } from './writing.js';

/** The Prisma schema describes these. */
export interface WebhookProgress {
  delivered: number;
  deliveredAt?: Instant;
  failures: number;
  lastFailure?: string;
  retryAt: Instant;
  holder: string;
  heldUntil: Instant;
}

export async function readWebhookProgress(client: Client, name: string): Promise<WebhookProgress> {
  const row = await client.webhookProgress.findUnique({ where: { name } });
  return {
    delivered: row?.delivered ?? 0,
    deliveredAt: row?.deliveredAt ? Number(row.deliveredAt) : undefined,
    failures: row?.failures ?? 0,
    lastFailure: row?.lastFailure ?? undefined,
    retryAt: Number(row?.retryAt ?? 0),
    holder: row?.holder ?? '',
    heldUntil: Number(row?.heldUntil ?? 0),
  };
}

export async function writeWebhookProgress(
  { transaction }: Writing,
  name: string,
  progress: WebhookProgress,
): Promise<void> {
  const columns = { ...progress, lastFailure: progress.lastFailure ?? null };
  await transaction.webhookProgress.upsert({
    where: { name },
    create: { name, ...columns },
    update: columns,
  });
}

/** The sequence of the first event after `delivered` that happened at `from` or later. */
export async function firstWaiting(
  client: Client,
  delivered: number,
  from: Instant,
): Promise<number | undefined> {
  // Events are in order of time, so the last one saves looking through them all at every poll.
  const last = await client.event.findUnique({
    where: { sequence: await lastEventSequence(client) },
    select: { sequence: true, at: true },
  });
  if (!last || last.sequence <= delivered || last.at < from) return undefined;
  const first = await client.event.findFirst({
    where: { sequence: { gt: delivered, lte: last.sequence }, at: { gte: from } },
    orderBy: { sequence: 'asc' },
    select: { sequence: true },
  });
  return first?.sequence;
}
