// A seeded bank with its traffic. At scale 1 it has 100 rules; at scale 10, ten times the domains, products,
// roles and actors, and ten times the rules in each policy: 10,000.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dice, ids } from '../frame/dice.js';
import { scratchFolder } from '../frame/files.js';

const DAY = 86_400_000;
export const TODAY = Math.floor(Date.now() / DAY) * DAY;
export const SENSITIVITIES = ['public', 'internal', 'confidential', 'restricted'];
const CHANNELS = ['email', 'app', 'branch', 'phone'];
const BASES = {
  marketing: 'consent',
  analytics: 'legitimate-interests',
  servicing: 'contract',
  risk: 'contract',
};
const BROAD = Object.keys(BASES);

/** The purposes that requests name. */
export const beneath = (broad) => ids(broad, 5);

export function bank(scale) {
  const { below, one, some, maybe } = dice(scale);
  const [domains, roles, categories] = [
    ids('domain', 5 * scale),
    ids('role', 12 * scale),
    ids('category', 12 * scale),
  ];
  const actors = ids('actor', 40 * scale).map((id) => ({ id, role: one(roles), domain: one(domains) }));
  const dataProducts = ids('product', 100 * scale).map((id, index) => ({
    id,
    domain: domains[index % domains.length],
    risk: one(['low', 'medium', 'high']),
    allowedPurposes: BROAD.filter((purpose) => purpose === 'marketing' || below(10) > 0).map((purpose) => ({
      purpose,
      basis: BASES[purpose],
    })),
    retention: below(2) ? { until: '2099-12-31' } : { period: `P${5 + below(5)}Y` },
    fields: ids('field', 5).map((name) => ({
      name,
      categories: [one(categories)],
      sensitivity: one(SENSITIVITIES),
    })),
  }));
  const permit = (own) => ({
    effect: 'permit',
    when: {
      role: [...new Set(some(actors, 3).map(({ role }) => role))],
      purpose: some(BROAD, 2),
      dataProduct: maybe(60, some(own, 6)),
      action: maybe(40, ['read', 'process']),
    },
    unless: maybe(20, [{ channel: [one(CHANNELS)] }]),
  });
  const forbid = () => ({
    effect: 'forbid',
    when: {
      role: some(roles, 2),
      ...one([
        { purpose: [one(BROAD)], dataCategory: [one(categories)] },
        { actorDomain: [one(domains)], risk: ['high'], action: ['write', 'process'] },
        { dataCategory: [one(categories)], channel: [one(CHANNELS)] },
      ]),
    },
  });
  const policy = (scope, domain, permits, forbids) => {
    const id = domain ?? scope;
    const own = dataProducts.filter((product) => product.domain === domain).map((product) => product.id);
    const rules = [
      ...ids(`${id}-permit`, permits).map((rule) => ({ id: rule, ...permit(own) })),
      ...ids(`${id}-forbid`, forbids).map((rule) => ({ id: rule, ...forbid() })),
    ];
    return { id, scope, domain, rules };
  };
  return {
    purposes: BROAD.flatMap((id) => [
      { id },
      ...beneath(id).map((narrow) => ({ id: narrow, broader: [id] })),
    ]),
    dataCategories: categories.map((id) => ({ id })),
    attributes: [{ id: 'channel', values: CHANNELS }],
    roles: roles.map((id) => ({ id, clearance: one(SENSITIVITIES) })),
    domains: domains.map((id) => ({ id })),
    actors,
    dataProducts,
    policies: [
      policy('global', undefined, 0, 10 * scale ** 2),
      ...domains.map((domain) => policy('products', domain, 16 * scale, 2 * scale)),
    ],
  };
}

export function fileOf(document) {
  const file = join(scratchFolder(), 'bank.json');
  writeFileSync(file, JSON.stringify(document));
  return file;
}

/** All of one length, so that the load generator can swap them. */
export const subjectId = (number) => `customer-${10_000_000 + number}`;

export const [GRANTED_AT, WITHDRAWN_AT] = [Date.UTC(2023, 0), Date.UTC(2024, 0)];

/** Everyone has consented to marketing, and every tenth has since withdrawn from everything. */
export function consentOf(dataSubject) {
  const grant = { kind: 'GRANT', dataSubject, purpose: 'marketing', occurredAt: GRANTED_AT };
  return dataSubject.endsWith('0')
    ? [grant, { kind: 'WITHDRAW', dataSubject, occurredAt: WITHDRAWN_AT }]
    : [grant];
}

/** Most requests are of a kind that some permit was written for; a fifth are anyone asking for anything. */
export function requestsTo({ actors, dataProducts, policies }, amount, subjects) {
  const { below, one } = dice(amount);
  const permits = policies.flatMap(({ domain, rules }) => {
    const own = dataProducts.filter((product) => product.domain === domain);
    return rules.filter(({ effect }) => effect === 'permit').map(({ when }) => ({ when, own }));
  });
  return Array.from({ length: amount }, () => {
    const { when, own } = below(5) > 0 ? one(permits) : { when: {}, own: dataProducts };
    const product = one(own.filter(({ id }) => when.dataProduct?.includes(id) ?? true));
    return {
      actor: one(actors.filter(({ role }) => when.role?.includes(role) ?? true)).id,
      dataProduct: product.id,
      purpose: one(beneath(one(when.purpose ?? BROAD))),
      action: one(['READ', 'READ', 'READ', 'READ', 'PROCESS', 'WRITE']),
      dataSubject: subjectId(1 + below(subjects)),
      collectedAt: product.retention.period && TODAY - below(6 * 365) * DAY - DAY / 2,
      attributes: [{ id: 'channel', value: one(CHANNELS) }],
    };
  });
}
