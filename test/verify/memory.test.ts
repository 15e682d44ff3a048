import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyChanges, changesBetween } from '../../src/model/changes.js';
import { CHECKS } from '../../src/model/vocabulary.js';
import { decide } from '../../src/policy/decision.js';
import { analyseRules } from '../../src/verify/analysis/rule-findings.js';
import { proveAssertions } from '../../src/verify/assertions.js';
import { checkModel } from '../../src/verify/checker/check.js';
import { provePolicies } from '../../src/verify/evidence.js';
import { accessChange } from '../../src/verify/impact/access-change.js';
import { setsToProve } from '../../src/verify/sets/access.js';
import { Memory } from '../../src/verify/sets/memory.js';
import { dice, ids } from '../bench/frame/dice.js';
import { caseStudy, modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import { conditions, IDS, INSTANTS, modelDocument, rule } from '../fixtures/random-models.js';
import { deciding } from './checker/faulty-systems.js';

/** Notes the steps of each outermost piece, on which it depends where any budget runs out, and counts the work. */
class Watched extends Memory {
  steps = [];
  worked = 0;
  depth = 0;

  pieceAsking(key, budget, lookup, work) {
    const granted = budget.steps;
    this.depth++;
    try {
      return super.pieceAsking(key, budget, lookup, (ask) => {
        this.worked++;
        return work(ask);
      });
    } finally {
      if (--this.depth === 0) this.steps.push(granted - Math.max(0, budget.steps));
    }
  }

  watch(work) {
    [this.steps, this.worked] = [[], 0];
    return { result: work(this), steps: this.steps };
  }
}

/** Models that each differ a little from an earlier one, with a clock that mostly goes forward. */
function* edits(seed, count, checks) {
  const { below, one, some } = dice(Math.imul(seed + 1, 0x9e3779b1));
  const sample = (arbitrary) => fc.sample(arbitrary, { seed, numRuns: 40 });
  const donors = fc.sample(modelDocument, { seed, numRuns: 5 });
  const rules = { permit: sample(rule('permit')), forbid: sample(rule('forbid')) };
  const matchers = sample(
    fc.record({ when: conditions(2), unless: fc.array(conditions(3), { maxLength: 1 }) }),
  );
  const assertions = ['a0', 'a1', 'a2', 'a3', 'a4', 'a5'];
  const assertion = (id, matcher = one(matchers)) => ({ id, [below(3) ? 'never' : 'possible']: matcher });
  const day = () => `2030-0${1 + below(4)}-1${below(10)}`;
  const scenario = () => ({
    id: 'scenario',
    start: day(),
    steps: [
      {
        request: { actor: 'listed', dataProduct: one(IDS.dataProducts), purpose: one(IDS.purposes) },
        expect: { permitted: true },
      },
    ],
  });
  const anyRule = (document) => one(document.policies.flatMap((policy) => policy.rules)) ?? {};

  const addRule = (document, turn) => {
    const policy = one(document.policies);
    const body = one(policy.scope === 'products' && below(2) ? rules.permit : rules.forbid);
    policy.rules.push({ ...structuredClone(body), id: `${one(['a', 'z'])}${turn}` });
  };
  const takeKey = (kind) => (document) => {
    const position = below(donors[0][kind].length);
    const donor = one(donors)[kind][position];
    const key = one(Object.keys({ ...donor, ...document[kind][position] }));
    document[kind][position][key] = donor[key];
  };
  const changes = [
    ...[addRule, addRule, addRule],
    (document) => one(document.policies).rules.splice(below(2), 1),
    (document) => Object.assign(anyRule(document), { when: one(rules.forbid).when }),
    (document) => Object.assign(anyRule(document), { [one(['from', 'until'])]: day() }),
    (document) => Object.assign(anyRule(document), { name: day(), enforces: some(assertions, 2) }),
    (document, turn) => {
      const { rules: own } = one(document.policies);
      if (own.length > 0) own.push({ ...one(own), id: `copy${turn}` });
    },
    ...Array(3).fill(takeKey('dataProducts')),
    (document) => Object.assign(one(document.dataProducts), { retention: { until: day() } }),
    (document, turn) => Object.assign(one(document.dataProducts), { formerIds: [`former${turn}`] }),
    (document, turn) => document.dataProducts.push({ ...one(one(donors).dataProducts), id: `${turn}` }),
    (document) => document.dataProducts.splice(IDS.dataProducts.length, 1),
    (document) => takeKey(one(['purposes', 'jurisdictions', 'dataCategories', 'roles', 'actors']))(document),
    (document) => {
      const position = below(assertions.length);
      const { when = {}, unless } = below(2) ? anyRule(document) : one(matchers);
      document.predicates[position] = assertion(assertions[position], { when, unless });
    },
    (document) => Object.assign(document, { scenarios: [scenario()] }),
  ];

  const predicates = [
    ...assertions.map((id) => assertion(id)),
    ...checks.map((check) => ({ id: check, check })),
  ];
  const first = { ...structuredClone(donors[0]), predicates };
  const states = [{ document: first, model: modelOf(JSON.stringify(first)) }];
  let now = Date.parse('2030-01-05T12:00:00Z');
  for (let turn = 0; turn < count; turn++) {
    // Now and then from an earlier model, as after a dry run.
    const from = below(6) ? states.at(-1) : one(states);
    const document = structuredClone(from.document);
    one(changes)(document, turn);
    const model = applyChanges(from.model, changesBetween(from.model, modelOf(JSON.stringify(document))));
    states.push({ document, model });
    now = below(8) ? now + one([0, 1, 1000, 5 * 86_400_000]) : one(INSTANTS);
    yield { before: from.model, model, now, steps: 2 ** (1 + below(8)) };
  }
}

/** Proves each model with one memory and afresh, and gives the share of the pieces that the memory saved. */
function compare(sequence, memory, work) {
  let [saved, all] = [0, 0];
  for (const edit of sequence) {
    const fresh = new Watched();
    const expected = fresh.watch((blank) => work(structuredClone(edit), blank));
    expect(memory.watch((kept) => work(edit, kept))).toEqual(expected);
    [saved, all] = [saved + fresh.worked - memory.worked, all + fresh.worked];
  }
  return saved / all;
}

const seeds = (thorough, quick) => Array.from({ length: sized(thorough, quick) }, (_, seed) => seed + 1);
const prove = ({ model, now }, memory) => provePolicies(model, now, memory);

describe('what was proved before changes neither a result nor its steps', () => {
  test.each(seeds(12, 2))('of assertions, rules and access, in sequence %i', (seed) => {
    const saved = compare(edits(seed, sized(80, 20), []), new Watched(), (edit, memory) => [
      prove(edit, memory),
      accessChange(edit.before, edit.model, edit.now, undefined, memory),
    ]);
    expect(saved).toBeGreaterThan(0.5);
  });

  test.each(seeds(4, 1))('of checks, in sequence %i', (seed) => {
    expect(compare(edits(seed, sized(30, 5), CHECKS), new Watched(), prove)).toBeGreaterThan(0.2);
  });

  test.each(seeds(6, 1))('where budgets run out, in sequence %i', (seed) => {
    const statuses = new Set();
    compare(edits(seed, sized(80, 20), []), new Watched(), ({ model, now, steps }, memory) => {
      const access = setsToProve(model, now, memory);
      const verdicts = proveAssertions(access, steps);
      for (const { status } of verdicts.values()) statuses.add(status === 'UNKNOWN');
      return [
        verdicts,
        analyseRules(access, steps),
        checkModel(model, CHECKS, now, { access, steps: 100 * steps }),
      ];
    });
    expect(statuses.size).toBe(2);
  });

  test('nor does what is forgotten for lack of room', () => {
    compare(edits(20, sized(60, 12), []), new Watched(60), prove);
  });
});

describe('a memory', () => {
  const NOW = Date.parse('2029-06-01T10:00:00Z');
  const bank = caseStudy();
  const ONE_PRODUCT = {
    purposes: [{ id: 'p' }],
    roles: [{ id: 'r' }],
    domains: [{ id: 'd' }],
    dataProducts: [{ id: 'x', domain: 'd', allowedPurposes: 'p', retention: { until: '2040-01-01' } }],
    policies: [
      { id: 'own', scope: 'products', domain: 'd', rules: [{ id: 'open', effect: 'permit', when: {} }] },
    ],
  };

  test('leaves only the look at an invalid request to do after new wording, and a second later', () => {
    const reworded = (kind) =>
      new Map([...bank[kind]].map(([id, each]) => [id, { ...each, description: 'New' }]));
    const kinds = ['dataProducts', 'policies', 'purposes', 'roles', 'domains', 'predicates'];
    const model = { ...bank, ...Object.fromEntries(kinds.map((kind) => [kind, reworded(kind)])) };
    const memory = new Watched();
    provePolicies(bank, NOW, memory);
    memory.watch(() => provePolicies(model, NOW + 1000, memory));
    expect(memory.worked).toBe(2);
  });

  test.each([3, 30])(
    'notices the loss of any one of the %i forbids that uphold a never together',
    (count) => {
      const roles = ids('role', count);
      const memory = new Memory();
      const verdictWithout = (spared) => {
        const banned = roles.filter((role) => role !== spared);
        const rules = banned.map((role) => ({ id: role, effect: 'forbid', when: { role } }));
        const model = modelOf({
          ...ONE_PRODUCT,
          roles: roles.map((id) => ({ id })),
          policies: [...ONE_PRODUCT.policies, { id: 'bans', scope: 'global', rules }],
          predicates: [{ id: 'P', never: { when: {} } }],
        });
        return provePolicies(model, NOW, memory).verdicts.get('P');
      };
      for (const role of [roles[0], roles[1], roles.toSorted().at(-1)]) {
        expect(verdictWithout()).toMatchObject({ status: 'HOLDS', upheldBy: roles.toSorted() });
        expect(verdictWithout(role)).toMatchObject({ status: 'VIOLATED', witness: { role } });
      }
    },
  );

  test('does not hide from a second proof a fault that only a trial shows', () => {
    const system = deciding((model, request, events, now) =>
      decide(model, request, events.length > 2 ? events.filter(({ kind }) => kind === 'grant') : events, now),
    );
    const model = modelOf(ONE_PRODUCT);
    const memory = new Memory();
    const check = () =>
      checkModel(model, ['revocation'], NOW, { system, access: setsToProve(model, NOW, memory) });
    const first = check();
    expect(first.get('revocation').status).toBe('VIOLATED');
    expect(check()).toEqual(first);
  });

  test('keeps what is in use, and at most two generations', () => {
    const memory = new Memory(10);
    const recall = (key, value) => memory.recall(['subject', key], () => value);
    recall('unused', 'old');
    recall('used', 'old');
    for (let other = 0; other < 30; other++)
      expect([recall(`${other}`, 0), recall('used', 'new')]).toEqual([0, 'old']);
    expect(recall('unused', 'new')).toBe('new');
  });
});
