import { isJunction } from '../../model/element-types.js';
import { findCycles, indexBy } from '../../model/graph.js';
import { type Limits, limitExceeded } from '../../model/limits.js';
import { type Place, ProblemError } from '../../model/problem.js';

export interface Edge {
  type: string;
  source: string;
  target: string;
}

export type Role = 'requirement' | 'component' | 'junction';

export function roleOf(kind: string, type: unknown): Role | undefined {
  if (kind === 'requirements') return 'requirement';
  if (kind !== 'elements' && kind !== 'dataProducts') return undefined;
  return isJunction(type) ? 'junction' : 'component';
}

/** What the relationships say of one requirement. */
export interface Links {
  components: Set<string>;
  refines: Set<string>;
}

/** The traces and refinements that relationships imply, by requirement, cycles and all. */
export function linksOf(
  edges: readonly Edge[],
  roles: ReadonlyMap<string, Role | undefined>,
  limits: Limits,
  place: Place = {},
): Map<string, Links> {
  const realisers = indexBy(edges, (edge) => (edge.type === 'Realization' ? [edge.target] : []));
  const parts = indexBy(edges, ({ type, source }) =>
    type === 'Composition' || type === 'Aggregation' ? [source] : [],
  );
  const links = new Map<string, Links>();
  for (const [id, role] of roles) {
    if (role === 'requirement') links.set(id, { components: new Set(), refines: new Set() });
  }
  let steps = 0;
  const beyondJunctions = (start: string, next: (id: string) => string[]): string[] => {
    const found = new Set(next(start));
    for (const id of found) {
      if (roles.get(id) !== 'junction') continue;
      for (const further of next(id)) {
        // A junction links everything on one side to everything on the other, so a small file can mean a lot.
        if (++steps > limits.junctionLinks)
          throw new ProblemError({ ...limitExceeded('junctionLinks', limits), ...place });
        found.add(further);
      }
    }
    return [...found];
  };
  for (const [id, { components }] of links) {
    for (const realiser of beyondJunctions(id, (each) => realisers(each).map(({ source }) => source))) {
      if (roles.get(realiser) === 'component') components.add(realiser);
      else links.get(realiser)?.refines.add(id);
    }
    for (const part of beyondJunctions(id, (each) => parts(each).map(({ target }) => target))) {
      links.get(part)?.refines.add(id);
    }
  }
  return links;
}

/** Drops one refinement from each cycle, and tells which. Ids decide, so the order of a file does not. */
export function breakCycles(links: Map<string, Links>): [from: string, to: string][] {
  const refines = new Map([...links].map(([id, each]) => [id, [...each.refines].sort()]));
  return findCycles([...refines.keys()].sort(), (id) => refines.get(id) ?? []).map((cycle) => {
    const [to = '', from = ''] = [cycle[0], cycle.at(-1)];
    links.get(from)?.refines.delete(to);
    return [from, to];
  });
}
