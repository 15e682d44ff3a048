// Durable decisions over HTTP, against a bare Apollo and Fastify server that answers an empty query.

import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { BLOCK } from '../../dist/services/observation/counting.js';
import { openReadOnly } from '../../dist/store/audit/read-only.js';
import { createRepository } from './decisions/database.js';
import { decisions, emptyQueries, largestRequests, measureLoads } from './decisions/load.js';
import { projectPath, scratchFolder } from './frame/files.js';
import { startProgram, startServer } from './frame/processes.js';
import { report, sized } from './frame/report.js';
import { whileDeciding } from './models/server.js';

const url = `file:${join(scratchFolder(), 'fpcm.db')}`;
await createRepository(url);
const server = await startServer(url);
const bare = await startProgram([projectPath('test/bench/decisions/bare-server.js')], {
  NODE_ENV: 'production',
});

async function uncountedEntries() {
  const database = await openReadOnly(url);
  const [{ entries }] = await database.query(`SELECT "auditSize" - coalesce(
    (SELECT "next" FROM "Follower" WHERE "name" = 'observed-uses'), 0) AS "entries" FROM "Head"`);
  await database.close();
  return Number(entries);
}

async function countedUpToDate() {
  for (const deadline = Date.now() + 60_000; (await uncountedEntries()) >= BLOCK; await pause(100))
    if (Date.now() > deadline) throw new Error('The server does not count its log.');
}

const loads = [emptyQueries(bare), await decisions([server], 1), await decisions([server], 100)];
const [empty, single, batched] = await measureLoads(loads, 4);
await bare.stop();

await countedUpToDate();
const { waits } = await whileDeciding(server, () => largestRequests(server, sized(10, 2)));
// A server puts off counting during a burst. A load that lasts has to pay for it.
const lasting = await loads[2](sized(40, 0.2));
const uncounted = await uncountedEntries();
await server.stop();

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
report({
  what: 'Durable decisions, 100 to a request, for 40 s and with their counting',
  ours: lasting.answers / lasting.seconds,
  ...rates,
});
report({ what: 'Not yet counted after those 40 s', unit: 'entries', ours: uncounted, atMost: 500_000 });
report({
  what: 'The longest wait for a decision beside requests of 10,000',
  unit: 'ms',
  ours: Math.max(...waits),
  atMost: 250,
});
