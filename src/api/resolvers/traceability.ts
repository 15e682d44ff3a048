import {
  refinementsOf,
  requirementsCiting,
  scenariosOf,
  traceCounts,
  tracesOfRequirement,
} from '../../coverage/links.js';
import { realisationOf } from '../../coverage/realisation.js';
import { clausesOf } from '../../model/lookup.js';
import { listOf } from '../entity-lists.js';
import { toEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { allLinked, allViewed, find, linked, mustExist } from '../viewed.js';
import { relationshipLinks } from './components.js';
import { gapsOfSubject } from './gaps-about.js';

export const traceabilityResolvers: Resolvers = {
  Regulation: {
    clauses: ({ view, clauses }, args, context) => listOf(view, clauses, args, context),
    coverage: async ({ view, id }) => mustExist((await view.readCoverage()).byRegulation.get(id)),
  },
  Clause: {
    regulation: ({ view, id }) =>
      linked(view, 'regulations', clausesOf(view.model.regulations).get(id)?.regulation.id),
    requirements: ({ view, id }) => allViewed(view, requirementsCiting(view.model, id)),
    level: async ({ view, id }) => mustExist((await view.readCoverage()).clauseLevels.get(id)),
    gaps: gapsOfSubject('clauses'),
  },
  Requirement: {
    ...relationshipLinks,
    domain: ({ view, domain }) => find(view, 'domains', domain),
    status: ({ status }) => toEnum(status),
    modality: ({ modality }) => toEnum(modality),
    clauses: ({ view, clauses }) => allLinked(view, 'clauses', clauses),
    needs: ({ needs }) => needs.map(toEnum),
    refines: ({ view, refines }) => allLinked(view, 'requirements', refines),
    refinedBy: ({ view, id }) => allViewed(view, refinementsOf(view.model, id)),
    level: async ({ view, id }) => (await view.readCoverage()).requirements.get(id)?.level,
    score: async ({ view, id }) => (await view.readCoverage()).requirements.get(id),
    traces: ({ view, id }) => allViewed(view, tracesOfRequirement(view.model, id)),
    realisation: ({ view, id }) => allViewed(view, realisationOf(view.model, id)),
    scenarios: ({ view, id }) => allViewed(view, scenariosOf(view.model, id)),
    gaps: gapsOfSubject('requirements'),
  },
  LayerRealisation: {
    layer: ({ layer }) => toEnum(layer),
    traces: ({ view, traces }) => allViewed(view, traces),
  },
  Trace: {
    requirement: ({ view, requirement }) => linked(view, 'requirements', requirement),
    component: ({ view, component }) => linked(view, 'components', component),
    predicate: ({ view, predicate }) => find(view, 'predicates', predicate),
    counts: (trace) => traceCounts(trace.view.model, trace),
  },
};
