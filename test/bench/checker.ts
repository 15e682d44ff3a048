// Our model checker against tla-checker, on one unreduced world of the case study.

import { CHECKS } from '../../src/model/vocabulary.js';
import { checkModel } from '../../src/verify/checker/check.js';
import { filesFor, tlaChecker } from '../formats/tla/checkers.js';
import { model, WORLDS } from '../verify/checker/small-world.js';
import { agree, report, sized } from './frame/report.js';
import { timed } from './frame/timing.js';

const events = sized(['grant', 'withdraw'], ['grant']).map((kind) => ({ kind, purpose: 'marketing' }));
const worlds = [{ ...WORLDS['two subjects'], events }];
const files = filesFor(model, worlds);

// Once each, from cold, as a user would run them.
const ours = await timed(() => [...checkModel(model, CHECKS, 0, { worlds }).values()]);
const theirs = await timed(() => tlaChecker(files));
const { states } = ours.result[0].exploration;
const broken = ours.result.find(({ status }) => status !== 'HOLDS');
agree({ ours: broken ?? { states }, 'tla-checker': theirs.result });

report({
  what: `The model checker, on ${states.toLocaleString('en')} states`,
  unit: 'states a second',
  ours: states / ours.seconds,
  baseline: states / theirs.seconds,
  against: 'tla-checker',
  atLeast: 50,
});
