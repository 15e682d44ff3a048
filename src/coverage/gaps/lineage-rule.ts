import type { Fix } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import type { DataProduct, Model } from '../../model/model.js';
import {
  breachesOf,
  lineageIn,
  type Obligation,
  personalSources,
  personalSourcesOf,
} from '../inheritance.js';
import type { Context } from '../tables/table.js';
import { type FixContext, type GapRule, mustHave } from './gap-rule.js';

/** A gap for each product that does not meet an obligation which it inherits. The first breach is the one named. */
export function lineageRule(
  { remedy, ...heading }: Pick<GapRule, 'severity' | 'title'> & { remedy: string },
  obligationsOf: (sources: readonly DataProduct[], model: Model, context: Context) => Iterable<Obligation>,
  fixes: (product: DataProduct, sources: DataProduct[], context: FixContext) => Fix[],
): GapRule {
  return {
    ...heading,
    *find(context) {
      const model = lineageIn(context);
      const reported = new Set<string>();
      for (const { product, how } of breachesOf(
        model,
        obligationsOf(personalSources(model), model, context),
      )) {
        if (reported.has(product.id)) continue;
        reported.add(product.id);
        yield { subjectId: product.id, message: `The data product ${named(product)} ${how}.`, remedy };
      }
    },
    fixes: ({ subjectId }, context) =>
      fixes(
        mustHave(context.model.dataProducts, subjectId),
        personalSourcesOf(context.model, subjectId),
        context,
      ),
  };
}
