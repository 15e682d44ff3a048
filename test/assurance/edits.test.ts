// What is carried across edits must be what is worked out afresh.
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { pathInWords, pathToHolder } from '../../src/architecture/data-paths.js';
import { drawingOf } from '../../src/architecture/drawing.js';
import { productsHeldBy } from '../../src/architecture/holdings.js';
import { hostsOf, placesOf } from '../../src/architecture/places.js';
import { certainUsesOf } from '../../src/architecture/uses.js';
import { GAP_RULES } from '../../src/coverage/gaps/rules.js';
import { applyChanges } from '../../src/model/changes.js';
import { destinationsIn } from '../../src/reports/destinations.js';
import { deniedUses } from '../../src/verify/architecture/denied-uses.js';
import { explainUse } from '../../src/verify/architecture/findings.js';
import { architectureVerdicts, openRelationships } from '../../src/verify/architecture/verdicts.js';
import { provePrinciple } from '../../src/verify/principles.js';
import { dice } from '../bench/frame/dice.js';
import { modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import { randomEdits } from '../fixtures/random-edits.js';
import { DAYS } from '../fixtures/random-models.js';
import { architectureOf, drawingIn, unique } from './reference-uses.js';

const INSTANTS = [...DAYS, '2041-01-01'].map((day) => Date.parse(day));
const RULES = ['USE_BREAKS_PREDICATE', 'USE_NOT_PERMITTED', 'ARCHITECTURE_UNPROVED'];
const FOLLOWED = [
  ...['elements', 'relationships'].flatMap((kind) => Array(4).fill(kind)),
  ...['dataProducts', 'dataProducts', 'actors', 'predicates', 'policies'],
];

const each = (entities, answer) => [...entities.values()].map(answer);

/** They are asked one by one, since an edit must also be followed from an answer that nobody read in full. */
const QUESTIONS = {
  places: (model) =>
    each([...model.elements.keys(), ...model.dataProducts.keys()], (id) => [
      placesOf(model, id),
      hostsOf(model, id),
    ]),
  holdings: (model) =>
    each(model.elements, ({ id }) => drawingOf(model).productsIn(productsHeldBy(model, id))),
  verdicts: (model, now) => [...architectureVerdicts(model, now)],
  open: (model, now) =>
    each(architectureVerdicts(model, now), (verdict) => openRelationships(model, verdict)),
  principles: (model) => each(model.predicates, ({ every }) => every && provePrinciple(model, every)),
  gaps(model, now) {
    const evidence = { architecture: architectureVerdicts(model, now) };
    return RULES.map((kind) => [...GAP_RULES[kind].find({ model, evidence, now })]);
  },
  // Most denied uses also break a predicate, so the gaps alone would show few of them.
  denied: (model, now) => deniedUses(model, now, new Map()),
  explanations: (model, now) =>
    each(architectureVerdicts(model, now), (verdict) =>
      [...verdict.breaking.slice(-1), ...openRelationships(model, verdict).slice(-1)].map((id) => {
        const { path, ...told } = explainUse(model, verdict, id);
        return { ...told, steps: path.steps };
      }),
    ),
  products(model) {
    const destinationsOf = destinationsIn(model, 2);
    return each([...model.dataProducts.values()].slice(-2), (product) => ({
      uses: certainUsesOf(model, product.id)
        .map(({ use }) => use.relationship.id)
        .sort(),
      destinations: destinationsOf(product),
      paths: each(model.elements, ({ id }) =>
        pathToHolder(model, id, drawingOf(model).maskOf(product.id)),
      ).map((path) => path && pathInWords(path)),
    }));
  },
};

/** Only two drawings are kept, so all that is carried is asked for first. */
function compareWithFresh(seed, steps, names, options) {
  const { below, one } = dice(seed + 1);
  let now = one(INSTANTS);
  const asked = [];
  for (const { after: model, changes } of randomEdits(seed, steps, options)) {
    now = below(8) === 0 ? one(INSTANTS) : now + below(2);
    const some = names.filter(() => below(4) > 0);
    const answers = some.map((name) => QUESTIONS[name](model, now));
    asked.push({ model, now, changes, some, answers, register: drawingOf(model).register });
  }
  for (const { model, now, changes, some, answers } of asked) {
    const copy = structuredClone(model);
    for (const [at, name] of some.entries()) {
      const fresh = QUESTIONS[name](copy, now);
      if (!isDeepStrictEqual(answers[at], fresh))
        expect(answers[at], `${name} with seed ${seed} after ${JSON.stringify(changes)}`).toStrictEqual(
          fresh,
        );
    }
  }
  // Or nothing was carried.
  expect(new Set(asked.map(({ register }) => register)).size).toBeLessThan(steps / 2);
}

const CHEAP = ['places', 'holdings', 'verdicts', 'open', 'principles'];

const seeds = (length) => Array.from({ length }, (_, seed) => seed);

test.each(seeds(sized(10, 1)))(
  'after edits of any kind, every answer is the one worked out afresh (%i)',
  (seed) => {
    compareWithFresh(seed, sized(60, 12), Object.keys(QUESTIONS));
    compareWithFresh(seed, sized(100, 25), [...CHEAP, 'gaps'], { kinds: FOLLOWED, regions: 1 + (seed % 3) });
    compareWithFresh(seed, sized(100, 25), ['verdicts', 'denied'], { kinds: FOLLOWED, regions: 1 });
  },
);

test.each(seeds(sized(4, 1)))('the same where an edit can reach too much to be followed (%i)', (seed) => {
  compareWithFresh(seed, sized(80, 8), CHEAP, { kinds: FOLLOWED, regions: 8, adapt: withLongRing });
});

/** In each region it hosts its way round thirty more elements, and passes on what they hold. */
function withLongRing(doc) {
  const ring = Array.from({ length: 30 }, (_, index) => `e${index + 7}`);
  const links = ['e0', ...ring].map((source, index) => ({
    id: `l${100 + index}`,
    type: 'Realization',
    source,
    target: ring[index] ?? 'e1',
  }));
  const elements = [...doc.elements, ...ring.map((id) => ({ id }))];
  return { ...doc, elements, relationships: [...doc.relationships, ...links] };
}

/** A product read at the head of a chain of 600 flows, whose last element is abroad. */
const CHAIN = Array.from({ length: 600 }, (_, index) => `e${index}`);
const chain = () =>
  modelOf({
    jurisdictions: [{ id: 'EU' }, { id: 'US' }],
    purposes: [{ id: 'servicing' }],
    roles: [{ id: 'clerk' }],
    domains: [{ id: 'retail' }],
    actors: [{ id: 'teller', role: 'clerk', domain: 'retail' }],
    dataProducts: ['high', 'low'].map((risk) => ({
      id: risk,
      risk,
      domain: 'retail',
      allowedPurposes: [{ purpose: 'servicing', basis: 'contract' }],
      retention: { until: '2099-01-01' },
    })),
    elements: CHAIN.map((id) => ({ id, actor: 'teller', jurisdiction: id === 'e599' ? 'US' : 'EU' })),
    relationships: [
      {
        id: 'reads',
        type: 'Access',
        source: 'e0',
        target: 'low',
        accessType: 'read',
        purposes: ['servicing'],
      },
      ...CHAIN.slice(1).map((target, at) => ({ id: `f${at}`, type: 'Flow', source: CHAIN[at], target })),
    ],
    policies: [
      { id: 'own', scope: 'products', domain: 'retail', rules: [{ id: 'all', effect: 'permit', when: {} }] },
    ],
    predicates: [
      { id: 'home', never: { when: { risk: ['high'], jurisdiction: ['US'] } } },
      { id: 'unheld', every: { component: { id: ['e599'] }, must: { not: { holds: { tag: ['secret'] } } } } },
      {
        id: 'led',
        every: {
          component: { id: ['e590'] },
          must: { outgoing: { transitive: true, other: { id: ['e599'] } } },
        },
      },
    ],
  });

test.each([
  ['a product newly reaches all of it', 'open', 'relationships', 'reads', { target: 'high' }],
  ['a product that reaches all of it is judged otherwise', 'open', 'dataProducts', 'low', { risk: 'high' }],
  ['a product that reaches all of it is selected', 'principles', 'dataProducts', 'low', { tags: ['secret'] }],
  ['a link far along is cut', 'principles', 'relationships', 'f595', { target: 'e0' }],
  ['a link far along is cut', 'holdings', 'relationships', 'f595', { carries: [] }],
  ['a permit is taken away', 'denied', 'policies', 'own', { rules: [] }],
])('in a long chain, when %s, the %s change as they do afresh', (_, name, kind, key, keys) => {
  const before = chain();
  const after = applyChanges(before, [{ kind, key, after: { ...before[kind].get(key), ...keys } }]);
  const [was, carried, fresh] = [before, after, structuredClone(after)].map((model) =>
    QUESTIONS[name](model, 0),
  );
  expect(carried).toEqual(fresh);
  expect(carried).not.toEqual(was);
});

test('verdicts that follow edits are those of the naive reference', () => {
  const now = INSTANTS[1];
  for (let seed = 0; seed < sized(10, 1); seed++) {
    for (const { after: model } of randomEdits(seed, sized(40, 10), { kinds: FOLLOWED, regions: 1 })) {
      const doc = Object.fromEntries(Object.entries(model).map(([kind, all]) => [kind, [...all.values()]]));
      const drawing = drawingIn(doc);
      const idsOf = (uses) => unique(uses.map(({ relationship }) => relationship.id));
      for (const [id, verdict] of architectureVerdicts(model, now)) {
        const { status, breaking, open } = architectureOf(doc, drawing, model.predicates.get(id), now);
        expect([verdict.status, verdict.breaking, openRelationships(model, verdict)]).toEqual([
          status,
          idsOf(breaking),
          idsOf(open),
        ]);
      }
    }
  }
});

test('what an edit leaves alone stays the same object, and a new name shows far along a path', () => {
  const before = modelOf({
    jurisdictions: [{ id: 'EU' }, { id: 'US' }],
    dataProducts: [{ id: 'accounts' }],
    elements: [{ id: 'crm' }, { id: 'bus' }, { id: 'broker', jurisdiction: 'US' }, { id: 'other' }],
    relationships: [
      { type: 'Access', source: 'crm', target: 'accounts', accessType: 'read' },
      { type: 'Flow', source: 'crm', target: 'bus', carries: ['accounts'] },
      { id: 'abroad', type: 'Flow', source: 'bus', target: 'broker', carries: ['accounts'] },
    ],
    predicates: [
      { id: 'home', never: { when: { jurisdiction: ['US'] } } },
      { id: 'placed', every: { component: { id: ['bus'] }, must: { has: ['jurisdiction'] } } },
    ],
  });
  const renamed = (key) =>
    applyChanges(before, [{ kind: 'elements', key, after: { ...before.elements.get(key), name: 'New' } }]);
  const answersFor = (model) => {
    const architecture = architectureVerdicts(model, 0);
    return [
      architecture.get('home').breaking,
      provePrinciple(model, model.predicates.get('placed').every),
      GAP_RULES.USE_BREAKS_PREDICATE.find({ model, evidence: { architecture }, now: 0 }),
    ];
  };
  const [first, unrelated, onPath] = [before, renamed('other'), renamed('crm')].map(answersFor);
  expect(unrelated.map((answer, at) => answer === first[at])).toEqual([true, true, true]);
  expect(onPath.map((answer, at) => answer === first[at])).toEqual([true, true, false]);
  expect([first, onPath].map(([, , [{ message }]]) => message.split(',')[0])).toEqual([
    'accounts → read by crm → sent to bus → sent to broker',
    'accounts → read by New → sent to bus → sent to broker',
  ]);
});
