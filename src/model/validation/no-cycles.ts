import { findCycles } from '../graph.js';
import type { Kind, Model } from '../model.js';
import { quote } from '../text.js';
import { type Finding, invalid } from './finding.js';

const LONGEST_SHOWN = 10;

export function* noCycles(model: Model): Iterable<Finding> {
  yield* cyclesIn('purposes', model.purposes, 'broader');
  yield* cyclesIn('jurisdictions', model.jurisdictions, 'broader');
  yield* cyclesIn('dataCategories', model.dataCategories, 'broader');
  yield* cyclesIn('dataProducts', model.dataProducts, 'derivedFrom');
  yield* cyclesIn('requirements', model.requirements, 'refines');
}

function* cyclesIn<Link extends string>(
  kind: Kind,
  entities: ReadonlyMap<string, Record<Link, string[]>>,
  link: Link,
): Iterable<Finding> {
  for (const cycle of findCycles(entities.keys(), (id) => entities.get(id)?.[link] ?? [])) {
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
