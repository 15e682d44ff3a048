import { refinementsFirst } from '../architecture/links.js';
import type { Model, Requirement } from '../model/model.js';
import { type Context, forEach, type Table } from './tables/table.js';

const ORDERS = {
  refinements: refinementsFirst,
  parents: (model: Model) => refinementsFirst(model).toReversed(),
};

/** A table without the rejected requirements. `after` says whose values in the same table each value reads. */
export function forEachRequirement<Value>(
  make: (requirement: Requirement, context: Context) => Value | undefined,
  { after }: { after?: keyof typeof ORDERS } = {},
): Table<Value> {
  return forEach(
    'requirements',
    (requirement, context) => (requirement.status === 'rejected' ? undefined : make(requirement, context)),
    after && ORDERS[after],
  );
}
