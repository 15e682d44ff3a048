import { CONCEPT_KINDS, type Kind, type Model, NOUNS } from '../model.js';
import { quote } from '../text.js';
import { type Finding, invalid } from './finding.js';

/** The ids that a kind's own keys do not keep apart: the shared namespace, and nested things. */
export function* uniqueIds(touched: Model, model: Model, valid: Model): Iterable<Finding> {
  const differs = (kind: Kind): boolean => model[kind] !== valid[kind];
  for (const [index, kind] of CONCEPT_KINDS.entries()) {
    const earlier = CONCEPT_KINDS.slice(0, index).filter((other) => differs(kind) || differs(other));
    for (const id of touched[kind].keys()) {
      const other = earlier.find((candidate) => model[candidate].has(id));
      if (other)
        yield invalid(kind, id, ['id'], `has the same id as the ${NOUNS[other]}; they share one namespace.`);
    }
  }
  if (touched.policies.size > 0) yield* uniqueAcross('policies', model.policies, 'rules', 'rule');
  if (touched.regulations.size > 0)
    yield* uniqueAcross('regulations', model.regulations, 'clauses', 'clause');
  for (const product of touched.dataProducts.values()) {
    const names = new Set<string>();
    for (const [index, { name }] of product.fields.entries()) {
      if (names.has(name)) {
        yield invalid(
          'dataProducts',
          product.id,
          ['fields', index, 'name'],
          `has the field ${quote(name)} twice.`,
        );
      }
      names.add(name);
    }
  }
}

function* uniqueAcross<Member extends string>(
  kind: 'policies' | 'regulations',
  parents: ReadonlyMap<string, Record<Member, { id: string }[]>>,
  member: Member,
  noun: string,
): Iterable<Finding> {
  const owners = new Map<string, string>();
  for (const [key, parent] of parents) {
    for (const [index, { id }] of parent[member].entries()) {
      const owner = owners.get(id);
      if (owner === undefined) owners.set(id, key);
      else
        yield invalid(
          kind,
          key,
          [member, index, 'id'],
          `repeats the ${noun} id ${quote(id)}, which ${quote(owner)} already uses.`,
        );
    }
  }
}
