import { isCarrier } from '../element-types.js';
import { CONCEPT_KINDS, type Model } from '../model.js';
import { type Finding, invalid } from './finding.js';

export function* carriedBetweenElements(touched: Model, model: Model): Iterable<Finding> {
  // An end that does not exist is reported as that.
  const isOtherThanElement = (end: string): boolean =>
    CONCEPT_KINDS.some((kind) => kind !== 'elements' && model[kind].has(end));
  for (const { id, type, source, target, carries } of touched.relationships.values()) {
    if (carries?.length && (!isCarrier(type) || [source, target].some(isOtherThanElement))) {
      const complaint =
        'lists what it carries, but only a Flow, Serving or Triggering between two elements can. A use of a data product is a relationship with that product.';
      yield invalid('relationships', id, ['carries'], complaint);
    }
  }
}
