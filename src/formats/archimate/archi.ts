import { childrenOf, schemaTypeOf, type XmlNode } from '../xml/parse.js';
import {
  type Architecture,
  type Concept,
  type Property,
  SPECIALIZATION_PROPERTY,
  type Text,
} from './concept.js';

/** By the number that Archi saves. It leaves out 0. */
const ACCESS_TYPES = ['Write', 'Read', 'Access', 'ReadWrite'];

export function isOpaqueInArchi(node: XmlNode): boolean {
  return node.tag === 'element' && /(Diagram|Sketch|Canvas)Model$/.test(schemaTypeOf(node) ?? '');
}

/** Archi's own file, from version 1 onwards. */
export function readArchi(root: XmlNode): Architecture {
  const profiles = new Map(
    childrenOf(root, 'profile').map(({ attributes }) => [attributes.id, attributes.name]),
  );
  const nodes = contentsOf(root);
  const concepts = nodes.filter((node) => !isOpaqueInArchi(node)).map((node) => conceptOf(node, profiles));
  return {
    format: `Archi ${root.attributes.version ?? ''}`.trim(),
    id: root.attributes.id,
    name: root.attributes.name,
    properties: propertiesOf(root),
    concepts: [...concepts.filter(({ ends }) => !ends), ...concepts.filter(({ ends }) => ends)],
    diagrams: nodes.length - concepts.length,
  };
}

/** Everything in a folder and those within it. Early versions wrote a folder as an element. */
function contentsOf(folder: XmlNode): XmlNode[] {
  return childrenOf(folder, 'folder', 'element').flatMap((node) =>
    node.tag === 'folder' || schemaTypeOf(node) === 'Folder' ? contentsOf(node) : node,
  );
}

/** A value may be saved as an attribute or as a child. */
function textsOf(node: XmlNode, name: string): Text[] {
  const attribute = node.attributes[name];
  return attribute === undefined
    ? childrenOf(node, name).map(({ text }) => ({ text }))
    : [{ text: attribute }];
}

function propertiesOf(node: XmlNode): Property[] {
  return childrenOf(node, 'property').map(({ attributes }) => [attributes.key ?? '', attributes.value ?? '']);
}

function conceptOf(node: XmlNode, profiles: Map<string | undefined, string | undefined>): Concept {
  const { id, source = '', target = '', accessType = '0', strength, directed } = node.attributes;
  const type = schemaTypeOf(node) ?? '';
  const specializations = (node.attributes.profiles?.split(' ') ?? []).flatMap(
    (each) => profiles.get(each) ?? [],
  );
  return {
    id,
    type,
    names: textsOf(node, 'name'),
    documentation: textsOf(node, 'documentation'),
    properties: [
      ...propertiesOf(node),
      ...specializations.map((name): Property => [SPECIALIZATION_PROPERTY, name]),
    ],
    ends: type.endsWith('Relationship') ? { source, target } : undefined,
    accessType: ACCESS_TYPES[Number(accessType)],
    strength,
    directed,
    junctionType: node.attributes.type,
    place: { line: node.line },
  };
}
