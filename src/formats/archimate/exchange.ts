import { childrenOf, schemaTypeOf, type XmlNode } from '../xml/parse.js';
import type { Architecture, Concept, Property, Text } from './concept.js';
import { byLanguage } from './languages.js';

const textsOf = (node: XmlNode, ...tags: string[]): Text[] =>
  childrenOf(node, ...tags).map(({ text, attributes }) => ({ text, language: attributes['xml:lang'] }));

const within = (nodes: XmlNode[], ...tags: string[]): XmlNode[] =>
  nodes.flatMap((node) => childrenOf(node, ...tags));

export function isOpaqueInExchange({ tag }: XmlNode): boolean {
  return tag === 'view' || tag === 'organizations' || tag === 'organization' || tag === 'metadata';
}

/** Open Exchange 2.1, 3.0 and 3.1, which differ in the names of a few tags. */
export function readExchange(root: XmlNode, namespace: string): Architecture {
  const keys = new Map(
    within(childrenOf(root, 'propertyDefinitions', 'propertydefs'), 'propertyDefinition', 'propertydef').map(
      (node) => [
        node.attributes.identifier,
        node.attributes.name ?? byLanguage(textsOf(node, 'name'))[0]?.[1] ?? '',
      ],
    ),
  );
  const propertiesOf = (node: XmlNode): Property[] =>
    within(childrenOf(node, 'properties'), 'property').flatMap((property) => {
      const definition = property.attributes.propertyDefinitionRef ?? property.attributes.identifierref;
      const key = keys.get(definition) ?? definition ?? '';
      const [main, ...others] = byLanguage(textsOf(property, 'value'));
      return [
        [key, main?.[1] ?? ''],
        ...others.map(([language, text]): Property => [`${key}@${language}`, text]),
      ];
    });
  const conceptOf = (node: XmlNode): Concept => {
    const { identifier, source = '', target = '', accessType, modifier, isDirected, type } = node.attributes;
    return {
      id: identifier?.trim(),
      type: schemaTypeOf(node) ?? type ?? '',
      names: textsOf(node, 'name', 'label'),
      documentation: textsOf(node, 'documentation'),
      properties: propertiesOf(node),
      ends: node.tag === 'relationship' ? { source: source.trim(), target: target.trim() } : undefined,
      accessType,
      strength: modifier,
      directed: isDirected,
      place: { line: node.line },
    };
  };
  const views = childrenOf(root, 'views');
  return {
    format: `ArchiMate Open Exchange ${versionOf(root, namespace)}`,
    id: root.attributes.identifier,
    name: byLanguage(textsOf(root, 'name'))[0]?.[1],
    properties: propertiesOf(root),
    concepts: [
      ...within(childrenOf(root, 'elements'), 'element'),
      ...within(childrenOf(root, 'relationships'), 'relationship'),
    ].map(conceptOf),
    diagrams: within([...views, ...within(views, 'diagrams')], 'view').length,
  };
}

/** 3.1 kept the namespace of 3.0, so only the schema's address, which is never followed, tells them apart. */
function versionOf(root: XmlNode, namespace: string): string {
  const declared = /archimate\/(\d+)\.\d/.exec(namespace)?.[1];
  if (declared === undefined) return '2.1';
  const location = root.attributes['xsi:schemaLocation'] ?? '';
  return /\/(\d\.\d)\/\w+\.xsd/.exec(location)?.[1] ?? declared;
}
