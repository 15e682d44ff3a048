import { byKind, type Entity, keyOf, type Model } from '../model.js';
import { inOrderOf, touchedBy } from '../touched.js';
import { carriedBetweenElements } from './carried-products.js';
import { disposalOnlyWhenRetired } from './disposal.js';
import type { Finding, ValidationRule } from './finding.js';
import { formerIdsNotCurrent } from './former-ids.js';
import { knownAttributes } from './known-attributes.js';
import { knownReferences } from './known-references.js';
import { noCycles } from './no-cycles.js';
import { oneBinding } from './one-binding.js';
import { policyScopes } from './policy-scopes.js';
import { scenarioSteps } from './scenario-steps.js';
import { knownSelectorKeys } from './selector-keys.js';
import { soundViews } from './sound-views.js';
import { uniqueIds } from './unique-ids.js';
import { waivedGaps } from './waived-gaps.js';

const VALIDATION_RULES: readonly ValidationRule[] = [
  uniqueIds,
  formerIdsNotCurrent,
  knownReferences,
  knownAttributes,
  noCycles,
  policyScopes,
  oneBinding,
  knownSelectorKeys,
  carriedBetweenElements,
  waivedGaps,
  scenarioSteps,
  disposalOnlyWhenRetired,
  soundViews,
];

/** All that is wrong with a model that an edit has made of a valid one, by rule and then in the model's order. */
export function findingsIn(model: Model, valid: Model): Finding[] {
  const among = (some: Model): Finding[] => VALIDATION_RULES.flatMap((rule) => [...rule(some, model, valid)]);
  const touched = touchedBy(valid, model);
  const findings = among(touched);
  if (findings.length <= 1 || touched === model) return findings;
  const ordered = byKind((kind) => {
    const entities = inOrderOf<Entity>(model[kind], [...touched[kind].values()]);
    return new Map(entities.map((entity) => [keyOf(entity), entity]));
  });
  return among(ordered as Model);
}
