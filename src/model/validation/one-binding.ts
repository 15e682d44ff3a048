import { BINDINGS } from '../kinds/predicates.js';
import type { Model } from '../model.js';
import { type Finding, invalid } from './finding.js';

export function* oneBinding(touched: Model): Iterable<Finding> {
  for (const predicate of touched.predicates.values()) {
    const { id, architecture, never, check } = predicate;
    const [first, second] = BINDINGS.filter((key) => predicate[key]);
    if (second) yield invalid('predicates', id, [second], `has both ${first} and ${second}. Keep one.`);
    if (architecture && !never && !check) {
      const complaint = 'requires the architecture, but only a never or a check is tested against that.';
      yield invalid('predicates', id, ['architecture'], complaint);
    }
  }
}
