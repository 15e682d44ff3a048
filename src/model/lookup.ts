import { layerOfType } from './element-types.js';
import { memoise, memoiseByParts } from './memo.js';
import {
  type Clause,
  type DataProduct,
  type Element,
  type Model,
  nameOf,
  type Policy,
  type Regulation,
  type Relationship,
  type Rule,
  type Trace,
} from './model.js';
import type { Problem } from './problem.js';
import { anyOf, compareText, quote, suggestion } from './text.js';
import type { Layer } from './vocabulary.js';

/** What a requirement can be traced to. */
export type Component = Element | DataProduct;

export function componentOf(
  model: Pick<Model, 'elements' | 'dataProducts'>,
  id: string,
): Component | undefined {
  return model.elements.get(id) ?? model.dataProducts.get(id);
}

export const allComponents = memoiseByParts<Model, 'elements' | 'dataProducts', readonly Component[]>(
  ['elements', 'dataProducts'],
  (model) => [...model.elements.values(), ...model.dataProducts.values()],
);

export function isDataProduct(component: Component): component is DataProduct {
  return 'allowedPurposes' in component;
}

export function typeOf(component: Component): string | undefined {
  return isDataProduct(component) ? 'DataProduct' : component.type;
}

export function layerOf(component: Component): Layer | undefined {
  if (isDataProduct(component)) return 'data';
  return component.layer ?? (component.type && layerOfType(component.type));
}

export interface RuleInPolicy {
  rule: Rule;
  policy: Policy;
}

export const rulesOf = memoise(
  (policies: Model['policies']): ReadonlyMap<string, RuleInPolicy> =>
    new Map(
      [...policies.values()].flatMap((policy) => policy.rules.map((rule) => [rule.id, { rule, policy }])),
    ),
);

export interface ClauseInRegulation {
  clause: Clause;
  regulation: Regulation;
}

export const clausesOf = memoise(
  (regulations: Model['regulations']): ReadonlyMap<string, ClauseInRegulation> =>
    new Map(
      [...regulations.values()].flatMap((regulation) =>
        regulation.clauses.map((clause) => [clause.id, { clause, regulation }]),
      ),
    ),
);

/** So that no answer depends on how the files were arranged. */
export function sortedById<Item extends { id: string }>(items: Iterable<Item>): Item[] {
  return [...items].sort((a, b) => compareText(a.id, b.id));
}

type Named = ReadonlyMap<string, { id: string; name?: string }>;

export function nameIn(entities: Named, id: string): string {
  return nameOf(entities.get(id) ?? { id });
}

/** `"Germany" or "France"`. */
export function anyNamed(entities: Named, ids: readonly string[]): string {
  return anyOf(ids.map((id) => quote(nameIn(entities, id))));
}

/** Imported ids mean nothing to a reader, so sentences use names. */
export function named(entity: { id: string; name?: string }): string {
  return quote(nameOf(entity));
}

/** `Flow from CRM to Broker`, unless it has a name of its own. */
export function relationshipName(
  model: Pick<Model, 'elements' | 'dataProducts' | 'requirements'>,
  relationship: Relationship,
): string {
  const { name, type, source, target } = relationship;
  const end = (id: string): string =>
    nameOf(model.elements.get(id) ?? model.dataProducts.get(id) ?? model.requirements.get(id) ?? { id });
  return name?.trim() ? name : `${type} from ${end(source)} to ${end(target)}`;
}

/** `Erasure → CRM → Erased in time`. */
export function traceName(
  model: Pick<Model, 'elements' | 'dataProducts' | 'requirements' | 'predicates'>,
  { requirement, component, predicate }: Trace,
): string {
  return [
    nameIn(model.requirements, requirement),
    nameIn(model.elements.has(component) ? model.elements : model.dataProducts, component),
    ...(predicate === undefined ? [] : [nameIn(model.predicates, predicate)]),
  ].join(' → ');
}

export function unknownDomain({ domains }: Model, id: string): Problem {
  const message = `The model declares no domain ${quote(id)}.${suggestion(id, domains.keys())}`;
  return { code: 'UNKNOWN_REFERENCE', path: ['domain'], message };
}
