// Relationships that ArchiMate does not allow are kept, since real models have them, and are warned of.
import { isDeepStrictEqual } from 'node:util';
import { type ConceptType, isAllowed } from './allowed-relationships.js';
import { isJunction, RELATIONSHIP_TYPES, type RelationshipType, typeInWords } from './element-types.js';
import { memoiseByValue } from './memo.js';
import { CONCEPT_KINDS, type Model, nameOf, type Relationship } from './model.js';
import type { Warning } from './problem.js';
import type { Origins } from './source.js';
import { anyOf, count, quote } from './text.js';
import { inOrderOf, touchedBy } from './touched.js';
import { mention } from './validation/finding.js';

type EndType = ConceptType | 'DataProduct';

const MOST_WARNINGS = 20;

function typeOf(model: Model, id: string): EndType | undefined {
  const element = model.elements.get(id);
  if (element) return element.type;
  if (model.dataProducts.has(id)) return 'DataProduct';
  return model.requirements.has(id) ? 'Requirement' : 'Relationship';
}

/** A data product is a data object that also offers its data, so it can flow and serve. */
function fits(source: EndType, type: RelationshipType, target: EndType): boolean {
  const ends = [source, target];
  if (
    ends.includes('DataProduct') &&
    !ends.includes('Relationship') &&
    (type === 'Flow' || type === 'Serving')
  )
    return true;
  const concept = (end: EndType): ConceptType => (end === 'DataProduct' ? 'DataObject' : end);
  return isAllowed(concept(source), type, concept(target));
}

const fitting = memoiseByValue((source: EndType) =>
  memoiseByValue((target: EndType) => memoiseByValue((type: RelationshipType) => fits(source, type, target))),
);

/** True too where an end has no type to judge by. */
export function isAllowedIn(model: Model, { source, type, target }: Relationship): boolean {
  const [from, to] = [typeOf(model, source), typeOf(model, target)];
  return !from || !to || fitting(from)(to)(type);
}

/** Why ArchiMate does not allow a relationship, and what it allows instead. Undefined if it does. */
export function whyNotAllowed(
  model: Model,
  { source, type, target }: Relationship,
  label = (id: string): string => nameOf(conceptOf(model, id)),
): string | undefined {
  const [from, to] = [typeOf(model, source), typeOf(model, target)];
  if (!from || !to || fitting(from)(to)(type)) return undefined;
  const others = RELATIONSHIP_TYPES.filter((other) => fits(from, other, to));
  const instead = [...others, ...(fits(to, type, from) ? [`${type} the other way round`] : [])];
  const ends = `from the ${inWords(from)} ${quote(label(source))} to the ${inWords(to)} ${quote(label(target))}`;
  const advice = instead.length > 0 ? `It allows ${anyOf(instead)}.` : 'It allows nothing between these.';
  return `ArchiMate 3.2 allows no ${type} ${ends}. ${advice}`;
}

function inWords(type: EndType): string {
  return isJunction(type) ? 'junction' : typeInWords(type);
}

function conceptOf(model: Model, id: string): { id: string; name?: string } {
  return CONCEPT_KINDS.map((kind) => model[kind].get(id)).find(Boolean) ?? { id };
}

/** For those that an edit adds or changes, also by changing the type of an end. */
export function relationshipWarnings(before: Model, after: Model, origins: Origins): Warning[] {
  if (CONCEPT_KINDS.every((kind) => before[kind] === after[kind])) return [];
  const isRetyped = (id: string): boolean => typeOf(before, id) !== typeOf(after, id);
  const unordered = [...touchedBy(before, after).relationships.values()].filter(
    (each) =>
      !isAllowedIn(after, each) &&
      (!isDeepStrictEqual(each, before.relationships.get(each.id)) ||
        [each.source, each.target].some(isRetyped)),
  );
  const found = inOrderOf(after.relationships, unordered);
  // An editor may lack the right to read, so only the names that the edit itself gives are used.
  const label = (id: string): string =>
    CONCEPT_KINDS.some((kind) => origins.states(kind, id, ['name'])) ? nameOf(conceptOf(after, id)) : id;
  const warnings = found.slice(0, MOST_WARNINGS).map((relationship): Warning => {
    const { id, source, target } = relationship;
    const places = [id, ...[source, target].filter(isRetyped)].flatMap((key) =>
      CONCEPT_KINDS.flatMap((kind) => (origins.has(kind, key) ? origins.place(kind, key) : [])),
    );
    const why = whyNotAllowed(after, relationship, label);
    return { ...places[0], message: `${mention('relationships', id)} is kept, but ${why}` };
  });
  const rest = found.length - warnings.length;
  if (rest === 0) return warnings;
  const message = `ArchiMate 3.2 does not allow ${count(rest, 'more relationship')}. In GraphQL, relationships(allowed: false) lists them all.`;
  return [...warnings, { message }];
}
