import { indexBy } from '../../model/graph.js';
import type { DataProduct, Model } from '../../model/model.js';
import { periodComparer, periodInWords } from '../../model/time.js';
import { retainedUntil } from '../../policy/retention.js';
import { heirsOf, personalSources } from '../inheritance.js';
import { type GapRule, named } from './gap-rule.js';

export const lineageOutlivesSource: GapRule = {
  severity: 'error',
  title: 'Derived products kept longer than a source',
  *find({ model }) {
    const sources = personalSources(model);
    const causes = new Map([...longerPeriods(model, sources), ...laterEnds(model, sources)]);
    for (const [product, cause] of causes) {
      yield {
        subjectId: product.id,
        message: `The data product ${named(product)} is kept ${cause}.`,
        remedy: 'Shorten its retention to that of its source, or anonymise the product.',
      };
    }
  },
};

function* laterEnds(model: Model, sources: DataProduct[]): Iterable<[DataProduct, string]> {
  const earliestFirst = sources
    .filter((source) => source.retention?.until !== undefined)
    .sort((a, b) => retainedUntil(a) - retainedUntil(b));
  for (const [product, source] of heirsOf(model, earliestFirst)) {
    const until = product.retention?.until;
    if (until !== undefined && retainedUntil(product) > retainedUntil(source))
      yield [
        product,
        `until ${until}, but its source ${named(source)} only until ${source.retention?.until}`,
      ];
  }
}

function* longerPeriods(model: Model, sources: DataProduct[]): Iterable<[DataProduct, string]> {
  const isLonger = periodComparer();
  const keptFor = indexBy(sources, (source) => [source.retention?.period]);
  for (const limit of new Set(sources.flatMap((source) => source.retention?.period ?? []))) {
    for (const [product, source] of heirsOf(model, keptFor(limit))) {
      const period = product.retention?.period;
      if (period !== undefined && period !== limit && isLonger(period, limit))
        yield [
          product,
          `for ${periodInWords(period)}, but its source ${named(source)} only for ${periodInWords(limit)}`,
        ];
    }
  }
}
