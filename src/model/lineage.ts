import { indexBy, reachable } from './graph.js';
import { memoise, memoiseByValue } from './memo.js';
import type { DataProduct } from './model.js';

/** What privacy obligations flow along. An anonymised product inherits nothing and passes nothing on. */
interface Lineage {
  /** The products that this one inherits from, through any number of steps. */
  sources(id: string): ReadonlySet<string>;
  /** The products that inherit from this one, through any number of steps. */
  heirs(id: string): ReadonlySet<string>;
}

export const lineageOf = memoise((products: ReadonlyMap<string, DataProduct>): Lineage => {
  const derived = indexBy(products.values(), (product) => product.derivedFrom);
  const carries = (id: string): boolean => products.get(id)?.anonymised === false;
  const follow = (next: (id: string) => readonly string[]): ((id: string) => Set<string>) =>
    memoiseByValue((id: string) => {
      const found = reachable(id, (from) => (carries(from) ? next(from).filter(carries) : []));
      found.delete(id);
      return found;
    });
  return {
    sources: follow((id) => products.get(id)?.derivedFrom ?? []),
    heirs: follow((id) => derived(id).map((product) => product.id)),
  };
});
