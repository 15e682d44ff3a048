import type { Model } from '../model.js';
import { quote } from '../text.js';
import { type Finding, invalid } from './finding.js';

export function* policyScopes(touched: Model): Iterable<Finding> {
  for (const { id, scope, domain, rules } of touched.policies.values()) {
    if (scope === 'global' && domain !== undefined) {
      yield invalid('policies', id, ['domain'], 'is global, so it cannot have a domain.');
    }
    if (scope !== 'global' && domain === undefined) {
      yield invalid('policies', id, ['domain'], `has the scope ${scope}, so it needs a domain.`);
    }
    for (const [index, rule] of rules.entries()) {
      if (rule.effect === 'permit' && scope !== 'products') {
        const complaint = `has the scope ${scope}, but its rule ${quote(rule.id)} permits. Only a products policy may permit.`;
        yield invalid('policies', id, ['rules', index, 'effect'], complaint);
      }
    }
  }
}
