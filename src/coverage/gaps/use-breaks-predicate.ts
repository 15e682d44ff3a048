import { indexBy } from '../../model/graph.js';
import { nameIn } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import { compareText, quoteAll } from '../../model/text.js';
import { explainUse } from '../../verify/architecture/findings.js';
import { fixesOfWrongUse } from '../../verify/architecture/fixes.js';
import type { GapRule } from './gap-rule.js';

/** A `never` is the model's own word on the matter, so it explains a use where there is one. */
export function tellingPredicate(model: Model, broken: readonly string[]): string | undefined {
  return broken.find((id) => model.predicates.get(id)?.never) ?? broken[0];
}

export const useBreaksPredicate: GapRule = {
  readsEverything: true,
  severity: 'error',
  title: 'Drawn uses that break a predicate',
  *find({ model, evidence }) {
    const verdicts = [...evidence.architecture.values()].sort((a, b) =>
      compareText(a.predicate, b.predicate),
    );
    const brokenBy = indexBy(verdicts, ({ breaking }) => breaking);
    for (const id of new Set(verdicts.flatMap(({ breaking }) => breaking))) {
      const broken = brokenBy(id);
      const predicates = broken.map(({ predicate }) => predicate);
      const tellingId = tellingPredicate(model, predicates);
      const telling = broken.find(({ predicate }) => predicate === tellingId);
      if (!telling) continue;
      const { summary, reason, remedy } = explainUse(model, telling, id);
      const names = quoteAll(
        predicates.map((predicate) => nameIn(model.predicates, predicate)),
        10,
      );
      const why = model.predicates.get(telling.predicate)?.check ? ` ${reason}` : '';
      yield {
        subjectId: id,
        message: `${summary}.${why} That breaks the ${predicates.length > 1 ? 'predicates' : 'predicate'} ${names}.`,
        remedy,
        predicates,
      };
    }
  },
  fixes: ({ subjectId }, { model }) => fixesOfWrongUse(model, subjectId),
};
