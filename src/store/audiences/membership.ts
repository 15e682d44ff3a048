import { hash } from 'node:crypto';
import { indexBy } from '../../model/graph.js';
import type { Instant } from '../../model/time.js';
import type { Client } from '../database.js';
import type { Writing } from '../writing.js';

const SUBJECTS_PER_BLOCK = 4096;

export interface Block {
  block: number;
  bits: string;
}

/**
 * Whom an audience released, as bitmaps over data subject numbers. A number means nothing once its subject
 * is erased, so erasure changes neither the bitmaps nor their digest.
 */
export class Membership {
  readonly #bitmaps = new Map<number, Buffer>();

  add(subject: number): void {
    const block = blockOf(subject);
    let bitmap = this.#bitmaps.get(block);
    if (!bitmap) {
      bitmap = Buffer.alloc(SUBJECTS_PER_BLOCK / 8);
      this.#bitmaps.set(block, bitmap);
    }
    bitmap[byteOf(subject)] = (bitmap[byteOf(subject)] ?? 0) | bitOf(subject);
  }

  blocks(): Block[] {
    return [...this.#bitmaps]
      .sort(([a], [b]) => a - b)
      .map(([block, bitmap]) => ({ block, bits: bitmap.toString('base64') }));
  }
}

export function digestOf(blocks: readonly Block[]): string {
  return hash('sha256', blocks.map(({ block, bits }) => `${block} ${bits}\n`).join(''), 'base64');
}

export function insertBlocks(
  { transaction, bulk }: Writing,
  audience: number,
  blocks: readonly Block[],
): Promise<void> {
  return bulk.insert(
    transaction,
    'AudienceBlock',
    blocks.map((block) => ({ audience, ...block })),
  );
}

/** Undefined if the entry is no audience. The answer is checked against the entry's digest. */
export async function isInAudience(
  client: Client,
  audience: number,
  numbers: readonly number[],
): Promise<boolean | undefined> {
  const entry = await client.auditEntry.findUnique({ where: { index: audience } });
  if (entry?.kind !== 'audience') return undefined;
  const blocks = await client.audienceBlock.findMany({ where: { audience }, orderBy: { block: 'asc' } });
  if (digestOf(blocks) !== JSON.parse(entry.leaf).permittedDigest)
    throw new Error(`The members of the audience at audit entry ${audience} do not match its digest.`);
  return blocks.some((block) => numbers.some((subject) => includes(block, subject)));
}

export interface ReleasedAudience {
  auditIndex: number;
  at: Instant;
  actor: string;
  dataProduct: string;
  purpose: string;
}

/** Every audience that released a data subject, oldest first. */
export async function readAudiencesOfSubject(client: Client, subject: number): Promise<ReleasedAudience[]> {
  type Found = Omit<ReleasedAudience, 'auditIndex' | 'at'> & { index: bigint; at: bigint; bits: string };
  const block = blockOf(subject);
  const rows = await client.$queryRaw<Found[]>`
    SELECT e."index", e."at", e."actor", e."dataProduct", e."purpose", b."bits"
    FROM "AudienceBlock" AS b JOIN "AuditEntry" AS e ON e."index" = b."audience"
    WHERE b."block" = ${block} ORDER BY e."index"`;
  return rows
    .filter(({ bits }) => includes({ block, bits }, subject))
    .map(({ index, at, actor, dataProduct, purpose }) => ({
      auditIndex: Number(index),
      at: Number(at),
      actor,
      dataProduct,
      purpose,
    }));
}

/** Those of some data subjects whom any audience released. */
export async function readReleasedAmong(client: Client, subjects: readonly number[]): Promise<number[]> {
  const blocks = await client.$queryRawUnsafe<Block[]>(
    `SELECT "block", "bits" FROM "AudienceBlock" WHERE "block" IN (${[...new Set(subjects.map(blockOf))]})`,
  );
  const inBlock = indexBy(subjects, (subject) => [blockOf(subject)]);
  return blocks.flatMap(({ block, bits }) => {
    const bitmap = Buffer.from(bits, 'base64');
    return inBlock(Number(block)).filter((subject) => (bitmap[byteOf(subject)] ?? 0) & bitOf(subject));
  });
}

function includes({ block, bits }: Block, subject: number): boolean {
  return (
    block === blockOf(subject) && ((Buffer.from(bits, 'base64')[byteOf(subject)] ?? 0) & bitOf(subject)) !== 0
  );
}

const blockOf = (subject: number): number => Math.floor(subject / SUBJECTS_PER_BLOCK);
const byteOf = (subject: number): number => (subject % SUBJECTS_PER_BLOCK) >> 3;
const bitOf = (subject: number): number => 1 << (subject % 8);
