import { asking, changing, type Fix } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { memoiseByParts } from '../../model/memo.js';
import type { DataProduct, Model } from '../../model/model.js';
import {
  addPeriod,
  DAY,
  formatInstant,
  type Instant,
  periodComparer,
  periodInWords,
} from '../../model/time.js';
import { retainedUntil, retentionEnd } from '../../policy/retention.js';
import { heirsOf, type Obligation, type ObligationsOf, personalSources } from '../inheritance.js';
import type { FixContext } from './gap-rule.js';
import { lineageRule } from './lineage-rule.js';

export const retentionObligations: ObligationsOf = (sources, _, { now }) => {
  const isLonger = periodComparer();
  const excess = (product: DataProduct, source: DataProduct): string | undefined => {
    const [own, limit] = [product.retention, source.retention];
    if (!own || !limit) return undefined;
    const but = `but its source ${named(source)} only`;
    if (own.until && retainedUntil(product) > retainedUntil(source))
      return `is kept until ${own.until}, ${but} until ${limit.until}`;
    if (own.period && limit.period && own.period !== limit.period && isLonger(own.period, limit.period))
      return `is kept for ${periodInWords(own.period)}, ${but} for ${periodInWords(limit.period)}`;
    if (retentionEnd(product, now) > retentionEnd(source, now))
      return `keeps a record that is collected now ${lasting(product, now)}, ${but} ${lasting(source, now)}`;
    return undefined;
  };
  const obligation = (source: DataProduct, key: string): Obligation => ({
    source,
    key,
    breachBy: (product) => excess(product, source),
  });
  const earliestFirst = (key: string, endOf: (source: DataProduct) => Instant): Obligation[] =>
    sources
      .filter((source) => endOf(source) < Infinity)
      .sort((a, b) => endOf(a) - endOf(b))
      .map((source) => obligation(source, key));
  // Each of the three comparisons has its own strictest source. Periods have no order, so each is a key.
  return [
    ...earliestFirst('until', retainedUntil),
    ...sources.flatMap((source) =>
      source.retention?.period ? obligation(source, source.retention.period) : [],
    ),
    ...earliestFirst('now', (source) => retentionEnd(source, now)),
  ];
};

/** The part of a product's retention that ends first, for a record collected now. */
function lasting(product: DataProduct, now: Instant): string {
  const { until, period } = product.retention ?? {};
  return period && retentionEnd(product, now) < retainedUntil(product)
    ? `for ${periodInWords(period)}`
    : `until ${until}`;
}

export const lineageOutlivesSource = lineageRule(
  {
    severity: 'error',
    title: 'Derived products kept longer than a source',
    remedy: 'Shorten its retention to that of its source, or anonymise the product.',
  },
  (sources, model, context) => {
    // Which source is named can depend on the lengths of periods, and so on the day.
    const now = context.nowUntil((from) => Math.min(midnightAfter(from), nextRetentionCrossing(model, from)));
    return retentionObligations(sources, model, { now });
  },
  shortenings,
);

function shortenings(product: DataProduct, all: DataProduct[], { model, now }: FixContext): Fix[] {
  const sources = [...new Map(all.map((source) => [JSON.stringify(source.retention), source])).values()];
  const obligations = [...retentionObligations([...sources, product], model, { now })];
  const shortened = obligations.reduce(
    (heir, { source, breachBy }) => (breachBy(heir) ? keptWithin(heir, source) : heir),
    product,
  );
  // Periods have no order: neither of P1M and P30D is always the shorter.
  if (obligations.some(({ breachBy }) => breachBy(shortened)))
    return [asking('Shorten the retention', 'dataProducts', product.id, 'retention')];
  const retentions = [shortened.retention ?? {}];
  // A first period denies every request that does not say when its record was collected, which a last day does not.
  if (shortened.retention?.period && !product.retention?.period) {
    const end = sources.reduce((first, source) => Math.min(first, retentionEnd(source, now)), Infinity);
    retentions.push({ until: formatInstant(end + 1 - DAY).slice(0, 10) });
  }
  return retentions.map((retention) => {
    const terms = [
      retention.period &&
        retention.period !== product.retention?.period &&
        `for ${periodInWords(retention.period)}`,
      retention.until !== product.retention?.until && `until ${retention.until}`,
    ];
    return changing(`Keep it only ${terms.filter(Boolean).join(' and ')}`, 'dataProducts', product.id, {
      retention,
    });
  });
}

function keptWithin(product: DataProduct, source: DataProduct): DataProduct {
  const [own = {}, limit = {}] = [product.retention, source.retention];
  const isLonger = limit.period && (!own.period || periodComparer()(own.period, limit.period));
  const retention = {
    ...own,
    ...(retainedUntil(source) < retainedUntil(product) && { until: limit.until }),
    ...(isLonger && { period: limit.period }),
  };
  return { ...product, retention };
}

const retentionsInLineage = memoiseByParts(['dataProducts'], (model: Pick<Model, 'dataProducts'>) => {
  const sources = personalSources(model);
  const related = [...sources, ...heirsOf(model, sources).keys()];
  return {
    ends: new Set(related.map(retainedUntil)),
    periods: new Set(related.flatMap(({ retention }) => retention?.period ?? [])),
  };
});

function midnightAfter(instant: Instant): Instant {
  return (Math.floor(instant / DAY) + 1) * DAY;
}

/** More than the length of a period can differ from one start to another. */
const CALENDAR_SLACK = 7 * DAY;

/**
 * The end of a period moves with the clock, and an `until` does not, so this gap can open or close
 * when one passes the other. Gives an instant after `now` before which that cannot happen.
 */
export function nextRetentionCrossing(model: Model, now: Instant): Instant {
  const { ends, periods } = retentionsInLineage(model);
  const midnight = midnightAfter(now);
  let next = Infinity;
  for (const period of periods) {
    const periodEnd = addPeriod(now, period);
    for (const end of ends) {
      const left = end - periodEnd;
      // Within a day a period keeps its length. At midnight its end can jump either way.
      if (left > -CALENDAR_SLACK) next = Math.min(next, Math.max(midnight, now + left - CALENDAR_SLACK));
      if (left >= 0) next = Math.min(next, now + Math.max(left, 1));
    }
  }
  return next;
}
