import type { Span } from './proofs.js';

/**
 * Entries are indexed by data subject within each stretch of this many. One index over the whole log would
 * cost every decision a page of its own to write. Stored rows depend on this number.
 */
const SEGMENT_SIZE = 4_096;
const SEGMENTS_PER_QUERY = 500;

export function segmentOf(index: number): number {
  return Math.floor(index / SEGMENT_SIZE);
}

/** The segments that hold a span, in groups that one query can name. */
export function segmentGroups([start, end]: Span): number[][] {
  const groups: number[][] = [];
  const last = segmentOf(end - 1);
  for (let first = segmentOf(start); first <= last; first += SEGMENTS_PER_QUERY)
    groups.push(
      Array.from({ length: Math.min(SEGMENTS_PER_QUERY, last - first + 1) }, (_, step) => first + step),
    );
  return groups;
}
