import { entityDocument } from '../../formats/model/write.js';
import { allComponents } from '../../model/lookup.js';
import { invalidInput } from '../../model/problem.js';
import { isAllowedIn } from '../../model/relationship-warnings.js';
import { LAYERS } from '../../model/vocabulary.js';
import { requireScope } from '../../services/caller.js';
import { openModel } from '../../services/model-handle.js';
import { openProposedModel } from '../../services/proposals/handle.js';
import { isProved } from '../../verify/evidence.js';
import { listOf, passes } from '../entity-lists.js';
import { fromEntityKind, fromEnum } from '../enums.js';
import { componentFilter, productFilter, requirementFilter, selectorFilter } from '../filters.js';
import type { Resolvers } from '../generated/schema.js';
import { find } from '../in-model.js';

export const modelResolvers: Resolvers = {
  Query: {
    model(_, { revision, proposal }, { repository, caller }) {
      if (proposal == null) return openModel(repository, caller, revision ?? undefined);
      if (revision != null) throw invalidInput('Give `revision` or `proposal`, not both.');
      return openProposedModel(repository, caller, proposal);
    },
  },
  Model: {
    layers(handle, _, { caller }) {
      requireScope(caller, 'READ');
      return LAYERS.map((layer) => ({ handle, layer }));
    },
    // A copy would make each of its summaries, though the query reads none.
    coverage: async (handle) => Object.assign(Object.create(await handle.readCoverage()), { handle }),

    entity({ model }, args) {
      const kind = fromEntityKind(args.kind);
      const entity = kind && model[kind].get(args.id);
      return entity && entityDocument(entity);
    },
    clause: (handle, { id }) => find(handle, 'clauses', id),
    component: (handle, { id }) => find(handle, 'components', id),
    rule: (handle, { id }) => find(handle, 'rules', id),

    actors: (handle, args, context) =>
      listOf(handle, handle.model.actors, args, context, ({ domain }) => passes(args.domain, domain)),
    components(handle, args, context) {
      const [isListed, isSelected] = [componentFilter(args), selectorFilter(handle.model, args.where)];
      return listOf(
        handle,
        allComponents(handle.model),
        args,
        context,
        (each) => isListed(each) && isSelected(each),
      );
    },
    dataProducts: (handle, args, context) =>
      listOf(handle, handle.model.dataProducts, args, context, productFilter(handle.model, args)),
    relationships: (handle, args, context) =>
      listOf(
        handle,
        handle.model.relationships,
        args,
        context,
        (each) =>
          passes(args.type?.toLowerCase(), each.type.toLowerCase()) &&
          (args.allowed == null || args.allowed === isAllowedIn(handle.model, each)),
      ),
    policies: (handle, args, context) =>
      listOf(
        handle,
        handle.model.policies,
        args,
        context,
        ({ domain, scope }) => passes(args.domain, domain) && passes(fromEnum(args.scope), scope),
      ),
    async predicates(handle, args, context) {
      const evidence = (args.status ?? args.proved) == null ? undefined : await handle.readEvidence();
      return listOf(
        handle,
        handle.model.predicates,
        args,
        context,
        ({ id }) =>
          !evidence ||
          (passes(args.status, evidence.verdicts.get(id)?.status) &&
            passes(args.proved, isProved(handle.model, evidence, id))),
      );
    },
    async requirements(handle, args, context) {
      const isFiltered = (args.domain ?? args.layer ?? args.regulation ?? args.level) != null;
      return listOf(
        handle,
        handle.model.requirements,
        args,
        context,
        isFiltered ? await requirementFilter(handle, args) : undefined,
      );
    },
  },
};
