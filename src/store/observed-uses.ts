// Running totals of logged requests. The difference between two of them is what was asked in between, so a period
// costs two look-ups for each use, however long it or the log is.
import { hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Instant } from '../model/time.js';
import type { Span } from './audit/proofs.js';
import { type Client, chunksOf, KEYS_PER_QUERY, type RawClient } from './database.js';
import type { Writing } from './writing.js';

export interface UseCount {
  /** What the requests have in common, as JSON. */
  facts: string;
  requests: number;
  latest: { index: number; at: Instant };
}

const USES_PER_READ = 1_000;

/** One use's requests in a run of blocks: an item for each block that has any, in order. */
export interface UseBlocks {
  facts: string;
  blocks: Omit<UseCount, 'facts'>[];
}

/** The same, where each item also takes in all that came before it. */
export interface UseTotals extends UseBlocks {
  id: string;
}

/** Short enough for a key on PostgreSQL, whatever attributes a request has. */
function idOf(facts: string): string {
  return hash('sha256', facts, 'base64url').slice(0, 22);
}

/** For blocks from `start` on, up to which the log has been counted. In order of id, as the tables' indexes are. */
export async function runningTotals(
  client: Client,
  start: number,
  uses: readonly UseBlocks[],
): Promise<UseTotals[]> {
  const totals: UseTotals[] = [];
  for (const chunk of chunksOf(uses, KEYS_PER_QUERY)) {
    const named = chunk.map((use) => ({ ...use, id: idOf(use.facts) }));
    const before = await totalsBefore(
      client,
      start,
      named.map(({ id }) => id),
    );
    for (const { id, facts, blocks } of named) {
      let total = before.get(id) ?? 0;
      const running = blocks.map(({ requests, latest }) => {
        total += requests;
        return { requests: total, latest };
      });
      totals.push({ id, facts, blocks: running });
    }
    await nextTurn();
  }
  return totals.sort((a, b) => (a.id < b.id ? -1 : 1));
}

async function totalsBefore(client: Client, start: number, ids: string[]): Promise<Map<string, number>> {
  // An id is a hash in base64url, which needs no escaping. The two databases mark parameters differently.
  const rows = (await client.$queryRawUnsafe(
    `SELECT "id", (SELECT "total" FROM "ObservedTotal" WHERE "observedUse" = u."id" AND "auditIndex" < ${start}
        ORDER BY "auditIndex" DESC LIMIT 1) AS "before"
      FROM "ObservedUse" AS u WHERE "id" IN (${ids.map((id) => `'${id}'`)})`,
  )) as Pick<TotalRow, 'id' | 'before'>[];
  return new Map(rows.map(({ id, before }) => [id, Number(before ?? 0)]));
}

const KEEP_LATEST = `("id") DO UPDATE SET "total" = excluded."total", "auditIndex" = excluded."auditIndex"
  WHERE excluded."auditIndex" > "ObservedUse"."auditIndex"`;

/**
 * Totals follow from the log alone, and none is read beyond the place up to which all have been saved. So they can be
 * saved in parts, and again by a process that was overtaken or that takes over.
 */
export async function saveUseTotals(
  { transaction, bulk }: Writing,
  uses: readonly UseTotals[],
): Promise<void> {
  const newest = uses.flatMap(({ id, facts, blocks }) =>
    blocks
      .slice(-1)
      .map(({ requests, latest }) => ({ id, facts, total: requests, auditIndex: latest.index })),
  );
  const totals = uses.flatMap(({ id, blocks }) =>
    blocks.map(({ requests, latest }) => ({
      observedUse: id,
      auditIndex: latest.index,
      at: latest.at,
      total: requests,
    })),
  );
  await bulk.insert(transaction, 'ObservedUse', newest, KEEP_LATEST);
  await bulk.insert(transaction, 'ObservedTotal', totals, 'DO NOTHING');
}

type TotalRow = { id: string; facts: string; before: number | bigint | null; latest: string | null };

/** What was asked between two places in the log at which totals were saved, a page at a time. */
export async function* readUseCounts(client: RawClient, [start, end]: Span): AsyncIterable<UseCount[]> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    // No join, for which a planner without statistics might read every total.
    const rows = (await client.$queryRaw`SELECT "id", "facts",
        (SELECT "total" FROM "ObservedTotal" WHERE "observedUse" = u."id" AND "auditIndex" < ${start}
          ORDER BY "auditIndex" DESC LIMIT 1) AS "before",
        (SELECT "total" || ' ' || "auditIndex" || ' ' || "at" FROM "ObservedTotal"
          WHERE "observedUse" = u."id" AND "auditIndex" < ${end} ORDER BY "auditIndex" DESC LIMIT 1) AS "latest"
      FROM "ObservedUse" AS u WHERE "id" > ${after} AND u."auditIndex" >= ${start}
      ORDER BY "id" LIMIT ${USES_PER_READ}`) as TotalRow[];
    yield rows.flatMap(({ facts, before, latest }) => {
      const [total = 0, index = 0, at = 0] = latest?.split(' ').map(Number) ?? [];
      const requests = total - Number(before ?? 0);
      return requests > 0 ? { facts, requests, latest: { index, at } } : [];
    });
    after = rows[USES_PER_READ - 1]?.id;
  }
}
