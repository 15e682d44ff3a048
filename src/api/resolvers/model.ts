import { allComponents } from '../../model/lookup.js';
import { LAYERS } from '../../model/vocabulary.js';
import { requireScope } from '../../services/caller.js';
import { viewModel } from '../../services/model-view.js';
import { listOf, passes } from '../entity-lists.js';
import { fromEnum } from '../enums.js';
import { componentFilter, productFilter, requirementFilter } from '../filters.js';
import type { Resolvers } from '../generated/schema.js';
import { find, viewed } from '../viewed.js';

export const modelResolvers: Resolvers = {
  Query: {
    model: (_, { revision }, { repository, caller }) => viewModel(repository, caller, revision ?? undefined),
  },
  Model: {
    layers(view, _, { caller }) {
      requireScope(caller, 'READ');
      return LAYERS.map((layer) => ({ view, layer }));
    },
    coverage: async (view) => viewed(view, await view.readCoverage()),

    clause: (view, { id }) => find(view, 'clauses', id),
    component: (view, { id }) => find(view, 'components', id),
    dataProduct: (view, { id }) => find(view, 'dataProducts', id),
    domain: (view, { id }) => find(view, 'domains', id),
    policy: (view, { id }) => find(view, 'policies', id),
    predicate: (view, { id }) => find(view, 'predicates', id),
    regulation: (view, { id }) => find(view, 'regulations', id),
    requirement: (view, { id }) => find(view, 'requirements', id),
    rule: (view, { id }) => find(view, 'rules', id),
    scenario: (view, { id }) => find(view, 'scenarios', id),

    attributes: (view, args, context) => listOf(view, view.model.attributes, args, context),
    dataCategories: (view, args, context) => listOf(view, view.model.dataCategories, args, context),
    domains: (view, args, context) => listOf(view, view.model.domains, args, context),
    jurisdictions: (view, args, context) => listOf(view, view.model.jurisdictions, args, context),
    purposes: (view, args, context) => listOf(view, view.model.purposes, args, context),
    regulations: (view, args, context) => listOf(view, view.model.regulations, args, context),
    roles: (view, args, context) => listOf(view, view.model.roles, args, context),
    scenarios: (view, args, context) => listOf(view, view.model.scenarios, args, context),
    waivers: (view, args, context) => listOf(view, view.model.waivers, args, context),

    actors: (view, args, context) =>
      listOf(view, view.model.actors, args, context, ({ domain }) => passes(args.domain, domain)),
    components: (view, args, context) =>
      listOf(view, allComponents(view.model), args, context, componentFilter(args)),
    dataProducts: (view, args, context) =>
      listOf(view, view.model.dataProducts, args, context, productFilter(view.model, args)),
    relationships: (view, args, context) =>
      listOf(view, view.model.relationships, args, context, ({ type }) =>
        passes(args.type?.toLowerCase(), type.toLowerCase()),
      ),
    policies: (view, args, context) =>
      listOf(
        view,
        view.model.policies,
        args,
        context,
        ({ domain, scope }) => passes(args.domain, domain) && passes(fromEnum(args.scope), scope),
      ),
    async predicates(view, args, context) {
      const verdicts = args.status && (await view.readEvidence()).verdicts;
      return listOf(view, view.model.predicates, args, context, ({ id }) =>
        passes(args.status, verdicts?.get(id)?.status),
      );
    },
    async requirements(view, args, context) {
      const isFiltered = (args.domain ?? args.layer ?? args.regulation ?? args.level) != null;
      return listOf(
        view,
        view.model.requirements,
        args,
        context,
        isFiltered ? await requirementFilter(view, args) : undefined,
      );
    },
  },
};
