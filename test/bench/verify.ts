// Verifies the large model, and fails if that takes 30 seconds of CPU or leaves anything unknown.
// Then times the queries about access, and the comparison after several kinds of change.
// Run with: npx tsx test/bench/verify.ts [SEED]

import { overridesOf } from '../../src/verify/analysis/overrides.js';
import { reachOf } from '../../src/verify/analysis/reach.js';
import { gatherEvidence } from '../../src/verify/evidence.js';
import { accessChange } from '../../src/verify/impact/access-change.js';
import { modelOf } from '../fixtures/models.js';
import { largeModel, NOW } from './large-model.js';

const TARGET_SECONDS = 30;

function timed(label, work, describe) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  console.log(
    `  ${label.padEnd(28)}${seconds.toFixed(2).padStart(6)} s  ${describe(result)}${result.complete === false ? ' (incomplete)' : ''}`,
  );
  return { result, seconds };
}

const tally = (words) =>
  [...new Set(words)]
    .sort()
    .map((word) => `${words.filter((each) => each === word).length} ${word}`)
    .join(', ');
const statuses = ({ verdicts }) => [...verdicts.values()].map(({ status }) => status);

function changesTo({ policies, dataProducts, purposes }) {
  const [global, local] = policies;
  return {
    'a product changed': { dataProducts: [{ ...dataProducts[7], allowedPurposes: ['purpose-0'] }] },
    'a global forbid removed': { policies: [{ ...global, rules: global.rules.slice(1) }] },
    'a permit removed': { policies: [{ ...local, rules: local.rules.slice(1) }] },
    'every rule renamed': {
      policies: policies.map((policy) => ({
        ...policy,
        rules: policy.rules.map((rule, index) => ({ ...rule, id: `${policy.id}-${1000 - index}` })),
      })),
    },
    'a purpose moved': { purposes: [{ ...purposes.at(-1), broader: ['purpose-0'] }] },
    'a clearance changed': { roles: [{ id: 'role-7', clearance: 'restricted' }, { id: 'role-8' }] },
  };
}

for (const rules of ['realistic', 'tangled']) {
  console.log(`${rules} rules`);
  const document = largeModel({ rules, seed: Number(process.argv[2] ?? 1) });
  const model = modelOf(document);
  const { result: evidence, seconds } = timed(
    'all evidence',
    () => gatherEvidence(model, NOW),
    (found) => tally([...statuses(found), ...found.ruleFindings.map(({ kind }) => kind)]),
  );
  timed(
    'overrides',
    () => overridesOf(model, NOW),
    ({ overrides }) => `${overrides.length} pairs`,
  );
  for (const filter of [{ dataProduct: 'product-7' }, { role: 'role-7' }])
    timed(
      `reach of ${Object.values(filter)}`,
      () => reachOf(model, NOW, filter),
      ({ rows }) => `${rows.length} rows`,
    );
  for (const [name, change] of Object.entries(changesTo(document))) {
    const after = modelOf(change, model);
    timed(
      name,
      () => accessChange(model, after, NOW),
      ({ direction }) => direction,
    );
  }
  if (
    seconds >= TARGET_SECONDS ||
    statuses(evidence).includes('UNKNOWN') ||
    evidence.unanalysedRules.length > 0
  ) {
    console.error(`Missed the target: under ${TARGET_SECONDS} s, with nothing unknown or unanalysed.`);
    process.exitCode = 1;
  }
}
