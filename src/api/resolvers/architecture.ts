import { pathTo } from '../../coverage/paths.js';
import { allComponents, isDataProduct, sortedById } from '../../model/lookup.js';
import { nameOf } from '../../model/model.js';
import type { ModelView } from '../../services/model-view.js';
import { listOf } from '../entity-lists.js';
import { toEnum } from '../enums.js';
import { componentFilter, productFilter } from '../filters.js';
import type { Resolvers } from '../generated/schema.js';
import type { ComponentParent, RelationshipParent, RequirementParent } from '../parents.js';
import { allViewed, find, linked, mustExist } from '../viewed.js';
import { componentFields, DEPENDENCY_KINDS } from './components.js';

function conceptOf(view: ModelView, id: string): ComponentParent | RequirementParent | RelationshipParent {
  return find(view, 'components', id) ?? find(view, 'requirements', id) ?? linked(view, 'relationships', id);
}

/** The type of a concept or a clause, by a key that only it has. */
function typeOf(item: object): 'DataProduct' | 'Element' | 'Requirement' | undefined {
  if ('lifecycle' in item) return 'allowedPurposes' in item ? 'DataProduct' : 'Element';
  return 'needs' in item ? 'Requirement' : undefined;
}

export const architectureResolvers: Resolvers = {
  Layer: {
    kind: ({ layer }) => toEnum(layer),
    components: ({ view, layer }, args, context) =>
      listOf(
        view,
        allComponents(view.model),
        args,
        context,
        componentFilter({ ...args, layer: toEnum(layer) }),
      ),
    coverage: async ({ view, layer }) => mustExist((await view.readCoverage()).byLayer.get(layer)),
  },
  Domain: {
    dataProducts: ({ view, id }, args, context) =>
      listOf(
        view,
        view.model.dataProducts,
        args,
        context,
        productFilter(view.model, { ...args, domain: id }),
      ),
    components: ({ view, id }, args, context) =>
      listOf(view, allComponents(view.model), args, context, componentFilter({ ...args, domain: id })),
    policies: ({ view, id }) =>
      allViewed(view, sortedById([...view.model.policies.values()].filter(({ domain }) => domain === id))),
    coverage: async ({ view, id }) => mustExist((await view.readCoverage()).byDomain.get(id)),
  },
  Component: { __resolveType: (component) => (isDataProduct(component) ? 'DataProduct' : 'Element') },
  Element: componentFields,
  Concept: { __resolveType: (concept) => typeOf(concept) ?? 'Relationship' },
  Relationship: {
    source: ({ view, source }) => conceptOf(view, source),
    target: ({ view, target }) => conceptOf(view, target),
  },
  DependencyItem: { __resolveType: (item) => typeOf(item) ?? 'Clause' },
  Dependency: {
    kind: ({ reached }) => DEPENDENCY_KINDS[reached.kind],
    id: ({ reached }) => reached.id,
    name: ({ view, reached }) => nameOf(linked(view, reached.kind, reached.id)),
    item: ({ view, reached }) => linked(view, reached.kind, reached.id),
    distance: ({ reached }) => reached.distance,
    link: ({ reached }) => reached.link,
    relationship: ({ view, reached }) => find(view, 'relationships', reached.relationship),
    path: ({ view, reached }) => pathTo(reached).map((step) => ({ view, reached: step })),
  },
};
