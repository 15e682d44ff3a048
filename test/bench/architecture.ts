// All the architecture's verdicts on 100,000 elements, 2,000 data products and 200 predicates, and on a tenth of each.
// Then the same after each of a few edits.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { assemble } from '../../dist/model/assemble.js';
import { applyChanges } from '../../dist/model/changes.js';
import { EMPTY_MODEL } from '../../dist/model/model.js';
import { orThrow } from '../../dist/model/problem.js';
import { architectureVerdicts, openRelationships } from '../../dist/verify/architecture/verdicts.js';
import { agree, figure, report, sized } from './frame/report.js';
import { median, mediansInTurns, timed } from './frame/timing.js';
import { estate } from './models/estate.js';

const NOW = Date.parse('2030-01-01');
const SIZES = sized([10_000, 100_000], [1_000, 2_000]);
const [TURNS, EDIT_TURNS] = [sized(3, 1), sized(11, 2)];
/** The naive reference lists every uncertain use, so it can only judge a small estate. */
const JUDGED_SIZE = 200;

const modelOf = (content) => orThrow(assemble(EMPTY_MODEL, { documents: [{ content }] })).model;

async function measureHere(size) {
  const model = modelOf(estate(size));
  // What the generator and the reader left behind is not the verdicts' to collect.
  globalThis.gc();
  const { result, seconds } = await timed(() => architectureVerdicts(model, NOW));
  const statuses = [...new Set([...result.values()].map(({ status }) => status))].sort();
  console.log(JSON.stringify({ seconds, statuses }));
}

/** In a new process, so that nothing is remembered or compiled already. */
function measureCold(size) {
  const args = [...process.execArgv, '--expose-gc', fileURLToPath(import.meta.url), '--size', String(size)];
  const { seconds, statuses } = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  agree({ generator: ['HOLDS', 'UNKNOWN', 'VACUOUS', 'VIOLATED'], verdicts: statuses });
  return seconds;
}

/** The kind, the entities to choose from, and what becomes of one. */
const EDITS = {
  'moving a machine': [
    'elements',
    ({ jurisdiction }) => jurisdiction,
    (node) => ({ ...node, jurisdiction: 'abroad-0' }),
  ],
  'retiring an application': [
    'elements',
    ({ actor }) => actor,
    (each) => ({ ...each, lifecycle: 'retired' }),
  ],
  'taking a purpose from a data product': [
    'dataProducts',
    ({ allowedPurposes }) => allowedPurposes.length > 1,
    (product) => ({ ...product, allowedPurposes: product.allowedPurposes.slice(1) }),
  ],
};

/** The median seconds of each kind of edit. In the end the verdicts must be those of a copy that no edit links to it. */
async function measureEdits(size) {
  let model = modelOf(estate(size));
  architectureVerdicts(model, NOW);
  const medians = [];
  for (const [what, [kind, isEdited, edited]] of Object.entries(EDITS)) {
    const candidates = [...model[kind].values()].filter(isEdited);
    const times = [];
    for (let turn = 0; turn < EDIT_TURNS; turn++) {
      const after = edited(candidates[Math.floor((turn * candidates.length) / EDIT_TURNS)]);
      model = applyChanges(model, [{ kind, key: after.id, after }]);
      times.push((await timed(() => architectureVerdicts(model, NOW))).seconds);
    }
    medians.push([what, median(times)]);
  }
  const copy = Object.fromEntries(Object.entries(model).map(([kind, entities]) => [kind, new Map(entities)]));
  const [carried, afresh] = [model, copy].map((each) => [...architectureVerdicts(each, NOW).values()]);
  agree({ afresh, carried });
  return medians;
}

async function agreeWithReference() {
  const { architectureOf, drawingIn, unique } = await import('../assurance/reference-uses.js');
  const document = estate(JUDGED_SIZE);
  const [model, drawing] = [modelOf(document), drawingIn(document)];
  const verdicts = architectureVerdicts(model, NOW);
  const idsOf = (uses) => unique(uses.map(({ relationship }) => relationship.id));
  agree({
    reference: document.predicates
      .map((predicate) => architectureOf(document, drawing, predicate, NOW))
      .map(({ status, breaking, open }) => [status, idsOf(breaking), idsOf(open)]),
    verdicts: document.predicates
      .map(({ id }) => verdicts.get(id))
      .map((verdict) => [verdict.status, verdict.breaking, openRelationships(model, verdict)]),
  });
}

if (process.argv.includes('--size')) await measureHere(Number(process.argv.at(-1)));
else {
  await agreeWithReference();
  const [baseline, ours] = await mediansInTurns(SIZES, TURNS, measureCold);
  const what = `${figure(SIZES[1])} elements: all architecture verdicts`;
  report({ what, unit: 's', ours, atMost: 2 });
  report({ what: `${what}, growth`, unit: 's', ours, baseline, against: 'a tenth of the model', atMost: 12 });
  for (const [edit, seconds] of await measureEdits(SIZES[1]))
    report({ what: `The same after ${edit}`, unit: 's', ours: seconds, baseline: ours, against: 'afresh' });
}
