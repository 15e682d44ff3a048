// What an edit of a valid model can have made wrong. Validation, pruning and warnings look at nothing else.
import { editedKeys } from './changed-keys.js';
import { byKind, CONCEPT_KINDS, type Entity, isConceptKind, KINDS, keyOf, type Model } from './model.js';
import { entitiesNaming, type Name, namesOf } from './referrers.js';

const doubtful = new WeakSet<Model>();

/** Marks a model that may not be valid, so that an edit of it touches everything. */
export function inDoubt(model: Model): Model {
  doubtful.add(model);
  return model;
}

/**
 * The part of `after` that an edit of `before` touches, in no particular order: what it writes, all that names
 * something which has gone or has another type or other ends, and whatever shares an id with a new concept.
 * For a large edit that is all of it.
 */
export function touchedBy(before: Model, after: Model): Model {
  const edited = byKind((kind) => editedKeys(before[kind], after[kind]));
  if (doubtful.has(before) || KINDS.some((kind) => !edited[kind])) return after;
  const touched = byKind(() => new Map<string, Entity>());
  const shaken: Name[] = [];
  for (const kind of KINDS) {
    for (const key of edited[kind] ?? []) {
      const [was, is] = [before[kind].get(key), after[kind].get(key)];
      for (const each of isConceptKind(kind) ? CONCEPT_KINDS : [kind]) {
        const namesake = after[each].get(key);
        if (namesake) touched[each].set(key, namesake);
        if (namesake && each !== kind) shaken.push(['concepts', key]);
      }
      if (!was) continue;
      const kept = new Set(is && isAlike(was, is) ? namesOf(kind, key, is).map(String) : []);
      for (const name of namesOf(kind, key, was)) if (!kept.has(String(name))) shaken.push(name);
    }
  }
  // Asked of `before`, whose indexes outlast a draft's and so serve the next edit too.
  for (const [kind, entity] of entitiesNaming(before, shaken)) {
    const key = keyOf(entity);
    if (after[kind].get(key) === entity) touched[kind].set(key, entity);
  }
  // What a condition means depends on the attributes.
  const { policies, predicates } = edited.attributes?.length ? after : touched;
  return { ...touched, policies, predicates } as Model;
}

/** Whether two versions are the same to all that names them. */
function isAlike(was: Record<string, unknown>, is: Record<string, unknown>): boolean {
  return was.type === is.type && was.source === is.source && was.target === is.target;
}

/** Some entities of a collection, in its order. That reads all of it, so sort what is reported, not what is searched. */
export function inOrderOf<Item>(collection: ReadonlyMap<string, Item>, some: readonly Item[]): Item[] {
  if (some.length <= 1) return [...some];
  const wanted = new Set(some);
  return [...collection.values()].filter((entity) => wanted.has(entity));
}
