import { nameIn } from '../../model/lookup.js';
import { deniedUses } from '../../verify/architecture/denied-uses.js';
import { fixesOfWrongUse } from '../../verify/architecture/fixes.js';
import { decideWitness } from '../../verify/witness.js';
import { type GapRule, mustHave } from './gap-rule.js';
import { addingPermit } from './policy-fixes.js';

export const useNotPermitted: GapRule = {
  readsEverything: true,
  severity: 'error',
  title: 'Drawn uses that the policies deny',
  // A use that breaks a predicate has its gap already.
  find: ({ model, evidence, now }) =>
    deniedUses(model, now, evidence.architecture).map(({ relationship, summary, example, reasons }) => ({
      subjectId: relationship,
      message: `${summary}, for ${nameIn(model.purposes, example.purpose)}. The policies would deny that. ${reasons.join(' ')}`,
      remedy: 'End or change this use, permit it in a policy, or correct the drawing if it is wrong.',
      example,
    })),
  fixes({ subjectId, example }, { model }) {
    const fixes = fixesOfWrongUse(model, subjectId);
    if (!example) return fixes;
    const { actorDomain, dataProduct, purpose, action } = example;
    const { domain } = mustHave(model.dataProducts, dataProduct);
    const { reasons } = decideWitness(model, example);
    if (domain === undefined || reasons.some(({ code }) => code !== 'LOCAL_POLICY_NO_PERMIT')) return fixes;
    const when = {
      actorDomain: [actorDomain],
      dataProduct: [dataProduct],
      purpose: [purpose],
      action: [action],
    };
    return [...fixes, addingPermit('Permit this use', model, domain, { when })];
  },
};
