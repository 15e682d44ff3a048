// Which relationships must have their findings told again after an edit.
import { positionsIn, union } from '../../architecture/masks.js';
import type { Uses } from '../../architecture/uses.js';
import type { Model } from '../../model/model.js';
import { onlyIn } from '../sorted-ids.js';
import type { ArchitectureVerdict } from './verdicts.js';

/** What some findings were told of. */
export interface Told {
  uses: Uses;
  terms: Model;
  verdicts: ReadonlyMap<string, ArchitectureVerdict>;
}

/**
 * The ids of the relationships whose certain uses, or the paths to those, may differ in any way, and of those that
 * break other predicates than they did. Undefined if all must be told again.
 */
export function certainUsesToRetell(earlier: Told, later: Told): Set<string> | undefined {
  const changed = earlier.terms === later.terms && later.uses.changesSince(earlier.uses);
  if (!changed) return undefined;
  const [before, after] = [earlier.uses.drawing, later.uses.drawing];
  const productsAt = (slot: number): bigint =>
    union(before.links.get(slot)?.products ?? 0n, after.links.get(slot)?.products ?? 0n);
  const ids = new Set(changed.certain.map((slot) => after.register.slots.idOf(slot)));

  // The path to a relationship that carries a product can run along any other that names it.
  const rerouted = before.links
    .differingFrom(after.links)
    .reduce((mask, slot) => union(mask, productsAt(slot)), 0n);
  for (const bit of positionsIn(rerouted))
    for (const { relationship } of after.linksWithProduct(bit))
      if (relationship.carries) ids.add(relationship.id);

  for (const predicate of new Set([...earlier.verdicts.keys(), ...later.verdicts.keys()])) {
    const [was, is] = [breakingIn(earlier, predicate), breakingIn(later, predicate)];
    for (const id of [...onlyIn(was, is), ...onlyIn(is, was)]) ids.add(id);
  }
  return ids;
}

export function breakingIn({ verdicts }: Told, predicate: string): readonly string[] {
  return verdicts.get(predicate)?.breaking ?? [];
}
