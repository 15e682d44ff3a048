// How long a decision waits while a model of 100,000 elements is imported and reported on.

import { join } from 'node:path';
import { startCluster } from '../../scripts/postgres-cluster.js';
import { atExit, newDatabase, scratchFile, scratchFolder } from './frame/files.js';
import { query, runCommand, startServer } from './frame/processes.js';
import { agree, report, sized } from './frame/report.js';
import { drawnEnterprise, yamlOf } from './models/enterprise.js';
import { reportLongestWait, revise, whileDeciding } from './models/server.js';

const document = drawnEnterprise(sized(100_000, 1_000));
const content = yamlOf(document);
const env = { FPCM_KEY_FILE: join(scratchFolder(), 'fpcm.key') };

async function requireWhole(server) {
  const { model } = await query(server, '{ model { components { totalCount } } }');
  agree({
    generator: document.elements.length + document.dataProducts.length,
    server: model.components.totalCount,
  });
}

async function importInto(server, database) {
  const documents = [{ name: 'model.yaml', content }];
  const { seconds, waits } = await whileDeciding(server, () =>
    revise(server, 'modelImport', { documents }, 'impact { gapsOpened { id } }'),
  );
  await requireWhole(server);
  reportLongestWait(`\`modelImport\` on ${database}`, waits);
  const [ours, baseline] = [Math.max(...waits), seconds * 1000];
  report({ what: 'The same', unit: 'ms', ours, baseline, against: 'the import', atMost: 0.05 });
}

const server = await startServer(newDatabase(), { env: { FPCM_MAX_RESULT_BYTES: String(2 ** 28) } });
await importInto(server, 'SQLite');
const reports = await whileDeciding(server, async () => {
  for (const format of ['MARKDOWN', 'HTML', 'CSV'])
    await query(server, `{ model { report(format: ${format}) { content } } }`);
  await query(server, '{ model { export(format: YAML) { files { content } } } }');
});
reportLongestWait('three reports and an export', reports.waits);
await server.stop();

const [db, file] = [newDatabase(), scratchFile('model.yaml', content)];
const beside = await startServer(db);
const command = await whileDeciding(beside, async () => {
  runCommand(['import', file, '--db', db]);
  await requireWhole(beside);
});
reportLongestWait('`fpcm import` beside the server', command.waits);
await beside.stop();

const cluster = await startCluster();
atExit(cluster.remove);
const replica = await startServer(cluster.urlOf('postgres'), { env });
await importInto(replica, 'PostgreSQL');
await replica.stop();
