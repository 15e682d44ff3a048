import type { Model } from '../model.js';
import { conditionSetsOf } from '../references.js';
import { attributeConditions, BUILT_IN_CONDITIONS } from '../schema/conditions.js';
import { quote } from '../text.js';
import { type Finding, invalid } from './finding.js';

export function* knownAttributes(model: Model): Iterable<Finding> {
  for (const id of model.attributes.keys()) {
    if (BUILT_IN_CONDITIONS.has(id) || id === '__proto__') {
      yield invalid('attributes', id, ['id'], 'has a reserved name. Choose another id.');
    }
  }
  for (const kind of ['policies', 'predicates'] as const) {
    for (const [key, entity] of model[kind]) {
      for (const [path, set] of conditionSetsOf(entity)) {
        for (const [id, values] of attributeConditions(set)) {
          const declared = model.attributes.get(id)?.values;
          if (!declared) {
            yield {
              ...invalid(
                kind,
                key,
                [...path, id],
                `has a condition ${quote(id)} that is neither built in nor a declared attribute.`,
              ),
              code: 'UNKNOWN_REFERENCE',
              inKey: true,
              missing: { id, candidates: () => [...BUILT_IN_CONDITIONS, ...model.attributes.keys()] },
            };
            continue;
          }
          for (const [index, value] of values.entries()) {
            if (declared.includes(value)) continue;
            yield {
              ...invalid(
                kind,
                key,
                [...path, id, index],
                `names an unknown value ${quote(value)} of the attribute ${quote(id)}.`,
              ),
              code: 'UNKNOWN_REFERENCE',
              missing: { id: value, candidates: () => declared },
            };
          }
        }
      }
    }
  }
}
