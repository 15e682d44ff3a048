import type { Limits } from '../../model/limits.js';
import type { Model } from '../../model/model.js';
import { type Edge, type Links, linksOf, type Role, roleOf } from './links.js';

/** The traces and refinements that an import would make of some relationships of a model. */
export function linksInModel(
  model: Model,
  relationships: readonly Edge[],
  limits: Limits,
): Map<string, Links> {
  const roles = new Map<string, Role | undefined>();
  for (const kind of ['elements', 'dataProducts', 'requirements'] as const) {
    for (const [id, entity] of model[kind])
      roles.set(id, roleOf(kind, 'type' in entity ? entity.type : undefined));
  }
  return linksOf(relationships, roles, limits);
}
