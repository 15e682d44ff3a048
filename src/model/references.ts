import type { FoundIds, References } from './kinds/definition.js';
import { KIND_DEFINITIONS } from './kinds/registry.js';
import { EMPTY_MODEL, type Entity, type Kind, type Model } from './model.js';
import type { Path } from './problem.js';
import type { Conditions, Matcher } from './schema/conditions.js';

/** What a reference can point at: a kind, something nested in one, or a union of kinds. */
export type Target = Kind | 'clauses' | 'rules' | 'components' | 'concepts';

/** Receives the ids that one key names. */
type Visit = (target: Target, path: Path, ids: string | readonly string[] | undefined) => void;

/** The references of any kind, or of anything within one. */
export interface AnyReferences {
  [key: string]:
    | Target
    | AnyReferences
    | ((value: unknown, attributes: Model['attributes']) => FoundIds<Target>[]);
}

/** A kind's file cannot know the other kinds, so a misspelt target fails to compile here. */
const CHECKED: { [K in Kind]: { references: References<Entity<K>, Target> } } = KIND_DEFINITIONS;

export function referencesOf(kind: Kind): AnyReferences {
  return CHECKED[kind].references as AnyReferences;
}

/** Visits everything that an entity refers to by id, except attributes in conditions. */
export function visitReferences(model: Model, kind: Kind, entity: Entity, visit: Visit): void {
  visitWithin(entity, referencesOf(kind), [], model, visit);
}

/** Reads the ids that one key of an entity names, whatever attributes a model declares. */
export function idsUnder(kind: Kind, key: string): (entity: Record<string, unknown>) => readonly string[] {
  const references = referencesOf(kind)[key] ?? {};
  const listed = (ids: unknown): readonly string[] =>
    typeof ids === 'string' ? [ids] : ((ids ?? []) as string[]);
  if (typeof references === 'string') return (entity) => listed(entity[key]);
  return (entity) => {
    const found: (readonly string[])[] = [];
    visitWithin(entity, { [key]: references }, [], EMPTY_MODEL, (_target, _path, ids) =>
      found.push(listed(ids)),
    );
    return found.flat();
  };
}

/** Where the value decides, a reference may point at anything. */
export function mayPointAt(references: AnyReferences[string], target: Target): boolean {
  if (typeof references === 'string') return references === target;
  return (
    typeof references === 'function' || Object.values(references).some((inner) => mayPointAt(inner, target))
  );
}

function visitWithin(
  value: unknown,
  references: AnyReferences[string],
  path: Path,
  model: Model,
  visit: Visit,
): void {
  if (typeof references === 'string') {
    visit(references, path, value as string | string[]);
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries())
      visitWithin(item, references, [...path, index], model, visit);
  } else if (typeof references === 'function') {
    for (const { target, within, ids } of references(value, model.attributes))
      visit(target, [...path, ...within], ids);
  } else {
    for (const key in references) {
      const inner = (value as Record<string, unknown>)[key];
      if (inner !== undefined) visitWithin(inner, references[key] ?? {}, [...path, key], model, visit);
    }
  }
}

/** Each set of conditions in a policy or a predicate, with its path. */
export function conditionSetsOf(entity: Entity<'policies' | 'predicates'>): [Path, Conditions][] {
  const matchers: [Path, Matcher | undefined][] =
    'rules' in entity
      ? entity.rules.map((rule, index) => [['rules', index], rule])
      : [
          [['never'], entity.never],
          [['possible'], entity.possible],
        ];
  return matchers.flatMap(([path, matcher]): [Path, Conditions][] =>
    matcher
      ? [
          [[...path, 'when'], matcher.when],
          ...matcher.unless.map((set, index): [Path, Conditions] => [[...path, 'unless', index], set]),
        ]
      : [],
  );
}
