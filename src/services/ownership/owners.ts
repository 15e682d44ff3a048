import { componentOf } from '../../model/lookup.js';
import type { Entity, Kind, Model } from '../../model/model.js';

/** What binds every domain, so that only governance may change it. */
export const GOVERNED = Symbol('governed');

/** A domain's id, or undefined for what is shared. */
export type Owner = string | undefined | typeof GOVERNED;

const governed = (): Owner => GOVERNED;
const itsDomain = ({ domain }: { domain?: string }): Owner => domain;

function domainOf(model: Model, id: string): string | undefined {
  return (componentOf(model, id) ?? model.requirements.get(id))?.domain;
}

const OWNERS: { [K in Kind]: (entity: Entity<K>, model: Model) => Owner } = {
  purposes: governed,
  jurisdictions: governed,
  dataCategories: governed,
  attributes: governed,
  roles: governed,
  regulations: governed,
  predicates: governed,
  waivers: governed,
  policies: ({ scope, domain }) => (scope === 'global' ? GOVERNED : domain),
  domains: ({ id }) => id,
  actors: itsDomain,
  elements: itsDomain,
  dataProducts: itsDomain,
  requirements: itsDomain,
  // A link is a statement about one of its ends. Only where that end is shared does the other decide.
  relationships: ({ source, target }, model) => domainOf(model, source) ?? domainOf(model, target),
  traces: ({ component, requirement }, model) => domainOf(model, component) ?? domainOf(model, requirement),
  scenarios({ requirements }, model) {
    const [first, ...others] = requirements.map((id) => domainOf(model, id));
    return others.every((domain) => domain === first) ? first : undefined;
  },
};

/** `model` is the one that holds the entity. */
export function ownerOf<K extends Kind>(model: Model, kind: K, entity: Entity<K>): Owner {
  return OWNERS[kind](entity, model);
}
