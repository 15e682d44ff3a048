import { type Hash, isHash, nodeHash, rootOf } from './merkle.js';

/** The leaves from `start` up to `end`, which make one node of the tree. */
export type Span = readonly [start: number, end: number];

/** A tree of a given size, by its root. */
export interface TreeHead {
  size: number;
  rootHash: Hash;
}

/** The nodes whose hashes prove that a leaf is in a tree, from the leaf upwards (RFC 9162, section 2.1.3). */
export function inclusionPath(index: number, size: number): Span[] {
  return descend(size, index, ([start, end]) => end - start === 1).siblings;
}

/** The nodes whose hashes prove that a tree extends an earlier, non-empty one (RFC 9162, section 2.1.4). */
export function consistencyPath(fromSize: number, toSize: number): Span[] {
  const { reached, siblings } = descend(toSize, fromSize - 1, ([, end]) => end === fromSize);
  // A node that starts at 0 is the earlier root, which the verifier already has.
  return reached[0] === 0 ? siblings : [reached, ...siblings];
}

export function verifyInclusion(
  leafHash: Hash,
  index: number,
  tree: TreeHead,
  proof: readonly Hash[],
): boolean {
  if (!isCount(index) || !isCount(tree.size) || index >= tree.size) return false;
  const path = inclusionPath(index, tree.size);
  if (proof.length !== path.length || ![leafHash, ...proof].every(isHash)) return false;
  const root = proof.reduce(
    (hash, sibling, step) =>
      isBefore(path[step], index) ? nodeHash(sibling, hash) : nodeHash(hash, sibling),
    leafHash,
  );
  return root === tree.rootHash;
}

export function verifyConsistency(earlier: TreeHead, later: TreeHead, proof: readonly Hash[]): boolean {
  if (!isCount(earlier.size) || !isCount(later.size) || earlier.size > later.size) return false;
  if (![earlier.rootHash, later.rootHash, ...proof].every(isHash)) return false;
  if (earlier.size === 0) {
    const empties = [earlier, later].filter(({ size }) => size === 0);
    return proof.length === 0 && empties.every(({ rootHash }) => rootHash === rootOf([]));
  }
  const { reached, siblings } = descend(later.size, earlier.size - 1, ([, end]) => end === earlier.size);
  const [shared, ...hashes] = reached[0] === 0 ? [earlier.rootHash, ...proof] : proof;
  if (shared === undefined || hashes.length !== siblings.length) return false;
  let [before, after] = [shared, shared];
  for (const [step, sibling] of hashes.entries()) {
    if (isBefore(siblings[step], earlier.size))
      [before, after] = [nodeHash(sibling, before), nodeHash(sibling, after)];
    else after = nodeHash(after, sibling);
  }
  return before === earlier.rootHash && after === later.rootHash;
}

/** Walks from the root towards a leaf, and gives the siblings that it passed, lowest first. */
function descend(
  size: number,
  leaf: number,
  isDone: (node: Span) => boolean,
): { reached: Span; siblings: Span[] } {
  const siblings: Span[] = [];
  let reached: Span = [0, size];
  while (!isDone(reached)) {
    const [start, end]: Span = reached;
    let width = 1;
    while (width * 2 < end - start) width *= 2;
    const split: number = start + width;
    siblings.unshift(leaf < split ? [split, end] : [start, split]);
    reached = leaf < split ? [start, split] : [split, end];
  }
  return { reached, siblings };
}

function isBefore(span: Span | undefined, position: number): boolean {
  return span !== undefined && span[0] < position;
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
