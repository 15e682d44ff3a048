import { relationshipsFrom, relationshipsTo, tracesOfComponent } from '../../coverage/links.js';
import type { Reached } from '../../coverage/paths.js';
import { clausesServedBy, requirementsServedBy } from '../../coverage/realisation.js';
import { affectedByRetiring } from '../../coverage/retirement.js';
import { layerOf } from '../../model/lookup.js';
import type { Model, Relationship } from '../../model/model.js';
import type { ModelView } from '../../services/model-view.js';
import type { Context } from '../context.js';
import { type ListArgs, listOf, passes } from '../entity-lists.js';
import { toEnum } from '../enums.js';
import type { ComponentResolvers, DependencyKind } from '../generated/schema.js';
import { type Connection, numberKey, type Ordering, type PageArgs, pageOf, sorted } from '../paging.js';
import type { ComponentParent, DependencyParent, RelationshipParent } from '../parents.js';
import { allViewed, find, type Viewed, viewed } from '../viewed.js';

export const DEPENDENCY_KINDS: Record<Reached['kind'], DependencyKind> = {
  elements: 'ELEMENT',
  dataProducts: 'DATA_PRODUCT',
  requirements: 'REQUIREMENT',
  clauses: 'CLAUSE',
};

const NEAREST_FIRST: Ordering<Reached> = {
  name: 'distance',
  keyOf: ({ distance, kind, id }) => `${numberKey(distance)}${kind}:${id}`,
};

export function dependencies(
  view: ModelView,
  found: Reached[],
  args: PageArgs,
  { repository }: Context,
): Connection<DependencyParent> {
  return pageOf(sorted(found, NEAREST_FIRST), NEAREST_FIRST, args, repository.limits, (reached) => ({
    view,
    reached,
  }));
}

function relationshipList(
  relationshipsOf: (model: Model, id: string) => readonly Relationship[],
): (concept: Viewed<{ id: string }>, args: ListArgs, context: Context) => Connection<RelationshipParent> {
  return ({ view, id }, args, context) => listOf(view, relationshipsOf(view.model, id), args, context);
}

export const relationshipLinks = {
  outgoing: relationshipList(relationshipsFrom),
  incoming: relationshipList(relationshipsTo),
};

/** The fields that elements and data products share. */
export const componentFields: Omit<ComponentResolvers<Context, ComponentParent>, '__resolveType'> = {
  ...relationshipLinks,
  layer: (component) => toEnum(layerOf(component)),
  domain: ({ view, domain }) => find(view, 'domains', domain),
  lifecycle: ({ lifecycle }) => toEnum(lifecycle),
  traces: ({ view, id }) => allViewed(view, tracesOfComponent(view.model, id)),
  requirements: ({ view, id }) => allViewed(view, requirementsServedBy(view.model, id)),
  clauses: ({ view, id }, args) =>
    clausesServedBy(view.model, id)
      .filter(({ regulation }) => passes(args.regulation, regulation.id))
      .map(({ clause }) => viewed(view, clause)),
  affectedByRetiring({ view, id }, args, context) {
    const affected = affectedByRetiring(view.model, id).filter(({ kind }) =>
      passes(args.kind, DEPENDENCY_KINDS[kind]),
    );
    return dependencies(view, affected, args, context);
  },
};
