import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { coverageOf } from '../../src/coverage/coverage.js';
import { gatherEvidence } from '../../src/coverage/evidence.js';
import { gapChanges, missingFrom } from '../../src/coverage/gaps.js';
import { acrossEdits } from '../../src/coverage/tables/worksheet.js';
import { applyChanges, changesBetween } from '../../src/model/changes.js';
import { rulesOf } from '../../src/model/lookup.js';
import { runAnalysis } from '../../src/services/analysis/analyses.js';
import { Findings } from '../../src/services/analysis/findings.js';
import { dice } from '../bench/frame/dice.js';
import { NOW } from '../fixtures/coverage.js';
import { modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import { randomEdits } from '../fixtures/random-edits.js';
import { DAYS, INSTANTS } from '../fixtures/random-models.js';

const STATUSES = ['HOLDS', 'HOLDS', 'HOLDS', 'HOLDS', 'HOLDS', 'VIOLATED', 'VACUOUS', 'UNKNOWN'];
const RULE_FINDINGS = ['POLICY_CONFLICT', 'RULE_DEAD', 'RULE_REDUNDANT', ...Array(9)];

/** In place of the proofs about policies, which are slow: outcomes that mostly last, and now and then change. */
function dictatedProofs({ below, one }) {
  const outcomes = new Map();
  const outcome = (key, values) => {
    if (!outcomes.has(key) || below(25) === 0) outcomes.set(key, one(values));
    return outcomes.get(key);
  };
  return (model) => ({
    verdicts: new Map(
      [...model.predicates.values()]
        .filter(({ check, never, possible }) => check ?? never ?? possible)
        .map(({ id }) => [id, { status: outcome(`predicate ${id}`, STATUSES), explanation: 'Because.' }]),
    ),
    scenarios: new Map(
      [...model.scenarios.keys()].map((id) => [
        id,
        {
          passed: outcome(`passed ${id}`, [true, false]),
          counts: outcome(`counts ${id}`, [true, true, false]),
          steps: [],
        },
      ]),
    ),
    ruleFindings: [...rulesOf(model.policies).keys()]
      .map((rule) => ({ rule, kind: outcome(`rule ${rule}`, RULE_FINDINGS), otherRules: [] }))
      .filter(({ kind }) => kind),
    unanalysedRules: [],
    vainEnforcements: [],
  });
}

/** A copy, which has every part that is made on request, and keeps the order of each map. */
const plain = ({ evidence, coverage }) => ({
  verdicts: [...evidence.verdicts],
  coverage: Object.entries(structuredClone(coverage)).map(([key, part]) => [
    key,
    part instanceof Map ? [...part] : part,
  ]),
});

function judge(evidenceTables, coverageTables) {
  return (model, now, policies) => {
    const evidence = gatherEvidence(model, now, policies, evidenceTables);
    return { evidence, coverage: coverageOf(model, evidence, now, coverageTables) };
  };
}

function expectSame(actual, expected, where) {
  if (!isDeepStrictEqual(actual, expected)) expect(actual, where).toStrictEqual(expected);
}

function waiverOf({ id: gap }, until) {
  const id = `${gap} ${until}`;
  return {
    kind: 'waivers',
    key: id,
    after: { id, gap, until, approver: 'board', reason: 'Accepted.', tags: [] },
  };
}

const TRACEABILITY = [
  'requirements',
  'requirements',
  'traces',
  'traces',
  'elements',
  'regulations',
  'scenarios',
];

test.each([
  ['every kind', undefined],
  ['what levels rest on', TRACEABILITY],
  ['products and waivers', ['dataProducts', 'waivers']],
])('coverage that is carried across edits of %s, dry runs and time is what it is afresh', (_, kinds) => {
  const seen = { kept: 0, opened: 0, closed: 0, waived: 0, levels: new Set() };
  for (let seed = 0; seed < sized(8, 2); seed++) {
    const random = dice(seed + 1);
    const [proofsOf, carried] = [dictatedProofs(random), judge(acrossEdits(), acrossEdits())];
    const answers = [];
    let now = INSTANTS[0];
    const waivers = [];
    for (const { after } of randomEdits(seed, sized(50, 16), { kinds })) {
      now = random.one([now, now + 1, now + 1, random.one(INSTANTS)]);
      const old = answers.at(-1)?.found.coverage.gaps ?? [];
      // A random waiver seldom names a gap that is open.
      if (old.length > 0)
        waivers[random.below(waivers.length + 1)] = waiverOf(random.one(old), random.one(DAYS));
      const model = applyChanges(after, waivers);
      const policies = proofsOf(model);
      const [found, expected] = [
        carried(model, now, policies),
        judge()(structuredClone(model), now, policies),
      ];
      const { gaps } = found.coverage;
      const { opened, closed } = gapChanges(old, gaps);
      expectSame([opened, closed], [missingFrom(old, gaps), missingFrom(gaps, old)], `seed ${seed}`);
      answers.push({ found, expected });
      seen.kept += gaps.filter((gap) => old.includes(gap)).length;
      seen.opened += opened.length;
      seen.closed += closed.length;
      seen.waived += found.coverage.gapCounts.waived;
    }
    // Read only now, so that an answer which later edits have disturbed shows too.
    for (const [step, { found, expected }] of answers.entries()) {
      expectSame(plain(found), plain(expected), `seed ${seed}, step ${step}`);
      for (const { level } of found.coverage.requirements.values()) seen.levels.add(level);
    }
  }
  expect(Math.min(seen.kept, seen.opened, seen.closed, seen.waived)).toBeGreaterThan(0);
  expect(seen.levels.size).toBeGreaterThan(1);
});

const edited = (model, source) => applyChanges(model, changesBetween(model, modelOf(source, model)));

test('a change at either end of a long chain of refinements reaches the other end', () => {
  const LENGTH = 300;
  const link = (n) => ({ id: `r${n}`, refines: n > 0 ? [`r${n - 1}`] : [] });
  const model = modelOf({
    regulations: [{ id: 'law', approval: 'required', clauses: [{ id: 'clause' }] }],
    elements: [{ id: 'app', type: 'ApplicationComponent' }],
    predicates: [{ id: 'owned', noGaps: ['PRODUCT_WITHOUT_OWNER'] }],
    requirements: Array.from({ length: LENGTH }, (_, n) => link(n)),
    traces: [{ requirement: `r${LENGTH - 1}`, component: 'app', predicate: 'owned' }],
  });
  const carried = judge(acrossEdits(), acrossEdits());
  const topLevelAfter = (source) => {
    const after = edited(model, source);
    const found = carried(after, NOW);
    expectSame(plain(found), plain(judge()(after, NOW)));
    return found.coverage.requirements.get('r0').level;
  };
  expect(topLevelAfter({})).toBe('VERIFIED');
  expect(topLevelAfter({ elements: [{ id: 'app', lifecycle: 'retired' }] })).toBe('UNMAPPED');
  expect(topLevelAfter({ requirements: [{ id: 'r0', clauses: ['clause'] }] })).toBe('FORMALISED');
  expect(topLevelAfter({ dataProducts: [{ id: 'stray' }] })).toBe('FORMALISED');
  expect(topLevelAfter({})).toBe('VERIFIED');
});

test("a repository's findings share with the last revision all that an edit leaves alone", async () => {
  const findings = new Findings({ run: async (name, ...args) => runAnalysis(name, args) });
  const numbers = [0, 1, 2, 3, 4];
  const model = modelOf({
    elements: numbers.map((n) => ({ id: `e${n}` })),
    requirements: numbers.map((n) => ({ id: `r${n}` })),
    traces: numbers.map((n) => ({ requirement: `r${n}`, component: `e${n}` })),
  });
  const before = await findings.coverage(model, NOW);
  const after = await findings.coverage(
    edited(model, { elements: [{ id: 'e3', lifecycle: 'retired' }] }),
    NOW + 1,
  );
  const isNew = (each) => !before.gaps.includes(each) && before.requirements.get(each.id) !== each;
  expect([...after.gaps, ...after.requirements.values()].filter(isNew).map(({ id }) => id)).toEqual([
    'COMPONENT_NOT_LIVE:r3',
    'r3',
  ]);
});
