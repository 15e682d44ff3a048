import type { RawClient } from './database.js';
import type { Head as HeadRow } from './generated/sqlite/client.js';

/** The one row that every commit locks first; the Prisma schema describes its columns. */
export type Head = { [Column in keyof HeadRow]: HeadRow[Column] extends string ? string : number };

/** Raise it with any correction that can turn a permit into a denial: running tasks are then reviewed on upgrading. */
export const RULES_VERSION = 2;

export async function readHead(client: Pick<RawClient, '$queryRaw'>): Promise<Head> {
  return headFrom(await client.$queryRaw`SELECT * FROM "Head"`);
}

/** Waits for every other process's commit to end, and holds theirs off until this transaction does. */
export async function lockHead(transaction: RawClient): Promise<Head> {
  return headFrom(await transaction.$queryRaw`UPDATE "Head" SET "revision" = "revision" RETURNING *`);
}

export async function writeHead(transaction: RawClient, head: Head): Promise<void> {
  await transaction.$executeRaw`UPDATE "Head" SET
    "revision" = ${head.revision}, "auditSize" = ${head.auditSize}, "committedAt" = ${head.committedAt},
    "lastSubject" = ${head.lastSubject}, "lastConsentEvent" = ${head.lastConsentEvent},
    "suppressions" = ${head.suppressions}, "tokenChanges" = ${head.tokenChanges},
    "lastTaskEvent" = ${head.lastTaskEvent}, "runningTasks" = ${head.runningTasks},
    "nextDeadline" = ${head.nextDeadline}, "rulesVersion" = ${head.rulesVersion},
    "subjectsDropped" = ${head.subjectsDropped}`;
}

/** Gives a new database its head. Of several processes that try at once, the first wins. */
export async function ensureHead(transaction: RawClient, repository: string): Promise<void> {
  await transaction.$executeRaw`INSERT INTO "Head" ("id", "repository", "publicKey", "revision", "auditSize",
    "committedAt", "lastSubject", "lastConsentEvent", "suppressions", "tokenChanges")
    VALUES (1, ${repository}, '', 0, 0, 0, 0, 0, 0, 0) ON CONFLICT DO NOTHING`;
}

/**
 * Reads the head for all who ask within one turn of the event loop. The read starts after they asked,
 * so each sees every commit that was acknowledged before, by any process.
 */
export function sharedHeadReader(client: RawClient): () => Promise<Head> {
  let next: Promise<Head> | undefined;
  return () => {
    next ??= new Promise((resolve) => setImmediate(resolve)).then(() => {
      next = undefined;
      return readHead(client);
    });
    return next;
  };
}

function headFrom(rows: unknown): Head {
  const [row] = rows as HeadRow[];
  if (!row) throw new Error('The database has lost its head row.');
  const entries = Object.entries(row).map(([column, value]) => [
    column,
    typeof value === 'bigint' ? Number(value) : value,
  ]);
  return Object.fromEntries(entries) as Head;
}
