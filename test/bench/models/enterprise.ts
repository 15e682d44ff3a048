// A seeded enterprise of any number of elements. Everything else grows with them: for each thousand there are a
// domain with its policy, ten data products, a hundred requirements and about 1,500 relationships.

import { dump } from 'js-yaml';
import { indexBy } from '../../../dist/model/graph.js';
import { CHECKS, SENSITIVITIES } from '../../../dist/model/vocabulary.js';
import { dice, ids } from '../frame/dice.js';

const BROAD = ['marketing', 'analytics', 'servicing', 'risk'];
const [ROLES, CATEGORIES] = [ids('role', 20), ids('category', 20)];
const TOPICS = ['Payments', 'Cards', 'Mortgage', 'Savings', 'Fraud', 'Onboarding', 'Treasury', 'Claims'];

/** One system, from the ground up: each tier's types, and how the tier before it supports them. */
const TIERS = [
  { types: ['Node', 'Node'] },
  { types: ['SystemSoftware', 'TechnologyService', 'Artifact'], type: 'Assignment' },
  { types: ['ApplicationComponent', 'ApplicationComponent', 'ApplicationFunction'], type: 'Serving' },
  { types: ['ApplicationService', 'ApplicationService', 'ApplicationInterface'], type: 'Realization' },
  { types: ['BusinessProcess', 'BusinessProcess', 'BusinessFunction', 'BusinessService'], type: 'Serving' },
  { types: ['DataObject', 'DataObject', 'DataObject', 'BusinessObject', 'BusinessObject'], type: 'Access' },
];
const SYSTEM_SIZE = TIERS.flatMap(({ types }) => types).length;

function architecture({ below, one, some, maybe }, size, domains) {
  const [elements, relationships] = [[], []];
  const services = new Map(domains.map((domain) => [domain, []]));
  for (let system = 0; system < size / SYSTEM_SIZE; system++) {
    const [domain, topic] = [domains[system % domains.length], one(TOPICS)];
    let supporting = [];
    for (const { types, type: link } of TIERS) {
      const tier = types.map((type, index) => ({
        id: `element-${elements.length + index}`,
        name: `${topic} ${type.replace(/\B[A-Z]/g, ' $&').toLowerCase()} ${system}.${index}`,
        description: maybe(30, `Part of ${topic} system ${system}, which ${domain} runs and pays for.`),
        type,
        domain,
        tags: maybe(20, [one(['critical', 'outsourced', 'legacy'])]),
      }));
      for (const { id: target, type } of tier) {
        const accessType = link === 'Access' ? 'write' : undefined;
        for (const { id: source } of link ? some(supporting, 2) : [])
          relationships.push({ type: link, source, target, accessType });
        // Systems lean on older ones of their domain, so that a retirement reaches beyond its own.
        if (type === 'ApplicationComponent' && services.get(domain).length > 0 && below(10) > 0)
          relationships.push({ type: 'Serving', source: one(services.get(domain)), target });
        if (type === 'ApplicationService') services.get(domain).push(target);
      }
      elements.push(...tier);
      supporting = tier;
    }
  }
  return { elements, relationships };
}

function products({ below, one, some, maybe }, count, domains) {
  return ids('product', count).map((id, index) => ({
    id,
    name: `${one(TOPICS)} records ${index}`,
    domain: domains[index % domains.length],
    jurisdiction: 'EU',
    risk: one(['low', 'medium', 'high']),
    allowedPurposes: [...new Set(['servicing', ...some(BROAD, 2)])].map((purpose) => ({
      purpose,
      basis: { marketing: 'consent', analytics: 'legitimate-interests' }[purpose] ?? 'contract',
    })),
    retention: maybe(97, below(2) ? { until: '2099-12-31' } : { period: `P${5 + below(5)}Y` }),
    fields: ids('field', 8).map((name) => ({
      name,
      categories: [one(CATEGORIES)],
      sensitivity: one(SENSITIVITIES),
    })),
    derivedFrom: index > 0 ? maybe(20, [`product-${below(index)}`]) : undefined,
  }));
}

/** Every fifth requirement cites a clause, and is refined by the four after it, which are traced. */
function traceability({ below, one, some, maybe }, count, components, predicates) {
  const clauses = ids('clause', Math.ceil(count / 25));
  const requirements = ids('requirement', count).map((id, index) => ({
    id,
    name: `${one(TOPICS)} data is protected, case ${index}`,
    ...(index % 5 === 0
      ? { clauses: [one(clauses)] }
      : { refines: [`requirement-${index - (index % 5)}`], needs: maybe(20, ['application']) }),
  }));
  const traces = requirements
    .filter(({ refines }) => refines && below(100) < 97)
    .flatMap(({ id }) =>
      some(components, 4).map((component) => ({
        requirement: id,
        component: component.id,
        predicate: maybe(80, one(predicates).id),
      })),
    );
  return {
    regulations: [{ id: 'regulation', clauses: clauses.map((id) => ({ id })) }],
    requirements,
    traces,
  };
}

export function enterprise(size) {
  const random = dice(size);
  const { one, some } = random;
  const domains = ids('domain', Math.ceil(size / 1000));
  const { elements, relationships } = architecture(random, size, domains);
  const dataProducts = products(random, size / 100, domains);
  const bans = CATEGORIES.slice(0, 5).map((category) => ({
    when: { purpose: ['marketing'], dataCategory: [category] },
  }));
  const predicates = [
    ...CHECKS.map((check) => ({ id: check, check })),
    ...bans.map((never, index) => ({ id: `never-${index}`, never })),
    { id: 'servicing-goes-on', possible: { when: { purpose: ['servicing'] } } },
  ];
  const writes = dataProducts.map(({ id }) => ({ source: one(elements).id, target: id }));
  return {
    purposes: BROAD.flatMap((id) => [{ id }, ...ids(id, 5).map((narrow) => ({ id: narrow, broader: [id] }))]),
    jurisdictions: [{ id: 'EU' }, ...['DE', 'FR', 'NL'].map((id) => ({ id, broader: ['EU'] }))],
    dataCategories: CATEGORIES.map((id) => ({ id })),
    roles: ROLES.map((id) => ({ id, clearance: one(SENSITIVITIES) })),
    domains: domains.map((id) => ({ id, owner: `${id}@bank.example` })),
    elements,
    relationships: [
      ...relationships,
      ...writes.map((ends) => ({ type: 'Access', ...ends, accessType: 'write' })),
    ],
    dataProducts,
    predicates,
    ...traceability(random, size / 10, [...elements, ...dataProducts], predicates),
    policies: [
      {
        id: 'global',
        scope: 'global',
        rules: bans.map((ban, index) => ({ id: `ban-${index}`, effect: 'forbid', ...ban })),
      },
      ...domains.map((domain) => ({
        id: domain,
        scope: 'products',
        domain,
        rules: BROAD.map((purpose) => ({
          id: `${domain}-${purpose}`,
          effect: 'permit',
          when: { role: some(ROLES, 5), purpose: [purpose] },
        })),
      })),
    ],
  };
}

/** Says where each system runs and who it acts as, and draws what it reads. A few of each are wrong or left unsaid. */
function drawUses({ below, one, maybe }, { elements, dataProducts, domains, policies }) {
  const actors = domains.map(({ id }) => {
    const { when } = policies.find(({ domain }) => domain === id).rules[BROAD.indexOf('servicing')];
    return { id: `${id}-actor`, role: when.role[0], domain: id };
  });
  const productsOf = indexBy(dataProducts, ({ domain }) => [domain]);
  const [gateways, readers, relationships] = [new Map(), new Map(), []];
  for (let first = 0; first < elements.length; first += SYSTEM_SIZE) {
    const ofType = indexBy(elements.slice(first, first + SYSTEM_SIZE), ({ type }) => [type]);
    const [reader, receiver] = ofType('ApplicationComponent');
    const { domain } = reader;
    const jurisdiction = maybe(2, 'US') ?? maybe(98, one(['DE', 'FR', 'NL']));
    for (const node of ofType('Node')) node.jurisdiction = jurisdiction;
    reader.actor = receiver.actor = `${domain}-actor`;
    if (!gateways.has(domain)) {
      const [gateway] = ofType('ApplicationInterface');
      gateway.enforcementPoint = true;
      gateways.set(domain, gateway.id);
    }
    const use = () => ({
      purposes: [`${maybe(2, 'marketing') ?? 'servicing'}-${below(5)}`],
      via: maybe(80, gateways.get(domain)),
    });
    const read = { source: reader.id, target: one(productsOf(domain)).id };
    relationships.push({ type: 'Access', ...read, accessType: 'read', ...use() });
    const { source, target: product } = readers.get(domain) ?? {};
    if (source && below(5) === 0)
      relationships.push({ type: 'Flow', source, target: receiver.id, carries: [product], ...use() });
    readers.set(domain, read);
  }
  return { actors, relationships };
}

/** One for every 500 elements. Most are drawn by hand, and show one system. */
function views({ elements, relationships, domains }) {
  const into = indexBy(relationships, ({ target }) => [target]);
  return ids('view', elements.length / 500).map((id, index) => {
    if (index % 4 === 3)
      return { id, selector: { domain: domains[index % domains.length].id, type: 'ApplicationComponent' } };
    const shown = elements.slice(500 * index, 500 * index + SYSTEM_SIZE).map((element) => element.id);
    const place = (position) => ({ x: 160 * (position % 5), y: 100 * Math.floor(position / 5) });
    return {
      id,
      nodes: shown.map((concept, at) => ({ id: concept, concept, ...place(at), width: 120, height: 55 })),
      lines: shown
        .flatMap((target) => into(target).filter(({ source }) => shown.includes(source)))
        .map(({ type, source, target }, at) => ({
          id: `line-${at}`,
          relationship: `${type}:${source}->${target}`,
          source,
          target,
        })),
    };
  });
}

const NO_WRITES_FOR_MARKETING = { when: { purpose: ['marketing'], action: ['write'] } };
const PRINCIPLES = {
  'components-are-owned': { component: { type: 'ApplicationComponent' }, must: { has: ['domain'] } },
  'nodes-are-placed': { component: { type: 'Node' }, must: { has: ['jurisdiction'] } },
  'risky-data-stays-home': {
    component: { tag: ['critical'], holds: { sensitivity: ['restricted'] } },
    must: { place: ['EU'] },
  },
  'components-are-served': {
    component: { type: 'ApplicationComponent' },
    must: { incoming: { type: ['Serving'], other: { layer: ['technology'] } } },
  },
};

/**
 * The same enterprise with views, and drawn so that the architecture has verdicts of each kind. For each thousand
 * elements it gains an actor, two views and about 60 uses of data products, and for each ten thousand a `never`.
 */
export function drawnEnterprise(size) {
  const document = enterprise(size);
  for (const write of document.relationships.filter(({ target }) => target.startsWith('product-')))
    write.purposes = ['servicing-0'];
  const { actors, relationships } = drawUses(dice(size + 1), document);
  const staysHome = ({ id }) => ({
    id: `${id}-stays-home`,
    never: { when: { ownerDomain: [id] }, unless: [{ jurisdiction: ['EU'] }] },
  });
  document.policies[0].rules.push({ id: 'ban-writes', effect: 'forbid', ...NO_WRITES_FOR_MARKETING });
  return {
    ...document,
    jurisdictions: [...document.jurisdictions, { id: 'US' }],
    actors,
    relationships: [...document.relationships, ...relationships],
    predicates: [
      ...document.predicates,
      { id: 'no-writes-for-marketing', never: NO_WRITES_FOR_MARKETING, architecture: 'required' },
      ...document.domains.filter((_, index) => index % 10 === 0).map(staysHome),
      ...Object.entries(PRINCIPLES).map(([id, every]) => ({ id, every })),
    ],
    views: views(document),
  };
}

/** In block style, as people write it. The round trip drops what was left undefined. */
export const yamlOf = (document) => dump(JSON.parse(JSON.stringify(document)), { lineWidth: -1 });
