// Compares our model checker with tla-checker on one unreduced world, and times the example bank.
// Run with: npx tsx test/bench/checker.ts
import { fileURLToPath } from 'node:url';
import { loadPaths } from '../../src/formats/load.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { CHECKS } from '../../src/model/vocabulary.js';
import { checkModel } from '../../src/verify/checker/check.js';
import { gatherEvidence } from '../../src/verify/evidence.js';
import { filesFor, tlaChecker } from '../formats/tla/checkers.js';
import { model, WORLDS } from '../verify/checker/small-world.js';

function timed(label, work) {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  console.log(`${label.padEnd(40)}${seconds.toFixed(3).padStart(8)} s of CPU`);
  return { result, seconds };
}

function demand(met, target) {
  if (met) return;
  console.error(`Missed the target: ${target}.`);
  process.exitCode = 1;
}

const bank = await loadPaths([fileURLToPath(new URL('../../seeds', import.meta.url))], DEFAULT_LIMITS);
const evidence = timed('the example bank, all evidence', () => gatherEvidence(bank.model, Date.now()));
demand(evidence.seconds < 1, 'the example bank in under a second');

const worlds = [
  {
    ...WORLDS['two subjects'],
    events: ['grant', 'withdraw'].map((kind) => ({ kind, purpose: 'marketing' })),
  },
];
const ours = timed('two subjects, ours', () => checkModel(model, CHECKS, 0, { worlds }));
const theirs = timed('two subjects, tla-checker', () => tlaChecker(filesFor(model, worlds)));
const verdicts = [...ours.result.values()];
const { states } = verdicts[0].exploration;
if (states !== theirs.result.states || verdicts.some(({ status }) => status !== 'HOLDS')) {
  throw new Error(`The checkers disagree: ${states} states against ${JSON.stringify(theirs.result)}.`);
}
console.log(
  `Both find ${states} states. Ours is ${Math.floor(theirs.seconds / ours.seconds)} times as fast.`,
);
demand(theirs.seconds >= 50 * ours.seconds, '50 times as fast as tla-checker');
