import type { ConsentEvent } from '../../policy/consent.js';
import { isPlainId, normalId } from '../../policy/data-subjects.js';
import { type Erasure, isVoid } from '../../policy/erasure.js';
import { isUsableId } from '../../policy/request.js';
import type { BulkSql, Client } from '../database.js';
import type { Keys } from '../keys.js';
import type { Writing } from '../writing.js';
import { eventOfRow } from './event-rows.js';
import { erasureOf, readSuppressions } from './suppressions.js';

/** One stored spelling of a data subject's id. Other tables refer to it by its number, and the log by its pseudonym. */
export interface Subject {
  id: string;
  number: number;
  pseudonym: string;
}

export interface SubjectConsent {
  /** None for someone whom the repository has never met, or has erased. Tasks give an id back as it was sent. */
  spellings: Subject[];
  /** Those that count, under any spelling, including the withdrawals from before an erasure. */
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
  const found = ids.map((): SubjectConsent => ({ spellings: [], events: [] }));
  if (ids.length === 0) return found;
  const normalIds = ids.map((id) => (isUsableId(id) ? normalId(id) : ''));
  for (const [position, spelling, number, pseudonym, event] of await source.bulk.subjects(
    source.client,
    normalIds,
  )) {
    const entry = found[position];
    if (!entry) continue;
    if (!entry.spellings.some((known) => known.number === number))
      entry.spellings = added(entry.spellings, {
        id: spelling ?? normalIds[position] ?? '',
        number,
        pseudonym,
      });
    if (event[0] !== null) entry.events = added(entry.events, eventOfRow(event));
  }
  // Read second, so that an erasure in between shows a withdrawal twice rather than not at all.
  if (!source.noSuppressions) await addSuppressed(source, ids, found);
  return found;
}

/** Most lists hold one item, and the first `push` makes room for seventeen. */
function added<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  items.push(item);
  return items;
}

/** The spelling that stands for the person wherever one is enough: the first that was stored. */
export function mainSpelling(spellings: readonly Subject[]): Subject | undefined {
  return spellings.length < 2 ? spellings[0] : spellings.toSorted((a, b) => a.number - b.number)[0];
}

/** The rows of a data subject, without their consent, oldest first. */
export function readSpellings(client: Client, id: string): Promise<Subject[]> {
  const normal = normalId(id);
  return client.dataSubject.findMany({
    where: { OR: [{ id: normal }, { normalId: normal }] },
    orderBy: { number: 'asc' },
  });
}

const IDS_PER_READ = 20_000;

/** For ids that Storage 1 kept as they were sent. SQL cannot normalise them. */
export async function indexSpellings({ transaction, head }: Writing): Promise<void> {
  for (let after = 0; after < head.lastSubject; after += IDS_PER_READ) {
    const where = { number: { gt: after, lte: after + IDS_PER_READ } };
    for (const { number, id } of await transaction.dataSubject.findMany({
      where,
      select: { number: true, id: true },
    })) {
      const normal = normalId(id);
      if (normal !== id && normal !== '')
        await transaction.$executeRaw`UPDATE "DataSubject" SET "normalId" = ${normal} WHERE "number" = ${number}`;
    }
  }
}

/** Storage 1 hashed an id as it was sent, and a hash cannot be made again. So each likely spelling is tried. */
export function hashesOf(keys: Keys, id: string, spellings: readonly Subject[]): string[] {
  // Such an id has no other spelling, unless one was stored.
  if (isPlainId(id) && spellings.every((stored) => stored.id === id)) return [keys.suppressionHash(id)];
  const normal = normalId(id);
  const likely = [normal, normal.normalize('NFD'), id, ...spellings.map((stored) => stored.id)];
  return likely.filter((spelling, place) => likely.indexOf(spelling) === place).map(keys.suppressionHash);
}

async function addSuppressed(
  { client, bulk, keys }: ConsentSource,
  ids: readonly string[],
  found: SubjectConsent[],
): Promise<void> {
  const hashes = found.map(({ spellings }, position) => hashesOf(keys, ids[position] ?? '', spellings));
  // Few were erased, and Prisma is slow to ask about many.
  const suppressed = await bulk.suppressed(client, hashes.flat());
  if (suppressed.length === 0) return;
  const keptUnder = await readSuppressions(client, suppressed);
  for (const [position, entry] of found.entries()) {
    const kept = hashes[position]?.flatMap(keptUnder) ?? [];
    if (kept.length === 0) continue;
    const erasure = erasureOf(kept);
    entry.erasure = erasure;
    entry.events = entry.events.filter((event) => !isVoid(event, erasure)).concat(erasure.withdrawals);
  }
}
