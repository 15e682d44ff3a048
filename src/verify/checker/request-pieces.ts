import type { RuleInPolicy } from '../../model/lookup.js';
import type { ReferenceSets } from '../reference/sets.js';
import type { Budget } from '../sets/budget.js';
import { purposesMatchedBy } from './obligations.js';
import type { WorldRequest } from './world.js';

/**
 * A piece of work that puts some requests to the system, at any instants and with any consent. It depends on
 * their actors and products, and on the rules that match them, which the work is given. `key` names all else.
 */
export function pieceAbout<Value>(
  { compiled: { model }, memory, names }: ReferenceSets,
  requests: readonly WorldRequest[],
  key: string,
  budget: Budget,
  work: (rules: readonly RuleInPolicy[]) => Value,
): Value {
  const lookup = {
    list: names.rules(),
    bearingOn(request: WorldRequest) {
      const purposesOf = purposesMatchedBy(model, request);
      return (rule: RuleInPolicy) => purposesOf(rule).length > 0;
    },
    steps: 0,
  };
  const products = requests.map(({ dataProduct }) => names.product(dataProduct)).join();
  const asked = JSON.stringify(requests.map((request) => [request, model.actors.get(request.actor)]));
  return memory.pieceAsking([products, `${key} ${asked}`], budget, lookup, (ask) =>
    work(requests.flatMap(ask)),
  );
}
