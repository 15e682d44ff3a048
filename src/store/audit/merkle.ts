import { hash } from 'node:crypto';

/** The hashes of RFC 9162, section 2.1.1, in base64. */
export type Hash = string;

/** Text from outside must pass this before it is hashed: `nodeHash` takes its arguments on trust. */
export function isHash(text: string): boolean {
  return /^[A-Za-z0-9+/]{42}[AEIMQUYcgkosw048]=$/.test(text);
}

export function leafHash(leaf: string): Hash {
  return hash('sha256', `\0${leaf}`, 'base64');
}

const node = Buffer.alloc(65, 1);

export function nodeHash(left: Hash, right: Hash): Hash {
  node.write(left, 1, 32, 'base64');
  node.write(right, 33, 32, 'base64');
  return hash('sha256', node, 'base64');
}

/** A complete subtree: its 2^height leaves end with the leaf at `last`. */
export interface Subtree {
  last: number;
  height: number;
}

/** The complete subtrees that make up the leaves from `start` up to `end`, largest first. */
export function subtreesOf(start: number, end: number): Subtree[] {
  const subtrees: Subtree[] = [];
  for (let next = start, height = Math.ceil(Math.log2(end - start)); next < end; height--) {
    if (next + 2 ** height > end) continue;
    next += 2 ** height;
    subtrees.push({ last: next - 1, height });
  }
  return subtrees;
}

/** The hash over neighbouring complete subtrees, given largest first. */
export function rootOf(subtrees: readonly Hash[]): Hash {
  return subtrees.length === 0
    ? hash('sha256', '', 'base64')
    : subtrees.reduceRight((right, left) => nodeHash(left, right));
}

/** All that must be remembered of a tree in order to extend it: the hashes of its complete subtrees, largest first. */
export interface Frontier {
  size: number;
  hashes: Hash[];
}

/** Adds a leaf. Returns its hash, then those of the subtrees that it completes, smallest first. */
export function extend(frontier: Frontier, leaf: string): Hash[] {
  let top = leafHash(leaf);
  const completed = [top];
  for (let size = frontier.size++; size % 2 === 1; size = (size - 1) / 2) {
    top = nodeHash(frontier.hashes.pop() ?? '', top);
    completed.push(top);
  }
  frontier.hashes.push(top);
  return completed;
}
