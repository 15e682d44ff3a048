import { hierarchyOf } from '../../model/hierarchy.js';
import type { Model } from '../../model/model.js';
import { compareText, quote, quoteAll } from '../../model/text.js';

/** How a change alters what the consent events already recorded for one purpose cover. */
interface PurposeMove {
  purpose: string;
  nowCovers: string[];
  /** Purposes that are still in the model, but no longer beneath it. */
  noLongerCovers: string[];
}

export function purposeMoves(before: Model, after: Model): PurposeMove[] {
  if (before.purposes === after.purposes) return [];
  const [old, current] = [hierarchyOf(before.purposes), hierarchyOf(after.purposes)];
  return [...before.purposes.keys()].sort(compareText).flatMap((purpose) => {
    const [was, is] = [old.below(purpose), current.below(purpose)];
    const nowCovers = [...is].filter((id) => !was.has(id)).sort(compareText);
    const noLongerCovers = [...was].filter((id) => !is.has(id) && after.purposes.has(id)).sort(compareText);
    return nowCovers.length + noLongerCovers.length === 0 ? [] : { purpose, nowCovers, noLongerCovers };
  });
}

/** Given even where no product allows the purpose yet: the change that allows it would look harmless. */
export function consentWarnings(before: Model, after: Model): string[] {
  return purposeMoves(before, after).flatMap(({ purpose, nowCovers, noLongerCovers }) =>
    [
      nowCovers.length > 0 &&
        `Consent already given for ${quote(purpose)} would stretch to ${quoteAll(nowCovers)}, which data subjects were not asked about.`,
      noLongerCovers.length > 0 &&
        `Consent already given or withdrawn for ${quote(purpose)} would no longer cover ${quoteAll(noLongerCovers)}.`,
    ].filter((warning) => warning !== false),
  );
}
