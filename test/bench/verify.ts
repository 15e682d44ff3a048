// Proofs about the example bank, and about a model of a thousand rules on a server that goes on deciding.
// Then what changing one of those rules costs.

import { newDatabase, projectPath } from './frame/files.js';
import { query, runCommand, startServer } from './frame/processes.js';
import { agree, QUICK, report, sized } from './frame/report.js';
import { median, percentile, timed } from './frame/timing.js';
import { manyRules, ruleChanges } from './models/many-rules.js';
import { revise, whileDeciding } from './models/server.js';

const VERDICTS = '{ model { predicates { nodes { id verdict { status } } } unanalysedRules { id } } }';

const FINDINGS = `{ model {
  predicates { nodes { id verdict { status explanation upheldBy { id } exploration { states transitions depth }
    witness { role actorDomain dataProduct purpose action jurisdiction attributes { id value } } } } }
  coverage { gaps { totalCount nodes { id message } } } } }`;
const IMPACT =
  'impact { access { direction } gapsOpened { id } gapsClosed { id } verdictsChanged { broken } }';

const send = (server, document, selection) =>
  revise(
    server,
    'modelImport',
    { documents: [{ name: 'model.json', content: JSON.stringify(document) }], force: true },
    selection,
  );

const runs = Array.from({ length: sized(5, 1) }, () =>
  runCommand(['verify', projectPath('seeds')], { statuses: [0, 1] }),
);
report({
  what: '`fpcm verify` on the example bank',
  unit: 's',
  ours: median(runs.map(({ seconds }) => seconds)),
  atMost: 1,
});

for (const style of sized(['realistic', 'tangled'], ['realistic'])) {
  const document = manyRules(style);
  if (QUICK)
    document.predicates = document.predicates.filter(({ check }, index) => !check && index % 10 === 0);
  const db = newDatabase();
  const server = await startServer(db);
  // A first import has no predicate to protect, so nothing is proved until it is asked for.
  const {
    result: proof,
    seconds,
    waits,
  } = await whileDeciding(server, async () => {
    await send(server, document);
    return timed(() => query(server, VERDICTS));
  });
  const result = proof.result.model;

  // So that no change pays for the first coverage.
  await query(server, FINDINGS);
  const changes = new Map();
  for (const { what, policy } of ruleChanges(style, document, sized(3, 1))) {
    const change = await timed(() => send(server, { policies: [policy] }, IMPACT));
    changes.set(what, [...(changes.get(what) ?? []), change.seconds]);
  }
  const changed = await query(server, FINDINGS);
  await server.stop();
  const restarted = await startServer(db);
  const afresh = await timed(() => query(restarted, FINDINGS));
  await restarted.stop();
  const listed = ({ model }) => [
    ...model.predicates.nodes,
    model.coverage.gaps.totalCount,
    ...model.coverage.gaps.nodes,
  ];
  agree({ 'a new server': listed(afresh.result), 'the changed one': listed(changed) });

  const decided = result.predicates.nodes.filter(({ verdict }) => verdict.status !== 'UNKNOWN');
  agree({
    wanted: { decided: document.predicates.length, unanalysedRules: [] },
    server: { decided: decided.length, unanalysedRules: result.unanalysedRules },
  });
  report({
    what: `Importing and verifying 1,000 ${style} rules and 200 assertions, none UNKNOWN`,
    unit: 's',
    ours: seconds,
    atMost: 30,
  });
  report({ what: `p99 of ${waits.length} decisions meanwhile`, unit: 'ms', ours: percentile(waits, 0.99) });
  for (const [what, times] of changes) {
    report({
      what: `Adding, changing or deleting ${what} of those ${style} rules, with its impact`,
      unit: 's',
      ours: median(times),
      baseline: proof.seconds,
      against: 'proving all',
      atMost: 0.1,
    });
  }
}
