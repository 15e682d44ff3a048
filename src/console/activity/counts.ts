import type { CountFragment } from '../generated/operations.js';
import { count, listed, words } from '../words/text.js';

const WOULD = { added: 'Would add', changed: 'Would change', deleted: 'Would delete' };

/** "Added 2 policies and 1 trace. Deleted 1 waiver." */
export function describeCounts(counts: readonly CountFragment[], tense: 'past' | 'future' = 'past'): string {
  const sentences = (['added', 'changed', 'deleted'] as const).flatMap((how) => {
    const things = counts
      .filter((ofKind) => ofKind[how] > 0)
      .map((ofKind) => count(ofKind[how], words(ofKind.kind).toLowerCase()));
    return things.length > 0 ? `${tense === 'past' ? words(how) : WOULD[how]} ${listed(things)}.` : [];
  });
  return sentences.join(' ') || 'Nothing differs from the model as it is.';
}
