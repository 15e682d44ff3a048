import type { Client } from '../database.js';
import { type Frontier, type Hash, rootOf, type Subtree, subtreesOf } from './merkle.js';
import type { Span } from './proofs.js';

/** The stored hashes of complete subtrees, in one query: each is kept with the entry that completed it. */
async function readSubtrees(client: Client, subtrees: readonly Subtree[]): Promise<Hash[]> {
  const rows = await client.auditEntry.findMany({
    where: { index: { in: [...new Set(subtrees.map(({ last }) => last))] } },
    select: { index: true, hashes: true },
  });
  const byIndex = new Map(rows.map(({ index, hashes }) => [Number(index), hashes.split(' ')]));
  return subtrees.map(({ last, height }) => {
    const found = byIndex.get(last)?.[height];
    if (!found) throw new Error(`The audit log is damaged: entry ${last} or its hashes are missing.`);
    return found;
  });
}

export async function readFrontier(client: Client, size: number): Promise<Frontier> {
  return { size, hashes: await readSubtrees(client, subtreesOf(0, size)) };
}

/** The hashes of any nodes of the tree, in one query. */
export async function readSpans(client: Client, spans: readonly Span[]): Promise<Hash[]> {
  const parts = spans.map(([start, end]) => subtreesOf(start, end));
  const hashes = await readSubtrees(client, parts.flat());
  return parts.map(({ length }) => rootOf(hashes.splice(0, length)));
}
