// The feed of events. src/services/events/follower.ts is its only writer, and never changes a row.
import type { Instant } from '../model/time.js';
import { type Client, chunksOf, KEYS_PER_QUERY, type Row } from './database.js';
import type { Event as EventRow } from './generated/sqlite/client.js';
import { type RowWrite, writeRows } from './row-writes.js';
import { closeStage, type Stage } from './stages.js';
import type { Writing } from './writing.js';

export type EventKind =
  'REVISION_COMMITTED' | 'GAP_OPENED' | 'GAP_CLOSED' | 'PROPOSAL_OPENED' | 'PROPOSAL_CLOSED';

export interface FeedEvent {
  /** Counts from 1, without holes. */
  sequence: number;
  kind: EventKind;
  at: Instant;
  subjectId: string;
  /** The revision that was current afterwards. */
  revision: number;
}

export interface GapEvent extends FeedEvent {
  cause: 'REVISION' | 'SUBJECT_DELETED' | 'CLOCK' | 'UPGRADE';
  /** For a closing: what the gap last said, as JSON. */
  lastSeen?: string;
}

export type NewEvent = Omit<FeedEvent, 'sequence'> & Partial<Pick<GapEvent, 'cause' | 'lastSeen'>>;

/** `last` is the sequence of the last event so far. With a stage, they have been written already. */
export function appendEvents(
  writing: Writing,
  last: number,
  events: readonly NewEvent[],
  stage?: Stage,
): Promise<void> {
  return stage ? closeStage(writing, stage.id) : writeRows(writing, eventRows(last, events));
}

export function eventRows(last: number, events: readonly NewEvent[]): RowWrite {
  function* rows(): Iterable<Row> {
    let sequence = last;
    for (const { kind, at, subjectId, revision, cause, lastSeen } of events)
      yield { sequence: ++sequence, kind, at, subjectId, revision, cause, lastSeen };
  }
  return { table: 'Event', rows: rows() };
}

/** The sequence of the last event that counts. Any after it are only staged, and every reader leaves them out. */
async function endOfFeed(client: Client): Promise<number> {
  const [row] = await client.$queryRaw<{ last: number | bigint | null }[]>`SELECT coalesce(
    (SELECT "number" FROM "Stage" WHERE "kind" = 'events'), (SELECT max("sequence") FROM "Event")) AS "last"`;
  return Number(row?.last ?? 0);
}

/** Of the whole feed, or of what had happened by a revision and an instant. */
export async function lastEventSequence(
  client: Client,
  by?: Pick<FeedEvent, 'revision' | 'at'>,
): Promise<number> {
  const end = await endOfFeed(client);
  if (!by) return end;
  const last = await client.event.findFirst({
    where: { sequence: { lte: end }, revision: { lte: by.revision }, at: { lte: by.at } },
    orderBy: { sequence: 'desc' },
    select: { sequence: true },
  });
  return last?.sequence ?? 0;
}

/** Up to `most` events after a sequence, oldest first. */
export async function readEvents(client: Client, after: number, most: number): Promise<FeedEvent[]> {
  const rows = await client.event.findMany({
    where: { sequence: { gt: after, lte: await endOfFeed(client) } },
    orderBy: { sequence: 'asc' },
    take: most,
    omit: { cause: true, lastSeen: true },
  });
  return rows.map(eventOf);
}

/** Every opening and closing of some gaps, each gap's oldest first. */
export async function readGapEvents(client: Client, gaps: readonly string[]): Promise<GapEvent[]> {
  const events: GapEvent[] = [];
  const end = await endOfFeed(client);
  for (const chunk of chunksOf(gaps, KEYS_PER_QUERY)) {
    for (const row of await client.event.findMany({ where: { subjectId: { in: [...chunk] } } }))
      if (row.cause !== null && row.sequence <= end) events.push(gapEventOf(row));
  }
  return events.sort((a, b) => a.sequence - b.sequence);
}

/** The ids of the gaps that have opened once more than they have closed. */
export async function readOpenGaps(client: Client): Promise<Set<string>> {
  const rows = await client.$queryRaw<{ subjectId: string }[]>`SELECT "subjectId" FROM "Event"
    WHERE "cause" IS NOT NULL AND "sequence" <= ${await endOfFeed(client)} GROUP BY "subjectId" HAVING count(*) % 2 = 1`;
  return new Set(rows.map(({ subjectId }) => subjectId));
}

/** The ids of the gaps that opened between two instants, both included. */
export async function readGapsOpened(client: Client, from: Instant, until: Instant): Promise<Set<string>> {
  const rows = await client.event.findMany({
    where: { kind: 'GAP_OPENED', at: { gte: from, lte: until }, sequence: { lte: await endOfFeed(client) } },
    select: { subjectId: true },
  });
  return new Set(rows.map(({ subjectId }) => subjectId));
}

/** The closings between two instants, both included, oldest first. */
export async function readClosings(client: Client, from: Instant, until: Instant): Promise<GapEvent[]> {
  const rows = await client.event.findMany({
    where: { kind: 'GAP_CLOSED', at: { gte: from, lte: until }, sequence: { lte: await endOfFeed(client) } },
    orderBy: { sequence: 'asc' },
  });
  return rows.map(gapEventOf);
}

function gapEventOf({ cause, lastSeen, ...row }: EventRow): GapEvent {
  return { ...eventOf(row), cause: cause as GapEvent['cause'], lastSeen: lastSeen ?? undefined };
}

function eventOf(row: Omit<EventRow, 'cause' | 'lastSeen'>): FeedEvent {
  return { ...row, kind: row.kind as EventKind, at: Number(row.at) };
}
