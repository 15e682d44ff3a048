// Verifies the large model, and fails if that takes 30 seconds of CPU or leaves anything unknown.
// Run with: npx tsx test/bench/verify.ts [SEED]
import { gatherEvidence } from '../../src/verify/evidence.js';
import { modelOf } from '../fixtures/models.js';
import { largeModel, NOW } from './large-model.js';

const TARGET_SECONDS = 30;

function timed(label, work, describe) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  console.log(`  ${label.padEnd(28)}${seconds.toFixed(2).padStart(6)} s  ${describe(result)}`);
  return { result, seconds };
}

const tally = (words) =>
  [...new Set(words)]
    .sort()
    .map((word) => `${words.filter((each) => each === word).length} ${word}`)
    .join(', ');
const statuses = ({ verdicts }) => [...verdicts.values()].map(({ status }) => status);

for (const rules of ['realistic', 'tangled']) {
  console.log(`${rules} rules`);
  const document = largeModel({ rules, seed: Number(process.argv[2] ?? 1) });
  const model = modelOf(document);
  const { result: evidence, seconds } = timed(
    'all evidence',
    () => gatherEvidence(model, NOW),
    (found) => tally([...statuses(found), ...found.ruleFindings.map(({ kind }) => kind)]),
  );
  if (
    seconds >= TARGET_SECONDS ||
    statuses(evidence).includes('UNKNOWN') ||
    evidence.unanalysedRules.length > 0
  ) {
    console.error(`Missed the target: under ${TARGET_SECONDS} s, with nothing unknown or unanalysed.`);
    process.exitCode = 1;
  }
}
