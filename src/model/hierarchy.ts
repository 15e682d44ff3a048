import { indexBy, reachable } from './graph.js';
import { memoise, memoiseByValue } from './memo.js';
import type { Term } from './model.js';

export interface Hierarchy {
  /** The term and everything beneath it. */
  below(id: string): ReadonlySet<string>;
  /** The term and everything above it. */
  above(id: string): ReadonlySet<string>;
  narrower(id: string): readonly Term[];
}

/** The order of purposes, jurisdictions or data categories. */
export const hierarchyOf = memoise((terms: ReadonlyMap<string, Term>): Hierarchy => {
  const narrower = indexBy(terms.values(), (term) => term.broader);
  return {
    narrower,
    below: memoiseByValue((id: string) => reachable(id, (from) => narrower(from).map((term) => term.id))),
    above: memoiseByValue((id: string) => reachable(id, (from) => terms.get(from)?.broader ?? [])),
  };
});
