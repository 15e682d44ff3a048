// What every answer about the architecture rests on, apart from the kinds whose edits are followed one by one.
import { KIND_DEFINITIONS } from '../../model/kinds/registry.js';
import { memoiseByParts } from '../../model/memo.js';
import { EMPTY_MODEL, KINDS, type Kind, type Model } from '../../model/model.js';

const NOT_TERMS: readonly Kind[] = ['dataProducts', 'actors', 'predicates', 'policies', 'scenarios'];

/**
 * A model with only the purposes, jurisdictions and so on, and any new kind that proofs read. It is the same object
 * for as long as those are the same. When it is not, everything is worked out afresh.
 */
export const termsOf: (model: Model) => Model = memoiseByParts<Model, Kind, Model>(
  KINDS.filter((kind) => KIND_DEFINITIONS[kind].readByProofs && !NOT_TERMS.includes(kind)),
  (terms) => ({ ...EMPTY_MODEL, ...terms }),
);
