// What a decision reads of a model, worked out once for each thing that the model declares, when a request first
// names it. Nothing here depends on the time, on a data subject or on a request as a whole.
import { hierarchyOf } from '../model/hierarchy.js';
import { memoise, memoiseByValue } from '../model/memo.js';
import type { DataProduct, Model } from '../model/model.js';
import { quote } from '../model/text.js';
import { ACTIONS, type Action } from '../model/vocabulary.js';
import type { Bits } from './bits.js';
import { clearanceOf, maskedByClearance } from './masking.js';
import { type Retention, retentionOf } from './retention.js';
import { type Candidates, type CompiledRule, candidatesAmong, compileRules } from './rules.js';
import { type Use, useOf } from './use.js';

/** Something that a request can name. */
export interface Named<Id extends string = string> {
  id: Id;
  /** As a reason's sentence has it. */
  quoted: string;
  /** The rules' sets of conditions that have no objection to it. */
  answer: Bits;
}

export interface PreparedRole extends Named {
  /** A position in `SENSITIVITIES`. */
  clearance: number;
}

export interface PreparedPurpose extends Named {
  /** Itself and all beneath it. */
  below: readonly Named[];
  /** Where each product keeps its use for this purpose. */
  position: number;
}

export interface PreparedProduct extends Named, Candidates {
  entity: DataProduct;
  owner: Named | undefined;
  isLive: boolean;
  retention: Retention;
  /** For each clearance. */
  masked: readonly (readonly string[])[];
  uses: Use[];
}

/** An actor that the model lists. */
export interface PreparedActor {
  roleId: string;
  domainId: string;
  jurisdictionId: string | undefined;
  role: PreparedRole | undefined;
  domain: Named | undefined;
  jurisdiction: Named | undefined;
}

interface PreparedAttribute {
  /** Its place among the attributes that the rules test; -1 if none does. */
  position: number;
  value: Lookup<{ answer: Bits | undefined }>;
}

/** Undefined for an id that the model does not declare. */
export type Lookup<Prepared> = (id: string) => Prepared | undefined;

export interface PreparedModel {
  rules: readonly CompiledRule[];
  actor: Lookup<PreparedActor>;
  role: Lookup<PreparedRole>;
  domain: Lookup<Named>;
  jurisdiction: Lookup<Named>;
  action: Lookup<Named<Action>>;
  purpose: Lookup<PreparedPurpose>;
  product: Lookup<PreparedProduct>;
  attribute: Lookup<PreparedAttribute>;
  use(product: PreparedProduct, purpose: PreparedPurpose): Use;
  /** The answers for what a request leaves out, and for `crossDomain`. */
  noJurisdiction: Bits;
  noAttributes: readonly Bits[];
  noOwner: Bits;
  sameDomain: Bits;
  otherDomain: Bits;
}

export const prepare = memoise((model: Model): PreparedModel => {
  const compiled = compileRules(model);
  const { index } = compiled;
  const named = <Id extends string>(id: Id, answer: Bits): Named<Id> => ({ id, quoted: quote(id), answer });
  const role = lookupIn(model.roles, (entity) => ({
    id: entity.id,
    quoted: quote(entity.id),
    answer: index.role(entity.id),
    clearance: clearanceOf(entity),
  }));
  const domain = lookupIn(model.domains, ({ id }) => named(id, index.actorDomain(id)));
  const jurisdiction = lookupIn(model.jurisdictions, ({ id }) => named(id, index.jurisdiction(id)));
  const namedPurpose = memoiseByValue((id: string) => named(id, index.purpose(id)));
  const actions = ACTIONS.map((action) => named(action, index.action(action)));
  let purposesSeen = 0;

  return {
    rules: compiled.rules,
    role,
    domain,
    jurisdiction,
    actor: lookupIn(model.actors, (actor) => ({
      roleId: actor.role,
      domainId: actor.domain,
      jurisdictionId: actor.jurisdiction,
      role: role(actor.role),
      domain: domain(actor.domain),
      jurisdiction: actor.jurisdiction === undefined ? undefined : jurisdiction(actor.jurisdiction),
    })),
    action: (id) => actions.find((action) => action.id === id),
    purpose: lookupIn(model.purposes, ({ id }) => ({
      id,
      quoted: quote(id),
      answer: index.purpose(id),
      below: [...hierarchyOf(model.purposes).below(id)].map(namedPurpose),
      position: purposesSeen++,
    })),
    product: lookupIn(model.dataProducts, (entity) => {
      const answer = index.dataProduct(entity);
      const { permits, forbids } = candidatesAmong(compiled, answer);
      return {
        id: entity.id,
        quoted: quote(entity.id),
        answer,
        permits,
        forbids,
        entity,
        owner: entity.domain === undefined ? undefined : domain(entity.domain),
        isLive: entity.lifecycle === 'live',
        retention: retentionOf(entity),
        masked: maskedByClearance(entity),
        uses: [],
      };
    }),
    attribute: lookupIn(model.attributes, ({ id, values }) => {
      const position = index.attributes.findIndex((tested) => tested.id === id);
      const declared = new Map(values.map((value) => [value, { id: value }]));
      return {
        position,
        value: lookupIn(declared, (value) => ({ answer: index.attributes[position]?.value(value.id) })),
      };
    }),
    use({ entity, uses }, { id, position }) {
      uses[position] ??= useOf(model, entity, id);
      return uses[position];
    },
    noJurisdiction: index.jurisdiction(undefined),
    noAttributes: index.attributes.map(({ value }) => value(undefined)),
    noOwner: index.crossDomain(undefined),
    sameDomain: index.crossDomain(false),
    otherDomain: index.crossDomain(true),
  };
});

/** Only what is declared is kept, so no caller can make it grow past the model. */
function lookupIn<Entity extends { id: string }, Prepared>(
  declared: ReadonlyMap<string, Entity>,
  prepareOne: (entity: Entity) => Prepared,
): Lookup<Prepared> {
  const ready = new Map<string, Prepared>();
  const add = (id: string): Prepared | undefined => {
    const entity = declared.get(id);
    // Under the model's own text, since the caller's may be a slice that keeps a whole request alive.
    return entity && ready.set(entity.id, prepareOne(entity)).get(id);
  };
  return (id) => ready.get(id) ?? add(id);
}
