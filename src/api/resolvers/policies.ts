import { rulesOf } from '../../model/lookup.js';
import { attributeConditions } from '../../model/schema/conditions.js';
import { endOf, startOf } from '../../model/time.js';
import { toEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { allLinked, allViewed, find, linked } from '../viewed.js';
import { gapsOfSubject } from './gaps-about.js';

export const policyResolvers: Resolvers = {
  Policy: {
    scope: ({ scope }) => toEnum(scope),
    domain: ({ view, domain }) => find(view, 'domains', domain),
    rules: ({ view, rules }) => allViewed(view, rules),
  },
  Rule: {
    policy: ({ view, id }) => linked(view, 'policies', rulesOf(view.model.policies).get(id)?.policy.id),
    effect: ({ effect }) => toEnum(effect),
    from: ({ from }) => (from === undefined ? undefined : startOf(from)),
    until: ({ until }) => (until === undefined ? undefined : endOf(until)),
    enforces: ({ view, enforces }) => allLinked(view, 'predicates', enforces),
    gaps: gapsOfSubject('rules'),
  },
  Conditions: {
    action: ({ action }) => action?.map(toEnum),
    risk: ({ risk }) => risk?.map(toEnum),
    attributes: (conditions) => attributeConditions(conditions).map(([id, values]) => ({ id, values })),
  },
};
