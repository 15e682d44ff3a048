import { editedKeys } from '../changed-keys.js';
import { clausesOf, rulesOf } from '../lookup.js';
import { memoiseByValue } from '../memo.js';
import { CONCEPT_KINDS, EMPTY_MODEL, KINDS, type Model, NOUNS } from '../model.js';
import { type Target, visitReferences } from '../references.js';
import { quote } from '../text.js';
import { type Finding, mention } from './finding.js';

export const TARGET_NOUNS: Record<Target, string> = {
  ...NOUNS,
  clauses: 'clause',
  rules: 'rule',
  components: 'element or data product',
  concepts: 'element, data product, requirement or relationship',
};

export function collectionsOf(model: Model, target: Target): ReadonlyMap<string, unknown>[] {
  if (target === 'clauses') return [clausesOf(model.regulations)];
  if (target === 'rules') return [rulesOf(model.policies)];
  if (target === 'components') return [model.elements, model.dataProducts];
  return target === 'concepts' ? CONCEPT_KINDS.map((kind) => model[kind]) : [model[target]];
}

function losesAnId(model: Model, valid: Model): boolean {
  return [...KINDS, 'clauses' as const, 'rules' as const].some((target) => {
    const [[before], [after]] = [collectionsOf(valid, target), collectionsOf(model, target)];
    if (!before || !after) return false;
    return (editedKeys(before, after) ?? [...before.keys()]).some((id) => !after.has(id));
  });
}

export function knownReferences(touched: Model, model: Model, valid: Model): Finding[] {
  // While every id stays, only what is new can refer to nothing.
  const checked = losesAnId(model, valid) ? EMPTY_MODEL : valid;
  const findings: Finding[] = [];
  const collections = memoiseByValue((target: Target) => collectionsOf(model, target));
  for (const kind of KINDS) {
    if (model[kind] === checked[kind]) continue;
    for (const [key, entity] of touched[kind]) {
      if (entity === checked[kind].get(key)) continue;
      visitReferences(model, kind, entity, (target, path, ids = []) => {
        const lone = typeof ids === 'string';
        for (const [index, id] of (lone ? [ids] : ids).entries()) {
          if (collections(target).some((collection) => collection.has(id))) continue;
          findings.push({
            code: 'UNKNOWN_REFERENCE',
            kind,
            key,
            path: lone ? path : [...path, index],
            message: `${mention(kind, key)} names an unknown ${TARGET_NOUNS[target]} ${quote(id)}.`,
            missing: {
              id,
              candidates: () => collections(target).flatMap((collection) => [...collection.keys()]),
            },
          });
        }
      });
    }
  }
  return findings;
}
