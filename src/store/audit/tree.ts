import type { Client } from '../database.js';
import { type Frontier, type Hash, type Subtree, subtreesOf } from './merkle.js';

/** The stored hashes of complete subtrees, in one query: each is kept with the entry that completed it. */
export async function readSubtrees(client: Client, subtrees: readonly Subtree[]): Promise<Hash[]> {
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
