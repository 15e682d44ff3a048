import { isDeepStrictEqual } from 'node:util';
import { lineageOf } from '../../model/lineage.js';
import type { DataProduct, Model } from '../../model/model.js';
import { compareText, quote, quoteAll } from '../../model/text.js';
import { allowsPurpose } from '../../policy/purposes.js';
import { useOf } from '../../policy/use.js';
import { type Budget, spend } from '../sets/budget.js';
import type { Comparison, Shift } from './comparison.js';
import { purposeMoves } from './purpose-moves.js';

type Say = 'none' | 'objection' | 'consent';

/** The say in a purpose itself, and the most in it or any beneath it. */
type Says = Record<'own' | 'most', Say>;

/** A purpose that both versions of a product allow. */
interface Use {
  id: string;
  was: Says;
  is: Says;
}

function sayIn(model: Model, product: DataProduct, purpose: string): Says {
  const { questions } = useOf(model, product, purpose);
  return {
    own: questions.find((question) => question.purpose === purpose)?.say ?? 'none',
    most: questions.some(({ say }) => say === 'consent') ? 'consent' : (questions[0]?.say ?? 'none'),
  };
}

const changed =
  (from: Say, to: Say) =>
  ({ was, is }: Use): boolean =>
    (was.own === from && is.own === to) || (was.most === from && is.most === to);
const asked = ({ was, is }: Use): boolean => was.own !== 'none' && is.own !== 'none';
const moved =
  (among: ReadonlySet<string>) =>
  (use: Use): boolean =>
    asked(use) && among.has(use.id);

/** Where two versions of a product ask something else of the consent log, or other events in it answer. */
export function consentShifts(
  { before, after, lineageChanged }: Comparison,
  budget: Budget,
): (old: DataProduct, current: DataProduct) => Shift[] {
  const { purpose } = after.space;
  const moves = purposeMoves(before.model, after.model);
  const stretched = new Set(moves.flatMap(({ nowCovers }) => nowCovers));
  const detached = new Set(moves.flatMap(({ noLongerCovers }) => noLongerCovers));
  const samePurposes = isDeepStrictEqual(before.model.purposes, after.model.purposes);
  const sourcesOf = (model: Model, { id }: DataProduct): ReadonlySet<string> =>
    lineageChanged ? lineageOf(model.dataProducts).sources(id) : new Set();

  return (old, current) => {
    const [oldSources, sources] = [sourcesOf(before.model, old), sourcesOf(after.model, current)];
    spend(budget, oldSources.size + sources.size);
    const dropped = [...oldSources].filter((id) => !sources.has(id)).sort(compareText);
    const added = [...sources].filter((id) => !oldSources.has(id)).sort(compareText);
    const sameBases =
      old.personalData === current.personalData &&
      isDeepStrictEqual(old.allowedPurposes, current.allowedPurposes);
    if (samePurposes && sameBases && dropped.length + added.length === 0) return [];

    spend(budget, purpose.values.length);
    const uses = purpose.values
      .filter((id) => allowsPurpose(before.model, old, id) && allowsPurpose(after.model, current, id))
      .map((id) => ({ id, was: sayIn(before.model, old, id), is: sayIn(after.model, current, id) }));
    const shift = (direction: Shift['direction'], how: string, test: (use: Use) => boolean): Shift[] => {
      const ids = new Set(uses.filter(test).map(({ id }) => id));
      if (ids.size === 0) return [];
      const message = `Using ${quote(current.id)} for ${quoteAll([...ids])} ${how}.`;
      return [{ kind: 'consent', direction, message, requests: purpose.where((id) => ids.has(id)) }];
    };
    return [
      ...shift('wider', 'no longer needs consent', changed('consent', 'none')),
      ...shift('wider', 'no longer needs consent, but is open to objection', changed('consent', 'objection')),
      ...shift('wider', 'is no longer open to objection', changed('objection', 'none')),
      ...shift('narrower', 'is now open to objection', changed('none', 'objection')),
      ...shift(
        'narrower',
        'now needs consent',
        (use) => changed('none', 'consent')(use) || changed('objection', 'consent')(use),
      ),
      // Both grants and withdrawals follow a purpose that moves, so a move cuts both ways.
      ...shift('wider', 'is now covered by consent given for another purpose', moved(stretched)),
      ...shift('narrower', 'is now stopped by withdrawals from another purpose', moved(stretched)),
      ...shift(
        'wider',
        'is no longer stopped by withdrawals from a purpose that was above it',
        moved(detached),
      ),
      ...shift(
        'narrower',
        'is no longer covered by consent given for a purpose that was above it',
        moved(detached),
      ),
      ...shift(
        'wider',
        `is no longer stopped by withdrawals from ${quoteAll(dropped)}`,
        (use) => asked(use) && dropped.length > 0,
      ),
      ...shift(
        'narrower',
        `is now stopped by withdrawals from ${quoteAll(added)}`,
        (use) => asked(use) && added.length > 0,
      ),
    ];
  };
}
