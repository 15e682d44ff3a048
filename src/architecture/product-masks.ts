import { memoise } from '../model/memo.js';
import type { DataProduct } from '../model/model.js';
import type { Products } from './drawing.js';
import { differing } from './following.js';
import { type Mask, maskWhere } from './masks.js';

/** Beyond so many, setting bits one by one is slower than reading all the products. */
const FEW = 32;

/** Hundreds of masks ask about the same two lists. */
const bitsDiffering = memoise((before: Products) => memoise((after: Products) => differing(before, after)));

/** The products that pass a test, which may read nothing that changes. Only those are tested that differ from the last. */
export function productMask(test: (product: DataProduct) => boolean): (products: Products) => Mask {
  const passes = (product: DataProduct | undefined): boolean => product !== undefined && test(product);
  let [known, mask]: [Products | undefined, Mask] = [undefined, 0n];
  return (products) => {
    if (products === known) return mask;
    const changed = known && bitsDiffering(known)(products);
    if (changed && changed.length <= FEW) {
      for (const bit of changed)
        mask = passes(products[bit]) ? mask | (1n << BigInt(bit)) : mask & ~(1n << BigInt(bit));
    } else mask = maskWhere(products, passes);
    known = products;
    return mask;
  };
}
