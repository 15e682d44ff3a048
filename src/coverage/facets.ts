import { refinementsOf, tracesOfComponent } from '../architecture/links.js';
import { GAP_SUBJECTS, type GapKind, parseGapId } from '../model/gap-kinds.js';
import { clausesOf, componentOf, layerOf, rulesOf } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { LAYERS, type Layer } from '../model/vocabulary.js';
import { forEachRequirement } from './requirement-tables.js';
import { type Cause, predicatesHit, requirementsRestingOn, tracesNaming } from './resting-on.js';
import { type Context, forEach, type Table, type Values } from './tables/table.js';
import { tracedFrom } from './traced.js';

/** The filters under which a requirement or a gap shows. */
export interface Facets {
  domains: string[];
  layers: Layer[];
  regulations: string[];
}

type Share = { [Key in keyof Facets]?: readonly (Facets[Key][number] | undefined)[] };

function united(shares: readonly (Share | undefined)[]): Facets {
  return {
    domains: union(shares.map((share) => share?.domains)),
    layers: LAYERS.filter((layer) => shares.some((share) => share?.layers?.includes(layer))),
    regulations: union(shares.map((share) => share?.regulations)),
  };
}

function union(lists: readonly (readonly (string | undefined)[] | undefined)[]): string[] {
  const ids = new Set<string>();
  for (const list of lists) for (const id of list ?? []) if (id !== undefined) ids.add(id);
  return [...ids].sort();
}

function shareOf(model: Model, componentId: string): Share {
  const component = componentOf(model, componentId);
  return { domains: [component?.domain], layers: [component && layerOf(component)] };
}

/** Regulations pass down to refinements. */
const REGULATIONS: Table<string[]> = forEachRequirement(
  ({ clauses, refines }, { model, valuesOf }) =>
    union([
      clauses.map((clause) => clausesOf(model.regulations).get(clause)?.regulation.id),
      ...refines.map((parent) => valuesOf(REGULATIONS).get(parent)),
    ]),
  { after: 'parents' },
);

/** Domains and layers pass up from them. */
export const FACETS: Table<Facets> = forEachRequirement(
  ({ id, domain, needs }, context) => {
    const { model, valuesOf } = context;
    const traces = tracedFrom(context, id);
    const below = refinementsOf(model, id).map((refinement) => valuesOf(FACETS).get(refinement.id));
    const isIn = (layer: Layer): boolean =>
      needs.includes(layer) ||
      traces.some((trace) => trace.layer === layer) ||
      below.some((facets) => facets?.layers.includes(layer));
    return {
      domains: union([
        [domain],
        traces.map((trace) => trace.domain),
        ...below.map((facets) => facets?.domains),
      ]),
      layers: LAYERS.filter(isIn),
      regulations: valuesOf(REGULATIONS).get(id) ?? [],
    };
  },
  { after: 'refinements' },
);

/** Those of the requirements that are traced to a predicate, and of all that rest on it. Many gaps share these. */
const REGULATIONS_OF_PREDICATE = forEach('predicates', ({ id }, { model, valuesOf }) => {
  const regulations = valuesOf(REGULATIONS);
  return {
    traced: union(tracesNaming(model, id).map(({ requirement }) => regulations.get(requirement))),
    resting: union(requirementsRestingOn(model, id).map((requirement) => regulations.get(requirement))),
  };
});

/** A gap belongs where its subject does, and under the regulations of the requirements that it bears on. */
export function gapFacets({ model, valuesOf }: Context, kind: GapKind, cause: Cause): Facets {
  const { subjectId } = cause;
  const rule = GAP_SUBJECTS[kind] === 'rules' ? rulesOf(model.policies).get(subjectId)?.rule : undefined;
  const through = (predicates: readonly string[], link: 'traced' | 'resting'): Share[] =>
    predicates.map((id) => ({ regulations: valuesOf(REGULATIONS_OF_PREDICATE).get(id)?.[link] }));
  return united([
    ...subjectShares(model, valuesOf(FACETS), kind, subjectId),
    ...through(rule?.enforces ?? [], 'traced'),
    ...through(predicatesHit(model, kind, cause), 'resting'),
  ]);
}

/** For a gap that is known only by its id, and need not be open. */
export function domainsOfGap(model: Model, requirements: Values<Facets>, id: string): string[] {
  const gap = parseGapId(id);
  return gap ? united(subjectShares(model, requirements, gap.kind, gap.subjectId)).domains : [];
}

function subjectShares(
  model: Model,
  requirements: Values<Facets>,
  kind: GapKind,
  id: string,
): (Share | undefined)[] {
  switch (GAP_SUBJECTS[kind]) {
    case 'clauses':
      return [{ regulations: [clausesOf(model.regulations).get(id)?.regulation.id] }];
    case 'requirements':
      return [requirements.get(id)];
    case 'predicates':
      return tracesNaming(model, id).map(
        ({ requirement, component }) => requirements.get(requirement) && shareOf(model, component),
      );
    case 'scenarios':
      return model.scenarios.get(id)?.requirements.map((named) => requirements.get(named)) ?? [];
    case 'domains':
      return [{ domains: [id] }];
    case 'dataProducts': {
      const served = tracesOfComponent(model, id).map(({ requirement }) => requirements.get(requirement));
      return [shareOf(model, id), ...served.map((facets) => ({ regulations: facets?.regulations }))];
    }
    case 'relationships': {
      const { source, target, carries = [] } = model.relationships.get(id) ?? {};
      return [source, target, ...carries].map((end) => (end === undefined ? end : shareOf(model, end)));
    }
    case 'rules':
      return [{ domains: [rulesOf(model.policies).get(id)?.policy.domain] }];
  }
}
