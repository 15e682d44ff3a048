// Durable decisions over HTTP, against a bare Apollo and Fastify server that answers an empty query.

import { join } from 'node:path';
import { createRepository } from './decisions/database.js';
import { decisions, emptyQueries, measureLoads } from './decisions/load.js';
import { projectPath, scratchFolder } from './frame/files.js';
import { startProgram, startServer } from './frame/processes.js';
import { report } from './frame/report.js';

const url = `file:${join(scratchFolder(), 'fpcm.db')}`;
await createRepository(url);
const server = await startServer(url);
const bare = await startProgram([projectPath('test/bench/decisions/bare-server.js')], {
  NODE_ENV: 'production',
});

const loads = [emptyQueries(bare), await decisions([server], 1), await decisions([server], 100)];
const [empty, single, batched] = await measureLoads(loads, 4);
await Promise.all([server.stop(), bare.stop()]);

const rates = { unit: 'a second', baseline: empty.rate, against: 'empty queries' };
report({ what: 'Durable decisions, 1 to a request', ours: single.rate, ...rates, atLeast: 0.6 });
report({
  what: 'p99, 1 to a request',
  unit: 'ms',
  ours: single.p99,
  baseline: empty.p99,
  against: 'empty queries',
  atMost: 4,
});
report({ what: 'Durable decisions, 100 to a request', ours: batched.rate, ...rates, atLeast: 3 });
report({ what: 'p99, 100 to a request', unit: 'ms', ours: batched.p99, atMost: 1000 });
