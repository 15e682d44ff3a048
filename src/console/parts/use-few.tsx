import { type ReactNode, useState } from 'react';
import { number } from '../words/text.js';

/** The first few of a long list, and a button that shows the rest. */
export function useFew<Item>(
  items: readonly Item[],
  few: number,
): [shown: readonly Item[], button: ReactNode] {
  const [all, setAll] = useState(false);
  if (items.length <= few) return [items, null];
  const button = (
    <button type="button" className="quiet" aria-expanded={all} onClick={() => setAll(!all)}>
      {all ? 'Show fewer' : `Show all ${number(items.length)}`}
    </button>
  );
  return [all ? items : items.slice(0, few), button];
}
