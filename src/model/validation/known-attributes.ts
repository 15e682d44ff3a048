import type { Model } from '../model.js';
import { conditionSetsOf } from '../references.js';
import {
  BUILT_IN_CONDITIONS,
  isReservedName,
  splitConditions,
  UNRESERVED_CONDITION,
} from '../schema/conditions.js';
import { quote } from '../text.js';
import { type Finding, invalid } from './finding.js';

export function* knownAttributes(touched: Model, model: Model, valid: Model): Iterable<Finding> {
  for (const id of touched.attributes.keys()) {
    if (isReservedName(id) || id === '__proto__') {
      yield invalid('attributes', id, ['id'], 'has a reserved name. Choose another id.');
    }
  }
  const changesMeaning =
    model.attributes.has(UNRESERVED_CONDITION) !== valid.attributes.has(UNRESERVED_CONDITION);
  for (const kind of ['policies', 'predicates'] as const) {
    for (const [key, entity] of touched[kind]) {
      for (const [path, set] of conditionSetsOf(entity)) {
        if (changesMeaning && set[UNRESERVED_CONDITION] && entity === valid[kind].get(key)) {
          yield invalid(
            kind,
            key,
            [...path, UNRESERVED_CONDITION],
            `has a condition ${quote(UNRESERVED_CONDITION)}, whose meaning changes when an attribute of that name is added or deleted. Rewrite it in the same change.`,
          );
          continue;
        }
        for (const [id, values] of splitConditions(set, model.attributes).attributes) {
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
