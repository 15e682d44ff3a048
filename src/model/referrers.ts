// What names an entity, and so stands in the way of deleting it.
import { groupBy } from './graph.js';
import { indexOf } from './indexes.js';
import { memoiseByValue } from './memo.js';
import { type Entity, isConceptKind, KINDS, type Kind, keyOf, type Model } from './model.js';
import { idsUnder, mayPointAt, referencesOf, type Target, visitReferences } from './references.js';

/** A way in which a reference can name something. */
export type Name = [target: Target, id: string];

export interface Referrer {
  kind: Kind;
  id: string;
  /** It means nothing without what it names, so it may as well go with that. */
  isDependent: boolean;
  keys: string[];
}

const DEPENDS_BY: Partial<Record<Kind, readonly string[]>> = {
  traces: ['requirement', 'component', 'predicate'],
  relationships: ['source', 'target'],
  waivers: ['gap'],
};

const indexFor = memoiseByValue((kind: Kind) =>
  memoiseByValue((key: string) => indexOf(kind, idsUnder(kind, key))),
);

/** From an id to the entities that name it under one of their keys. */
export function namingBy<K extends Kind>(
  kind: K,
  key: keyof Entity<K> & string,
): (entities: Model[K]) => (id: string) => readonly Entity<K>[] {
  return indexFor(kind)(key) as never;
}

/** Each entity that has one of the names in a reference, and perhaps some that mean another thing by the id. */
export function* entitiesNaming(model: Model, names: readonly Name[]): Iterable<[Kind, Entity]> {
  const byTarget = groupBy(names, ([target]) => [target]);
  for (const kind of names.length > 0 ? KINDS : []) {
    const found = new Set<Entity>();
    for (const [key, references] of Object.entries(referencesOf(kind))) {
      const wanted = [...byTarget].flatMap(([target, some]) => (mayPointAt(references, target) ? some : []));
      for (const [, id] of wanted)
        for (const entity of indexFor(kind)(key)(model[kind])(id)) found.add(entity);
    }
    for (const entity of found) yield [kind, entity];
  }
}

/** Each way in which a reference can name an entity, or something within it. */
export function namesOf(kind: Kind, id: string, entity: Entity | undefined): Name[] {
  const names: Name[] = [[kind, id]];
  if (isConceptKind(kind)) names.push(['concepts', id]);
  if (kind === 'elements' || kind === 'dataProducts') names.push(['components', id]);
  if (kind === 'regulations')
    for (const clause of (entity as Entity<'regulations'>).clauses) names.push(['clauses', clause.id]);
  if (kind === 'policies')
    for (const rule of (entity as Entity<'policies'>).rules) names.push(['rules', rule.id]);
  return names;
}

/** All that names an entity, or names one of its dependents. */
export function referrersOf(model: Model, kind: Kind, id: string): Referrer[] {
  if (!model[kind].has(id)) return [];
  const found = new Map<Entity, Referrer>();
  const deleted = model[kind].get(id);
  for (let names = namesOf(kind, id, deleted); names.length > 0; ) {
    const going = new Map<Target, Set<string>>();
    for (const [target, each] of names) going.set(target, (going.get(target) ?? new Set()).add(each));
    const candidates = entitiesNaming(model, names);
    names = [];
    for (const [other, entity] of candidates) {
      const key = keyOf(entity);
      if (entity === deleted) continue;
      visitReferences(model, other, entity, (target, path, ids = []) => {
        const gone = going.get(target);
        if (!gone || ![ids].flat().some((each) => gone.has(each))) return;
        // What leaves the model leaves its views by itself.
        if (other === 'views' && ['concepts', 'components', 'relationships', 'views'].includes(target))
          return;
        const referrer = found.get(entity) ?? { kind: other, id: key, isDependent: false, keys: [] };
        found.set(entity, referrer);
        const by = String(path[0]);
        if (!referrer.keys.includes(by)) referrer.keys.push(by);
        if (referrer.isDependent || !DEPENDS_BY[other]?.includes(by)) return;
        referrer.isDependent = true;
        if (other === 'relationships') names.push(...namesOf(other, key, entity));
      });
    }
  }
  return [...found.values()];
}
