/** A seeded model document of 50 domains, 2,000 products, 100 purposes, 50 roles, 1,000 rules and 200 assertions. */

import { CHECKS, RISKS, SENSITIVITIES } from '../../../dist/model/vocabulary.js';
import { dice, ids } from '../frame/dice.js';

const DOMAINS = ids('domain', 50);
const PRODUCTS = ids('product', 2000);
const PURPOSES = ids('purpose', 100);
const ROLES = ids('role', 50);
const JURISDICTIONS = ids('place', 30);
const CATEGORIES = ids('category', 40);
const ATTRIBUTES = ids('attribute', 8).map((id) => ({ id, values: ids('value', 4) }));

/** As people write rules: a few conditions, mostly on role and purpose, and an exception or a date now and then. */
function realistic({ below, one, some, maybe, day }) {
  const dates = () => ({ from: maybe(5, day(700)) });
  return {
    permit: (own) => ({
      when: {
        role: some(ROLES, 5),
        purpose: maybe(70, some(PURPOSES.slice(0, 30), 4)),
        dataProduct: maybe(30, some(own, 8)),
        crossDomain: maybe(30, false),
        action: maybe(30, some(['read', 'write', 'process', 'delete'], 2)),
      },
      unless: maybe(10, [{ risk: ['high'] }]),
      ...dates(),
    }),
    forbid: () => ({
      ...[
        { when: { purpose: [one(PURPOSES.slice(50))], dataCategory: [one(CATEGORIES.slice(20))] } },
        { when: { role: some(ROLES, 2), risk: ['high'], crossDomain: true } },
        {
          when: { productJurisdiction: [one(JURISDICTIONS)], purpose: [one(PURPOSES.slice(50))] },
          unless: [{ jurisdiction: some(JURISDICTIONS, 3) }],
        },
      ][below(3)],
      ...dates(),
    }),
  };
}

/** Conditions on anything, with exceptions and dates on most rules, so that little can be settled by one rule. */
function tangled({ below, one, some, maybe, day }) {
  const conditions = (count, products) => {
    const kinds = [
      () => ['role', some(ROLES, 20)],
      () => ['actorDomain', some(DOMAINS, 20)],
      () => ['dataProduct', some(products, 30)],
      () => ['action', some(['read', 'write', 'process', 'delete'], 3)],
      () => ['risk', some(RISKS, 2)],
      () => ['purpose', some(PURPOSES, 10)],
      () => ['jurisdiction', some(JURISDICTIONS, 5)],
      () => ['productJurisdiction', some(JURISDICTIONS, 5)],
      () => ['dataCategory', some(CATEGORIES, 4)],
      () => ['crossDomain', below(2) === 0],
      ...Array(4).fill(() => [one(ATTRIBUTES).id, some(ATTRIBUTES[0].values, 2)]),
    ];
    const set = {};
    while (Object.keys(set).length < count) Object.assign(set, Object.fromEntries([one(kinds)()]));
    return set;
  };
  const rule = (count, products) => {
    const [from, until] = [day(1000), day(1000)].sort();
    return {
      when: conditions(count + below(3), products),
      unless: Array.from({ length: below(4) }, () => conditions(1 + below(3), products)),
      from: maybe(40, from),
      until: maybe(40, until),
    };
  };
  return { permit: (own) => rule(1, own), forbid: () => rule(3, PRODUCTS) };
}

function rulesIn(style, random) {
  // Around today, so that as many rules are yet to start or end whenever this runs.
  const day = (days) =>
    new Date(Date.now() + (random.below(days) - 200) * 86_400_000).toISOString().slice(0, 10);
  return { ...{ realistic, tangled }[style]({ ...random, day }), day };
}

const productsOf = (domain) => PRODUCTS.filter((_, index) => DOMAINS[index % DOMAINS.length] === domain);

export function manyRules(style) {
  const random = dice(1);
  const { below, one, some, maybe } = random;
  const { permit, forbid, day } = rulesIn(style, random);
  const terms = (all, roots) =>
    all.map((id, index) => ({
      id,
      broader: index < roots ? [] : some(all.slice(0, index), below(10) ? 1 : 2),
    }));
  const policy = (scope, domain, permits, forbids) => {
    const id = `${scope}-${domain ?? 'all'}`;
    const own = productsOf(domain);
    const rules = [
      ...ids(`${id}-permit`, permits).map((rule) => ({ id: rule, effect: 'permit', ...permit(own) })),
      ...ids(`${id}-forbid`, forbids).map((rule) => ({ id: rule, effect: 'forbid', ...forbid() })),
    ];
    return { id, scope, domain, rules };
  };
  const policies = [
    policy('global', undefined, 0, 100),
    ...DOMAINS.flatMap((domain) => [policy('products', domain, 14, 2), policy('actors', domain, 0, 2)]),
  ];
  const matcherOf = ({ when, unless }) => ({ when, unless });
  // Half repeat a global forbid, since those that hold must be searched to the end.
  const assertion = (index) => {
    if (index < 100) return { never: matcherOf(policies[0].rules[index]) };
    return index < 160 ? { never: matcherOf(forbid()) } : { possible: matcherOf(permit(PRODUCTS)) };
  };
  return {
    purposes: terms(PURPOSES, 12),
    jurisdictions: terms(JURISDICTIONS, 5),
    dataCategories: terms(CATEGORIES, 8),
    attributes: ATTRIBUTES,
    roles: ROLES.map((id) => ({ id, clearance: one(SENSITIVITIES) })),
    domains: DOMAINS.map((id) => ({ id })),
    dataProducts: PRODUCTS.map((id, index) => ({
      id,
      domain: DOMAINS[index % DOMAINS.length],
      personalData: below(10) > 0,
      jurisdiction: maybe(95, one(JURISDICTIONS)),
      risk: maybe(90, one(RISKS)),
      allowedPurposes: some(PURPOSES, 5).map((purpose) => ({
        purpose,
        basis: one(['consent', 'consent', 'legitimate-interests', 'contract']),
      })),
      retention: below(2) ? { until: day(3000) } : { period: `P${1 + below(7)}Y` },
      fields: ids('field', 5).map((name) => ({
        name,
        categories: maybe(name === 'field-0' ? 98 : 30, some(CATEGORIES.slice(8), 1)),
        sensitivity: one(SENSITIVITIES),
      })),
    })),
    policies,
    predicates: [
      ...CHECKS.map((check) => ({ id: check, check })),
      ...ids('assertion', 200).map((id, index) => ({ id, ...assertion(index) })),
    ],
  };
}

/** Policies that each differ from the document's in one rule, and are then the document's. No rule comes twice. */
export function* ruleChanges(style, { policies }, rounds) {
  const random = dice(2);
  const bodies = rulesIn(style, random);
  const sorts = [
    ['a permit', 'products', 'permit'],
    ["an owner's forbid", 'products', 'forbid'],
    ["a forbid on a domain's actors", 'actors', 'forbid'],
    ['a global forbid', 'global', 'forbid'],
  ];
  for (let round = 0; round < rounds; round++) {
    for (const [what, scope, effect] of sorts) {
      const policy = random.one(policies.filter((each) => each.scope === scope));
      const written = (id) => ({ id, effect, ...bodies[effect](productsOf(policy.domain)) });
      const anyOne = () =>
        policy.rules.indexOf(random.one(policy.rules.filter((rule) => rule.effect === effect)));
      const position = anyOne();
      policy.rules[position] = written(policy.rules[position].id);
      yield { what, policy };
      policy.rules.splice(anyOne(), 1);
      yield { what, policy };
      policy.rules.push(written(`${policy.id}-${effect}-new-${round}`));
      yield { what, policy };
    }
  }
}
