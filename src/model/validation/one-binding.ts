import type { Model } from '../model.js';
import { type Finding, invalid } from './finding.js';

export function* oneBinding(model: Model): Iterable<Finding> {
  for (const predicate of model.predicates.values()) {
    const [first, second] = (['check', 'never', 'possible'] as const).filter((key) => predicate[key]);
    if (second)
      yield invalid('predicates', predicate.id, [second], `has both ${first} and ${second}. Keep one.`);
  }
}
