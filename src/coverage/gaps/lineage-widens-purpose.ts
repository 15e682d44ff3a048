import { changing } from '../../model/fix.js';
import { indexBy } from '../../model/graph.js';
import { named, sortedById } from '../../model/lookup.js';
import { type DataProduct, nameOf } from '../../model/model.js';
import { quoteAll } from '../../model/text.js';
import { allowsPurpose } from '../../policy/purposes.js';
import { heirsOf, lineageIn, personalSources, personalSourcesOf } from '../inheritance.js';
import { type GapRule, mustHave } from './gap-rule.js';

export const lineageWidensPurpose: GapRule = {
  severity: 'error',
  title: 'Derived products with wider purposes than a source',
  *find(context) {
    const model = lineageIn(context);
    const sources = personalSources(model);
    const allowing = indexBy(heirsOf(model, sources).keys(), (heir) =>
      heir.allowedPurposes.map(({ purpose }) => purpose),
    );
    const widened = new Map<DataProduct, { purposes: string[]; sources: Set<DataProduct> }>();
    for (const purpose of sortedById(model.purposes.values())) {
      if (allowing(purpose.id).length === 0) continue;
      const barredBy = heirsOf(
        model,
        sources.filter((source) => !allowsPurpose(model, source, purpose.id)),
      );
      for (const product of allowing(purpose.id)) {
        const source = barredBy.get(product);
        if (!source) continue;
        const found = widened.get(product) ?? { purposes: [], sources: new Set() };
        found.purposes.push(nameOf(purpose));
        found.sources.add(source);
        widened.set(product, found);
      }
    }
    for (const [product, found] of widened) {
      const names = quoteAll([...found.sources].map(nameOf));
      const unlike =
        found.sources.size === 1 ? `its source ${names} does not` : `its sources ${names} do not all allow`;
      yield {
        subjectId: product.id,
        message: `The data product ${named(product)} allows ${quoteAll(found.purposes)}, which ${unlike}.`,
        remedy:
          'Remove the purpose here, establish a lawful basis for it at the source, or anonymise the product.',
      };
    }
  },
  fixes({ subjectId }, { model }) {
    const sources = personalSourcesOf(model, subjectId);
    const allowedPurposes = mustHave(model.dataProducts, subjectId).allowedPurposes.filter(({ purpose }) =>
      sources.every((source) => allowsPurpose(model, source, purpose)),
    );
    return [
      changing('Remove the purposes that a source does not allow', 'dataProducts', subjectId, {
        allowedPurposes,
      }),
    ];
  },
};
