import {
  ELEMENT_TYPES,
  type ElementType,
  RELATIONSHIP_TYPES,
  type RelationshipType,
} from '../../model/element-types.js';

const fold = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('isation', 'ization')
    .replace(/relationship$/, '');

function byName<Type extends string>(types: readonly Type[], old: Record<string, Type>): Map<string, Type> {
  const names = [...types.map((type) => [type, type] as const), ...Object.entries(old)];
  return new Map(names.map(([name, type]) => [fold(name), type]));
}

const ELEMENTS = byName<ElementType>(ELEMENT_TYPES, {
  BusinessActivity: 'BusinessProcess',
  CommunicationPath: 'Path',
  InfrastructureFunction: 'TechnologyFunction',
  InfrastructureInterface: 'TechnologyInterface',
  InfrastructureService: 'TechnologyService',
  Junction: 'AndJunction',
  Network: 'CommunicationNetwork',
});

const RELATIONSHIPS = byName<RelationshipType>(RELATIONSHIP_TYPES, { UsedBy: 'Serving' });

/** The ArchiMate 3 type for a name from any version or tool. */
export function elementTypeOf(name: string): ElementType | undefined {
  return ELEMENTS.get(fold(name));
}

export function relationshipTypeOf(name: string): RelationshipType | undefined {
  return RELATIONSHIPS.get(fold(name));
}
