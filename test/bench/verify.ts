// Proofs about the example bank, and about a model of a thousand rules on a server that goes on deciding.

import { newDatabase, projectPath } from './frame/files.js';
import { query, runCommand, startServer } from './frame/processes.js';
import { agree, report, sized } from './frame/report.js';
import { median, percentile } from './frame/timing.js';
import { manyRules } from './models/many-rules.js';
import { revise, whileDeciding } from './models/server.js';

const VERDICTS = '{ model { predicates { nodes { id verdict { status } } } unanalysedRules { id } } }';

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
  const server = await startServer(newDatabase());
  // A first import has no predicate to protect, so nothing is proved until it is asked for.
  const { result, seconds, waits } = await whileDeciding(server, async () => {
    await revise(server, 'modelImport', {
      documents: [{ name: 'model.json', content: JSON.stringify(document) }],
    });
    return (await query(server, VERDICTS)).model;
  });
  await server.stop();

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
}
