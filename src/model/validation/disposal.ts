import type { Model } from '../model.js';
import { type Finding, invalid } from './finding.js';

export function* disposalOnlyWhenRetired(touched: Model): Iterable<Finding> {
  for (const { id, disposal, lifecycle } of touched.dataProducts.values()) {
    if (disposal && lifecycle !== 'retired') {
      yield invalid(
        'dataProducts',
        id,
        ['disposal'],
        `is ${lifecycle}, but only a retired product has a disposal.`,
      );
    }
  }
}
