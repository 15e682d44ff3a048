const PLAIN = /^[!-~]+$/;
const SPACE = /[\s\u0085]/;

/** Printable ASCII with no space: such an id is in its normal spelling, and can be stored. */
export function isPlainId(id: string): boolean {
  return PLAIN.test(id);
}

/** The one spelling of all the ids that differ only in the white space around them, or in Unicode normalisation. */
export function normalId(id: string): string {
  if (isPlainId(id)) return id;
  let [start, end] = [0, id.length];
  while (start < end && SPACE.test(id.charAt(start))) start++;
  while (start < end && SPACE.test(id.charAt(end - 1))) end--;
  return id.slice(start, end).normalize('NFC');
}

/** A filter that lets each person through once, under the first spelling of their id that it sees. */
export function firstMention(): (id: string) => boolean {
  const seen = new Set<string>();
  return (id) => seen.size < seen.add(normalId(id)).size;
}
