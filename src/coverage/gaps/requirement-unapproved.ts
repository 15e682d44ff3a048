import { tracesOfRequirement } from '../../architecture/links.js';
import { changing, MOST_ALIKE } from '../../model/fix.js';
import { named, nameIn } from '../../model/lookup.js';
import { quoteAll } from '../../model/text.js';
import { APPROVAL_UNDER, isUnapproved } from '../approval.js';
import { forEachRequirement } from '../requirement-tables.js';
import { type GapRule, mustHave } from './gap-rule.js';

export const requirementUnapproved: GapRule = {
  severity: 'warning',
  title: 'Requirements whose proof is not approved',
  find: forEachRequirement((requirement, context) => {
    const regulation = context.valuesOf(APPROVAL_UNDER).get(requirement.id);
    if (regulation === undefined || !isUnapproved(requirement, context)) return undefined;
    const under = named(mustHave(context.model.regulations, regulation));
    const isDraft = requirement.status === 'draft';
    const lack = isDraft ? 'it is still a draft' : 'governance has not said which predicates prove it';
    return {
      subjectId: requirement.id,
      message: `The requirement ${named(requirement)} needs approval under ${under}, and ${lack}.`,
      remedy: `Have governance ${isDraft ? 'approve it, and ' : ''}list under provedBy the predicates that mean what it says.`,
    };
  }),
  fixes({ subjectId }, { model }) {
    const traced = tracesOfRequirement(model, subjectId).flatMap(({ predicate }) => predicate ?? []);
    const provedBy = mustHave(model.requirements, subjectId).provedBy ?? [...new Set(traced)];
    const names = quoteAll(
      provedBy.map((id) => nameIn(model.predicates, id)),
      MOST_ALIKE,
    );
    const approval = changing(`Approve it, as proved by ${names}`, 'requirements', subjectId, {
      status: 'approved',
      provedBy,
    });
    // Whether they mean what it says is governance's judgement, so the list is put before them.
    return [{ ...approval, blanks: [['provedBy']] }];
  },
};
