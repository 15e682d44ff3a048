// Durable decisions on PostgreSQL, with one replica and with two that share the connections.

import { join } from 'node:path';
import { startCluster } from '../../scripts/postgres-cluster.js';
import { createRepository } from './decisions/database.js';
import { decisions, measureLoads } from './decisions/load.js';
import { atExit, scratchFolder } from './frame/files.js';
import { startServer } from './frame/processes.js';
import { report } from './frame/report.js';

const cluster = await startCluster();
atExit(cluster.remove);
const url = cluster.urlOf('postgres');
const env = { FPCM_KEY_FILE: join(scratchFolder(), 'fpcm.key') };
await createRepository(url, env);
const replicas = [await startServer(url, { env }), await startServer(url, { env })];

for (const size of [1, 100]) {
  const loads = [await decisions(replicas.slice(0, 1), size), await decisions(replicas, size)];
  const [one, two] = await measureLoads(loads, 2);
  const row = (replicas) => ({ what: `PostgreSQL, ${replicas}, ${size} to a request`, unit: 'a second' });
  report({ ...row('one replica'), ours: one.rate });
  report({ ...row('two replicas'), ours: two.rate, baseline: one.rate, against: 'one replica' });
}
await Promise.all(replicas.map(({ stop }) => stop()));
