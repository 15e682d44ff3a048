import { findCycles } from '../graph.js';
import { KINDS, type Kind, type Model } from '../model.js';
import { referencesOf } from '../references.js';
import { quote } from '../text.js';
import { type Finding, invalid } from './finding.js';

const LONGEST_SHOWN = 10;

export function* noCycles(touched: Model, model: Model): Iterable<Finding> {
  for (const kind of KINDS) {
    for (const [link, target] of Object.entries(referencesOf(kind)))
      if (target === kind) yield* cyclesIn(kind, model[kind], link, touched[kind]);
  }
}

function* cyclesIn(
  kind: Kind,
  entities: ReadonlyMap<string, Record<string, unknown>>,
  link: string,
  touched: ReadonlyMap<string, unknown>,
): Iterable<Finding> {
  const linksOf = (id: string): string[] => {
    const ids = entities.get(id)?.[link] ?? [];
    return Array.isArray(ids) ? ids : [String(ids)];
  };
  // A new cycle passes through something touched. How it is worded depends on where the search starts.
  if (touched !== entities && findCycles(touched.keys(), linksOf).length === 0) return;
  for (const cycle of findCycles(entities.keys(), linksOf)) {
    const last = cycle.at(-1) ?? '';
    const shown = [last, ...cycle].slice(0, LONGEST_SHOWN).map(quote).join(' → ');
    yield invalid(
      kind,
      last,
      [link],
      `is in a cycle of ${link}: ${shown}${cycle.length < LONGEST_SHOWN ? '' : ' → …'}.`,
    );
  }
}
