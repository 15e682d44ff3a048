// How time and memory grow from 10,000 elements to 100,000, and what a small change to the larger model costs.
// With BENCH_UNDRAWN=1 the model has no views, places, actors or reads of data products.

import { newDatabase, scratchFile } from './frame/files.js';
import { query, runCommand, startServer } from './frame/processes.js';
import { agree, figure, report, sized } from './frame/report.js';
import { median, timed } from './frame/timing.js';
import {
  CHECKED_GAPS,
  elementChange,
  gapsIn,
  impactQuery,
  productChange,
  traceQuery,
  UNFORETOLD_GAPS,
} from './models/answers.js';
import { drawnEnterprise, enterprise, yamlOf } from './models/enterprise.js';
import { reportLongestWait, revise, whileDeciding } from './models/server.js';

const SIZES = sized([10_000, 100_000], [1_000, 2_000]);
const [QUERIES, CHANGES] = [sized(21, 3), sized(11, 1)];
const IMPACT =
  'impact { access { direction } gapsOpened { id } gapsClosed { id } verdictsChanged { broken } }';

/** Of each query in turn, in milliseconds. The first also builds the indexes and the coverage that the rest share. */
async function queryTimes(server, document, queryOf) {
  const times = [];
  for (const { text, variables, gist, expected } of Array.from({ length: QUERIES }, (_, turn) =>
    queryOf(document, turn),
  )) {
    const { result, seconds } = await timed(() => query(server, text, variables));
    agree({ generator: expected, server: gist(result) });
    times.push(seconds * 1000);
  }
  return { first: times[0], later: median(times.slice(1)) };
}

async function changeTimes(server, document, changeOf, knownGaps) {
  const runs = [];
  for (let turn = 0; turn < CHANGES; turn++) {
    const { upsert, expected, denied } = changeOf(document, turn);
    const run = await whileDeciding(server, () => revise(server, 'modelChange', { upsert }, IMPACT));
    const { access, gapsOpened } = run.result.impact;
    const gaps = gapsOpened.map(({ id }) => id).filter((id) => !UNFORETOLD_GAPS.test(id));
    agree({ generator: expected, server: { direction: access.direction, gaps: gaps.sort() } });
    for (const { id } of gapsOpened) knownGaps.add(id);
    const hasGap = (id) =>
      knownGaps.has(`USE_NOT_PERMITTED:${id}`) || knownGaps.has(`USE_BREAKS_PREDICATE:${id}`);
    agree({ generator: denied, server: denied.filter(hasGap) });
    runs.push(run);
  }
  return { seconds: median(runs.map(({ seconds }) => seconds)), waits: runs.flatMap(({ waits }) => waits) };
}

async function measure(size) {
  const document = process.env.BENCH_UNDRAWN ? enterprise(size) : drawnEnterprise(size);
  const content = yamlOf(document);
  const [file, db] = [scratchFile('model.yaml', content), newDatabase()];

  const check = runCommand(['check', file, '--format', 'json'], { statuses: [1] });
  const gaps = JSON.parse(check.stdout).gaps.map(({ id }) => id);
  agree({ generator: gapsIn(document), check: gaps.filter((id) => CHECKED_GAPS.test(id)).sort() });
  const imported = runCommand(['import', file, '--db', db]);

  const { result: server, seconds: startUp } = await timed(() => startServer(db));
  const trace = await queryTimes(server, document, traceQuery);
  const impact = await queryTimes(server, document, impactQuery);
  const element = await changeTimes(server, document, elementChange, new Set(gaps));
  const product = await changeTimes(server, document, productChange, new Set(gaps));
  const served = await server.stop();

  const empty = await startServer(newDatabase());
  const documents = [{ name: 'model.yaml', content }];
  const sent = await whileDeciding(empty, () => revise(empty, 'modelImport', { documents }, IMPACT));
  agree({ check: gaps.sort(), server: sent.result.impact.gapsOpened.map(({ id }) => id).sort() });
  Object.assign(sent, await empty.stop());
  return { check, imported, sent, startUp, trace, impact, element, product, served };
}

const [small, large] = [await measure(SIZES[0]), await measure(SIZES[1])];

function reportGrowth(what, unit, figureOf, atMost = 12) {
  const [baseline, ours] = [small, large].map(figureOf);
  const against = `${figure(SIZES[0])} elements`;
  report({ what: `${figure(SIZES[1])} elements: ${what}`, unit, ours, baseline, against, atMost });
}

reportGrowth('`fpcm check`', 's', ({ check }) => check.seconds);
reportGrowth('`fpcm check`, memory', 'MB', ({ check }) => check.megabytes);
reportGrowth('`fpcm import`', 's', ({ imported }) => imported.seconds);
reportGrowth('`fpcm import`, memory', 'MB', ({ imported }) => imported.megabytes);
reportGrowth('`modelImport`', 's', ({ sent }) => sent.seconds);
reportGrowth('`modelImport`, memory', 'MB', ({ sent }) => sent.megabytes);
reportGrowth("a server's start-up", 's', ({ startUp }) => startUp);
reportGrowth("a server's memory, through queries and changes", 'MB', ({ served }) => served.megabytes);
reportGrowth('the first trace query', 'ms', ({ trace }) => trace.first);
reportGrowth('a trace query', 'ms', ({ trace }) => trace.later);
reportGrowth('the first impact query', 'ms', ({ impact }) => impact.first);
reportGrowth('an impact query', 'ms', ({ impact }) => impact.later);

const { check, imported, sent, served, element, product } = large;
const peak = Math.max(...[check, imported, sent, served].map(({ megabytes }) => megabytes));
report({ what: 'The most memory of any of those', unit: 'MB', ours: peak, atMost: 1024 });

const fullImport = {
  unit: 's',
  baseline: Math.min(imported.seconds, sent.seconds),
  against: 'the faster full import',
};
for (const [changed, kind] of [
  ['an element', 'element'],
  ['a data product', 'product'],
]) {
  const what = `Changing ${changed}, with its impact`;
  report({ what, ours: large[kind].seconds, ...fullImport, atMost: 0.02 });
  reportGrowth(what.toLowerCase(), 'ms', (run) => run[kind].seconds * 1000, 3);
}
reportLongestWait('those changes', [...element.waits, ...product.waits]);
