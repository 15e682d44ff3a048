import { normalId } from '../../policy/data-subjects.js';
import type { Client } from '../database.js';
import type { Head } from '../head.js';

/** Whose consent may read differently than it did. */
export interface ChangedSubjects {
  /** The normal ids of those with a new event. */
  ids: string[];
  /** The hashes of those who were erased, or have withdrawn since their erasure. */
  hashes: string[];
  /** The numbers that those who were erased had. */
  erased: number[];
  /** How far this has read. */
  upTo: Seen;
}

export type Seen = Pick<Head, 'lastConsentEvent' | 'auditSize'>;

/** Those who have had a consent event or been erased between two heads, as far as the first `most` events go. */
export async function readChangedSubjects(
  client: Client,
  since: Seen,
  head: Seen,
  most = Infinity,
): Promise<ChangedSubjects> {
  const [after, last] = [
    since.lastConsentEvent,
    Math.min(head.lastConsentEvent, since.lastConsentEvent + most),
  ];
  const upTo = { lastConsentEvent: last, auditSize: head.auditSize };
  // An erasure takes a sequence too.
  if (last === after) return { ids: [], hashes: [], erased: [], upTo };
  const events = await client.$queryRaw<{ id: string }[]>`
    SELECT (SELECT "id" FROM "DataSubject" WHERE "number" = e."subject") AS "id"
    FROM "ConsentEvent" AS e WHERE e."sequence" > ${after} AND e."sequence" <= ${last}`;
  // Read second, so that an erasure in between cannot hide the events that it deletes.
  const suppressions = await client.suppression.findMany({
    where: { sequence: { gt: after, lte: last } },
    select: { subjectHash: true },
  });
  const erasures = await client.auditEntry.findMany({
    where: { index: { gte: since.auditSize }, kind: 'erasure' },
    select: { subject: true },
  });
  return {
    ids: events.map(({ id }) => normalId(id)),
    hashes: suppressions.map(({ subjectHash }) => subjectHash),
    erased: erasures.flatMap(({ subject }) => subject ?? []),
    upTo,
  };
}
