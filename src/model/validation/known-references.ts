import { clausesOf, rulesOf } from '../lookup.js';
import { memoiseByValue } from '../memo.js';
import { CONCEPT_KINDS, KINDS, type Model, NOUNS } from '../model.js';
import { type Target, visitReferences } from '../references.js';
import { quote } from '../text.js';
import { type Finding, mention } from './finding.js';

const TARGET_NOUNS: Record<Target, string> = {
  ...NOUNS,
  clauses: 'clause',
  rules: 'rule',
  components: 'element or data product',
  concepts: 'element, data product, requirement or relationship',
};

function collectionsOf(model: Model, target: Target): ReadonlyMap<string, unknown>[] {
  if (target === 'clauses') return [clausesOf(model.regulations)];
  if (target === 'rules') return [rulesOf(model.policies)];
  if (target === 'components') return [model.elements, model.dataProducts];
  return target === 'concepts' ? CONCEPT_KINDS.map((kind) => model[kind]) : [model[target]];
}

export function knownReferences(model: Model): Finding[] {
  const findings: Finding[] = [];
  const collections = memoiseByValue((target: Target) => collectionsOf(model, target));
  for (const kind of KINDS) {
    for (const [key, entity] of model[kind]) {
      visitReferences(kind, entity, (target, path, ids = []) => {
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
