import { adding } from '../../model/fix.js';
import { named, relationshipName } from '../../model/lookup.js';
import type { Relationship } from '../../model/model.js';
import { count, quote } from '../../model/text.js';
import { inOrderOfUse } from '../../verify/architecture/declarations.js';
import { declarationsToSettle } from '../../verify/architecture/findings.js';
import { fixesOfDeclaration } from '../../verify/architecture/fixes.js';
import { openRelationships } from '../../verify/architecture/verdicts.js';
import { type GapRule, mustHave } from './gap-rule.js';

/** The remedy is drawn from the first open relationships only, since a large model can have very many. */
const SAMPLE = 100;
const MOST_DECLARATIONS = 3;

export const architectureUnproved: GapRule = {
  readsEverything: true,
  severity: 'warning',
  title: 'Predicates that the architecture does not prove',
  *find({ model, evidence }) {
    for (const predicate of model.predicates.values()) {
      const verdict = predicate.architecture && evidence.architecture.get(predicate.id);
      if (!verdict) continue;
      const [subjectId, lead] = [
        predicate.id,
        `The architecture does not show that ${named(predicate)} holds.`,
      ];
      if (verdict.status === 'VACUOUS') {
        yield {
          subjectId,
          message: `${lead} ${verdict.explanation}`,
          remedy:
            'Draw who uses the data: an Access, a Flow or a Serving between an element and the data product.',
        };
      } else if (verdict.status === 'UNKNOWN') {
        // No path is given, since each takes a search of the whole architecture.
        const open = openRelationships(model, verdict);
        const first = quote(relationshipName(model, model.relationships.get(open[0] ?? '') as Relationship));
        const leave =
          open.length > 1 ? `and ${count(open.length - 1, 'other relationship')} leave` : 'leaves';
        yield {
          subjectId,
          message: `${lead} ${first} ${leave} it open.`,
          remedy: inOrderOfUse(declarationsToSettle(model, verdict, SAMPLE).slice(0, MOST_DECLARATIONS)),
        };
      }
    }
  },
  fixes({ subjectId }, { model, evidence }) {
    const verdict = mustHave(evidence.architecture, subjectId);
    if (verdict.status === 'VACUOUS')
      return [adding('Draw a use of the data', 'relationships', { type: 'Access' }, 'source', 'target')];
    return declarationsToSettle(model, verdict, SAMPLE)
      .slice(0, MOST_DECLARATIONS)
      .flatMap((declaration) => fixesOfDeclaration(model, declaration));
  },
};
