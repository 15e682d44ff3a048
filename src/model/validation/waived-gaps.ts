import { GAP_KINDS, parseGapId } from '../gap-kinds.js';
import type { Model } from '../model.js';
import { quote, suggestion } from '../text.js';
import { type Finding, invalid } from './finding.js';

export function* waivedGaps(touched: Model): Iterable<Finding> {
  for (const { id, gap } of touched.waivers.values()) {
    if (parseGapId(gap)) continue;
    const hint = gap.includes(':') ? suggestion(gap.split(':')[0] ?? '', GAP_KINDS) : '';
    yield invalid(
      'waivers',
      id,
      ['gap'],
      `names ${quote(gap)}, which is not a gap id of the form KIND:subject.${hint}`,
    );
  }
}
