import { tracesOfPredicate } from '../../architecture/links.js';
import type { Predicate } from '../../model/model.js';
import { checkResults } from '../../policy/checks.js';
import { assess } from '../../policy/decision.js';
import { predicatesEnforced } from '../../policy/explanation.js';
import type { Reason } from '../../policy/reasons.js';
import { type AccessRequest, resolveRequest } from '../../policy/request.js';
import { requireScope } from '../../services/caller.js';
import { checkAccess, decideAccess } from '../../services/decisions.js';
import { fromEnum, toEnum } from '../enums.js';
import type { AccessRequestInput, Resolvers } from '../generated/schema.js';
import { allInModel, allLinked } from '../in-model.js';
import type { Decided, ReasonParent } from '../parents.js';
import { unpack } from '../user-errors.js';

export function accessRequestOf(input: AccessRequestInput): AccessRequest {
  return {
    actor: input.actor,
    role: input.role ?? undefined,
    actorDomain: input.actorDomain ?? undefined,
    dataProduct: input.dataProduct,
    purpose: input.purpose,
    action: fromEnum(input.action),
    dataSubject: input.dataSubject ?? undefined,
    jurisdiction: input.jurisdiction ?? undefined,
    collectedAt: input.collectedAt ?? undefined,
    attributes: input.attributes ?? undefined,
  };
}

function reasonOf({ code, message, rules }: Reason, decided: Decided): ReasonParent {
  return { code, message, rules, decided };
}

function following<Link>({ decided }: ReasonParent, link: (decided: Decided) => Link): Link | Promise<Link> {
  return typeof decided === 'function' ? decided().then(link) : link(decided);
}

function predicatesOf(reason: ReasonParent, { handle, request }: Decided): Predicate[] {
  const facts = resolveRequest(handle.model, request, handle.now);
  return predicatesEnforced(handle.model, reason, Array.isArray(facts) ? undefined : facts);
}

export const decisionResolvers: Resolvers = {
  Query: {
    accessCheck: (_, { request, at, assumeConsent }, { repository, caller }) =>
      checkAccess(repository, caller, accessRequestOf(request), at ?? undefined, assumeConsent),
  },
  Mutation: {
    async accessDecide(_, { input }, { repository, caller }) {
      const outcome = await decideAccess(repository, caller, input.requests.map(accessRequestOf));
      const { value = [], userErrors } = unpack(outcome, ['input', 'requests']);
      return { decisions: value, userErrors };
    },
  },
  Decision: {
    reasons: (decided) => decided.reasons.map((reason) => reasonOf(reason, decided)),
    checks: (decided) =>
      checkResults(assess(decided.handle.model, decided.request, decided.handle.now), decided.reasons).map(
        ({ check, outcome, reasons }) => ({
          kind: toEnum(check),
          outcome: toEnum(outcome),
          reasons: reasons.map((reason) => reasonOf(reason, decided)),
        }),
      ),
    modelRevision: ({ handle }) => handle.revision,
  },
  Reason: {
    rules(reason, _, { caller }) {
      requireScope(caller, 'READ');
      return following(reason, ({ handle }) => allLinked(handle, 'rules', reason.rules));
    },
    predicates: (reason) =>
      following(reason, (decided) => allInModel(decided.handle, predicatesOf(reason, decided))),
    requirements: (reason) =>
      following(reason, (decided) => {
        const { handle } = decided;
        const traces = predicatesOf(reason, decided).flatMap(({ id }) => tracesOfPredicate(handle.model, id));
        return allLinked(handle, 'requirements', [...new Set(traces.map((trace) => trace.requirement))]);
      }),
  },
};
