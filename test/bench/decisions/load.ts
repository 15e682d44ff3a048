import { fork } from 'node:child_process';
import { once } from 'node:events';
import { decide, loadModel } from '../../../dist/library/index.js';
import { query } from '../frame/processes.js';
import { agree, QUICK, sized } from '../frame/report.js';
import { median, percentile } from '../frame/timing.js';
import { consentOf, requestsTo, subjectId } from './bank.js';
import { BANK, BANK_FILE, SUBJECTS } from './database.js';

const CONNECTIONS = 64;
const TURN_SECONDS = sized(3, 0.2);

/** What a gateway needs in order to act on a decision, and to cite it. */
const DECIDE = `mutation ($input: AccessDecideInput!) { accessDecide(input: $input) {
  decisions { permitted reasons { code message } maskedFields auditIndex } userErrors { message } } }`;

const REQUESTS = requestsTo(BANK, sized(10_000, 200), SUBJECTS).map((request) => ({
  ...request,
  collectedAt: request.collectedAt && new Date(request.collectedAt).toISOString(),
}));

let seed = 0;

async function generateLoad(servers, token, operations, seconds) {
  const generator = fork(new URL('load-generator.ts', import.meta.url));
  const ports = servers.map(({ origin }) => Number(new URL(origin).port));
  const bodies = operations.map((operation) => JSON.stringify(operation));
  generator.send({
    ports,
    token,
    bodies,
    subjects: SUBJECTS,
    connections: CONNECTIONS,
    seconds,
    seed: ++seed,
  });
  let result = null;
  generator.on('message', (message) => {
    result = message;
  });
  const [status] = await once(generator, 'close');
  if (status !== 0) throw new Error('The load generator failed.');
  return { ...result, answers: result.latencies.length };
}

export const emptyQueries = (server) => (seconds) =>
  generateLoad([server], 'none', [{ query: '{ __typename }' }], seconds);

/** Checks that the servers decide as the library does, and gives a load of `size` decisions to a request. */
export async function decisions(servers, size) {
  const [first] = servers;
  const created = 'mutation { tokenCreate(input: { name: "gateway", scopes: [DECIDE] }) { secret } }';
  const token = (await query(first, created)).tokenCreate.secret;
  const model = await loadModel(BANK_FILE);
  const requests = REQUESTS.slice(0, 1000);
  const gist = ({ permitted, reasons, maskedFields }) => [
    permitted,
    reasons.map(({ message }) => message),
    maskedFields,
  ];
  for (const server of servers)
    agree({
      library: requests.map((request) =>
        gist(decide(model, request, { consent: consentOf(request.dataSubject) })),
      ),
      server: (await query(server, DECIDE, { input: { requests } }, token)).accessDecide.decisions.map(gist),
    });

  const operations = Array.from({ length: REQUESTS.length / size }, (_, index) => ({
    query: DECIDE,
    variables: { input: { requests: REQUESTS.slice(index * size, (index + 1) * size) } },
  }));
  const logSize = async () => (await query(first, '{ auditCheckpoint { size } }')).auditCheckpoint.size;
  return async (seconds) => {
    const before = await logSize();
    const result = await generateLoad(servers, token, operations, seconds);
    const answers = result.answers * size;
    agree({ 'decisions answered': answers, 'entries logged': (await logSize()) - before });
    return { ...result, answers };
  };
}

/** Sends the largest requests that are allowed, one after another. */
export async function largestRequests(server, times) {
  let answers = 0;
  for (let time = 0; time < times; time++) {
    const requests = REQUESTS.map((request, index) => ({
      ...request,
      dataSubject: subjectId(1 + ((time + index * 97) % SUBJECTS)),
    }));
    answers += (await query(server, DECIDE, { input: { requests } })).accessDecide.decisions.length;
  }
  agree({ asked: times * REQUESTS.length, answers });
}

/** Warms each load up, then runs them in turns. Gives each one's median rate, and the p99 of all its requests. */
export async function measureLoads(loads, turns = 3) {
  if (!QUICK) for (const load of loads) await load(TURN_SECONDS);
  const runs = loads.map(() => []);
  for (let turn = 0; turn < sized(turns, 1); turn++)
    for (const [index, load] of loads.entries()) runs[index].push(await load(TURN_SECONDS));
  return runs.map((results) => ({
    rate: median(results.map(({ answers, seconds }) => answers / seconds)),
    p99: percentile(
      results.flatMap(({ latencies }) => latencies),
      0.99,
    ),
  }));
}
