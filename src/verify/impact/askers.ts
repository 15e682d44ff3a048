import type { EntityChange } from '../../model/changes.js';
import { hierarchyOf } from '../../model/hierarchy.js';
import type { Actor } from '../../model/model.js';
import type { AccessSets } from '../sets/access.js';
import type { Budget } from '../sets/budget.js';
import type { Dimension } from '../sets/dimension.js';
import { all, any, type Formula, NOTHING } from '../sets/formula.js';
import { given } from '../sets/search.js';
import type { Slice } from '../sets/space.js';
import type { Witness } from '../verdict.js';

/** With `actor`, the request is that listed actor's, which need give neither its role nor its domain. */
export type AccessExample = Witness & { actor?: string };

/** Whose requests are compared: those that give a role and a domain, or those of one listed actor. */
export interface Asker {
  actor?: string;
  permitted(side: AccessSets, slice: Slice, budget: Budget): Formula;
  example(side: AccessSets, witness: Witness): AccessExample;
}

export const BY_ROLE: Asker = {
  permitted: (side, slice) => side.permitted(slice),
  example: (_, witness) => witness,
};

/** An actor that stays as it is gains and loses only what its role does. Of actors that change alike, one stands for all. */
export function askersOf(changes: readonly EntityChange[]): Asker[] {
  const standing = (actor: Actor | undefined): string =>
    JSON.stringify([actor?.role, actor?.domain, actor?.jurisdiction]);
  const moves = new Map<string, string>();
  for (const change of changes) {
    if (change.kind !== 'actors') continue;
    const [from, to] = [standing(change.before), standing(change.after)];
    if (from !== to && !moves.has(from + to)) moves.set(from + to, change.key);
  }
  return [BY_ROLE, ...[...moves.values()].map(listedActor)];
}

function listedActor(id: string): Asker {
  return {
    actor: id,
    permitted({ model, space, permitted }, slice, budget) {
      const actor = model.actors.get(id);
      if (!actor) return NOTHING;
      const known = (part: Dimension<string | undefined>, wanted: string): [number, bigint] => [
        part.index,
        part.mask((value) => value === wanted),
      ];
      const set = given(
        permitted(slice),
        [known(space.role, actor.role), known(space.actorDomain, actor.domain)],
        budget,
      );
      if (actor.jurisdiction === undefined) return set;
      const within = hierarchyOf(model.jurisdictions).below(actor.jurisdiction);
      const byDefault = given(set, [known(space.jurisdiction, actor.jurisdiction)], budget);
      return any([
        all([space.jurisdiction.where((named) => named === undefined), byDefault]),
        all([space.jurisdiction.where((named) => named !== undefined && within.has(named)), set]),
      ]);
    },
    example({ model }, witness) {
      const { role = witness.role, domain = witness.actorDomain } = model.actors.get(id) ?? {};
      return { ...witness, actor: id, role, actorDomain: domain };
    },
  };
}
