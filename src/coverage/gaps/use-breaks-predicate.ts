import { isDeepStrictEqual } from 'node:util';
import { following } from '../../architecture/following.js';
import { usesOf } from '../../architecture/uses.js';
import { groupBy } from '../../model/graph.js';
import { nameIn } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { compareText, quoteAll } from '../../model/text.js';
import { explainUse } from '../../verify/architecture/findings.js';
import { fixesOfWrongUse } from '../../verify/architecture/fixes.js';
import { breakingIn, certainUsesToRetell, type Told } from '../../verify/architecture/retelling.js';
import { termsOf } from '../../verify/architecture/terms.js';
import { useTestsOf } from '../../verify/architecture/use-tests.js';
import type { ArchitectureVerdict } from '../../verify/architecture/verdicts.js';
import { hasId, withItems } from '../../verify/sorted-ids.js';
import type { GapFinding, GapRule } from './gap-rule.js';

/** A `never` is the model's own word on the matter, so it explains a use where there is one. */
export function tellingPredicate(model: Model, broken: readonly string[]): string | undefined {
  return broken.find((id) => model.predicates.get(id)?.never) ?? broken[0];
}

export const useBreaksPredicate: GapRule = {
  readsEverything: true,
  severity: 'error',
  title: 'Drawn uses that break a predicate',
  find: ({ model, evidence }) =>
    breachesIn(usesOf(model).drawing.register, model, evidence.architecture).findings,
  fixes: ({ subjectId }, { model }) => fixesOfWrongUse(model, subjectId),
};

interface Breaches extends Told {
  /** For each predicate, all of it and of its test that a sentence can show. */
  wordings: ReadonlyMap<string, unknown>;
  /** In order of subject. */
  findings: readonly GapFinding[];
}

const breachesIn = following(
  (earlier: Breaches | undefined, model: Model, verdicts: Told['verdicts']): Breaches => {
    const inOrder = [...verdicts.values()].sort((a, b) => compareText(a.predicate, b.predicate));
    const wordings = new Map(inOrder.map((verdict) => [verdict.predicate, wordingOf(model, verdict)]));
    const told = { uses: usesOf(model), terms: termsOf(model), verdicts, wordings };
    const ids = earlier && certainUsesToRetell(earlier, told);
    if (!earlier || !ids) {
      const broken = [...groupBy(inOrder, ({ breaking }) => breaking)].sort(([a], [b]) => compareText(a, b));
      return { ...told, findings: broken.map(([id, some]) => findingOf(model, id, some)) };
    }
    for (const [predicate, wording] of wordings)
      if (!isDeepStrictEqual(wording, earlier.wordings.get(predicate)))
        for (const id of breakingIn(told, predicate)) ids.add(id);
    const findings = withItems(
      earlier.findings,
      ({ subjectId }) => subjectId,
      [...ids].sort(compareText),
      (id) => {
        const broken = inOrder.filter(({ breaking }) => hasId(breaking, id));
        return broken.length > 0 ? findingOf(model, id, broken) : undefined;
      },
    );
    return { ...told, findings };
  },
);

function wordingOf(model: Model, { predicate: id, at }: ArchitectureVerdict): unknown {
  const predicate = model.predicates.get(id);
  return predicate && [predicate, useTestsOf(model, at)(predicate)?.basis];
}

/** `broken` is not empty. */
function findingOf(model: Model, id: string, broken: readonly ArchitectureVerdict[]): GapFinding {
  const predicates = broken.map(({ predicate }) => predicate);
  const tellingId = tellingPredicate(model, predicates);
  const telling = broken.find(({ predicate }) => predicate === tellingId) as ArchitectureVerdict;
  const { summary, reason, remedy } = explainUse(model, telling, id);
  const names = quoteAll(
    predicates.map((predicate) => nameIn(model.predicates, predicate)),
    10,
  );
  const why = model.predicates.get(telling.predicate)?.check ? ` ${reason}` : '';
  return {
    subjectId: id,
    message: `${summary}.${why} That breaks the ${predicates.length > 1 ? 'predicates' : 'predicate'} ${names}.`,
    remedy,
    predicates,
  };
}
