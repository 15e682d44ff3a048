import { adding, changing } from '../../model/fix.js';
import { named } from '../../model/lookup.js';
import { anyOf } from '../../model/text.js';
import { LAYERS } from '../../model/vocabulary.js';
import { forEachRequirement } from '../requirement-tables.js';
import { tracedFrom } from '../traced.js';
import { type GapRule, mustHave } from './gap-rule.js';

/** Traces that do not count are read too: each has a gap of its own, which names the cause. */
export const layerNotCovered: GapRule = {
  severity: 'warning',
  title: 'Needed layers without a component',
  find: forEachRequirement((requirement, context) => {
    if (requirement.needs.length === 0) return undefined;
    const traced = new Set(tracedFrom(context, requirement.id).map(({ layer }) => layer));
    const layers = LAYERS.filter((layer) => requirement.needs.includes(layer) && !traced.has(layer));
    if (traced.size === 0 || layers.length === 0) return undefined;
    return {
      subjectId: requirement.id,
      message: `The requirement ${named(requirement)} has no component in the ${layers.join(' or ')} layer, where it needs one.`,
      remedy: 'Trace it to a component in each layer that it needs, or take the layer out of its needs.',
      layers,
    };
  }),
  fixes: ({ subjectId, layers = [] }, { model }) => [
    ...layers.map((layer) =>
      adding(`Add a trace in the ${layer} layer`, 'traces', { requirement: subjectId }, 'component'),
    ),
    changing(`Say that it needs no ${anyOf(layers)} component`, 'requirements', subjectId, {
      needs: mustHave(model.requirements, subjectId).needs.filter((layer) => !layers.includes(layer)),
    }),
  ],
};
