import { GAP_SUBJECTS } from '../../model/gap-kinds.js';
import type { ModelView } from '../../services/model-view.js';
import type { Override } from '../../verify/analysis/overrides.js';
import type { Reach, ReachFilter } from '../../verify/analysis/reach.js';
import type { Context } from '../context.js';
import { passes } from '../entity-lists.js';
import { fromEnum, toEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { type Connection, type Ordering, type PageArgs, pageOf, sorted } from '../paging.js';
import type { AccessParent } from '../parents.js';
import { allLinked, linked, viewed } from '../viewed.js';

/** No request is in two rows, so one request of a row tells it from the others. */
const BY_PRODUCT_AND_ROLE: Ordering<Reach> = {
  name: 'access',
  keyOf: (row) =>
    [row.dataProduct, row.role, row.actorDomains[0], row.purposes[0], row.actions[0]].join('\0'),
};

const BY_RULES: Ordering<Override> = {
  name: 'override',
  keyOf: ({ permit, forbid }) => `${permit}\0${forbid}`,
};

type AccessArgs = PageArgs & { [Part in keyof ReachFilter]?: string | null };

async function accessOf(
  view: ModelView,
  args: AccessArgs,
  { repository }: Context,
): Promise<Connection<AccessParent> & { complete: boolean }> {
  const { rows, complete } = await repository.findings.reach(view.model, view.now, {
    role: args.role ?? undefined,
    actorDomain: args.actorDomain ?? undefined,
    dataProduct: args.dataProduct ?? undefined,
    purpose: args.purpose ?? undefined,
  });
  const page = pageOf(
    sorted(rows, BY_PRODUCT_AND_ROLE),
    BY_PRODUCT_AND_ROLE,
    args,
    repository.limits,
    (row) => viewed(view, row),
  );
  return { ...page, complete };
}

export const analysisResolvers: Resolvers = {
  Model: {
    async overrides(view, args, { repository }) {
      const { overrides, complete } = await repository.findings.overrides(view.model, view.now, {
        rule: args.rule ?? undefined,
        domain: args.domain ?? undefined,
        dataProduct: args.dataProduct ?? undefined,
      });
      const wanted = overrides.filter(({ origin }) => passes(fromEnum(args.origin), origin));
      return {
        ...pageOf(wanted, BY_RULES, args, repository.limits, (override) => viewed(view, override)),
        complete,
      };
    },
    unanalysedRules: async (view) => allLinked(view, 'rules', (await view.readEvidence()).unanalysedRules),
  },
  DataProduct: {
    access: ({ view, id }, args, context) => accessOf(view, { ...args, dataProduct: id }, context),
  },
  Role: { access: ({ view, id }, args, context) => accessOf(view, { ...args, role: id }, context) },
  Gap: {
    async otherRules({ view, kind, subjectId }) {
      if (GAP_SUBJECTS[kind] !== 'rules') return [];
      const finding = (await view.readEvidence()).ruleFindings.find(
        (each) => each.kind === kind && each.rule === subjectId,
      );
      return allLinked(view, 'rules', finding?.otherRules ?? []);
    },
  },
  Access: {
    role: ({ view, role }) => linked(view, 'roles', role),
    actorDomains: ({ view, actorDomains }) => allLinked(view, 'domains', actorDomains),
    dataProduct: ({ view, dataProduct }) => linked(view, 'dataProducts', dataProduct),
    purposes: ({ view, purposes }) => allLinked(view, 'purposes', purposes),
    actions: ({ actions }) => actions.map(toEnum),
  },
  Override: {
    permit: ({ view, permit }) => linked(view, 'rules', permit),
    forbid: ({ view, forbid }) => linked(view, 'rules', forbid),
    origin: ({ origin }) => toEnum(origin),
  },
};
