// How long a decision waits while a task of a million starts, stops or is reviewed, and how soon a subscriber hears.

import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { openDatabase } from '../../dist/store/open-database.js';
import { startCluster } from '../../scripts/postgres-cluster.js';
import { CAMPAIGN, campaignModel } from '../fixtures/campaign.js';
import { subjectId } from './decisions/bank.js';
import { createRepository, SUBJECTS } from './decisions/database.js';
import { atExit, newDatabase, scratchFile, scratchFolder } from './frame/files.js';
import { ADMIN_TOKEN, query, runCommand, startServer } from './frame/processes.js';
import { agree, figure, report, sized } from './frame/report.js';
import { reportLongestWait, revise, whileDeciding } from './models/server.js';

/** Strangers, who have not consented, make the list of a quick run long enough to be written in parts. */
const ASKED = sized(SUBJECTS, 2 * SUBJECTS);
const CONSENTING = SUBJECTS * 0.9;
const SMALL_TASKS = sized(2_000, 20);

/** Made beforehand, since this process also times the decisions. */
function bodyOf(text, purpose = CAMPAIGN.purpose) {
  const dataSubjects = Array.from({ length: ASKED }, (_, index) => subjectId(index + 1));
  const input = { request: { ...CAMPAIGN, purpose }, dataSubjects };
  return Buffer.from(JSON.stringify({ query: text, variables: { input } }));
}
const TASK_START = 'mutation ($input: TaskStartInput!) { taskStart(input: $input) { task { id } } }';
const [START, START_BILLING] = [bodyOf(TASK_START), bodyOf(TASK_START, 'billing')];
const FILTER = bodyOf(
  'mutation ($input: AudienceFilterInput!) { audienceFilter(input: $input) { deniedCount } }',
);
const CHANGED = `subscription ($after: String) {
  taskChanged(after: $after) { at cause removedCount task { state dataSubjectCount } } }`;

async function post({ origin }, body) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${ADMIN_TOKEN}` };
  const { data, errors } = await (await fetch(`${origin}/graphql`, { method: 'POST', headers, body })).json();
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

/** Gives a function that waits for the next event, with the milliseconds that it took to arrive. */
async function subscribe(server) {
  const client = createClient({
    url: `${server.origin.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { token: ADMIN_TOKEN },
    retryAttempts: 0,
  });
  const after = (await query(server, '{ tasks { eventCursor } }')).tasks.eventCursor;
  const results = client.iterate({ query: CHANGED, variables: { after } });
  async function next() {
    const { data, errors } = (await results.next()).value;
    if (errors) throw new Error(JSON.stringify(errors));
    const { at, cause, removedCount, task } = data.taskChanged;
    return {
      delay: Date.now() - Date.parse(at),
      event: [cause, task.state, task.dataSubjectCount, removedCount],
    };
  }
  return Object.assign(next, { stop: () => client.dispose() });
}

async function measure(name, url, env) {
  await createRepository(url, env);
  runCommand(['import', scratchFile('model.json', campaignModel()), '--replace', '--db', url], { env });
  const server = await startServer(url, { env });
  const heard = await subscribe(server);
  const load = (model) =>
    revise(
      server,
      'modelImport',
      { documents: [{ name: 'model.json', content: campaignModel(model) }] },
      'impact { tasksStopped }',
    );
  const start = async (body = START) => (await Promise.all([post(server, body), heard()]))[1].event;
  const delays = [];
  // A server's first decisions are slow whatever else it does.
  await whileDeciding(server, () => pause(sized(1_000, 0)));

  /** `event` is what the subscriber must hear of it, if anything. */
  async function watched(what, work, event) {
    const { result, waits } = await whileDeciding(server, async () => {
      const began = performance.now();
      const timing = work().then((value) => ({ value, seconds: (performance.now() - began) / 1000 }));
      const [done, news] = await Promise.all([timing, event && heard()]);
      if (news) agree({ expected: event, [what]: news.event });
      if (news) delays.push(news.delay);
      return done;
    });
    reportLongestWait(`${what}, on ${name}`, waits);
    return result;
  }
  const task = `a task of ${figure(ASKED)}`;
  const reportTime = (what, { seconds }) => report({ what: `${what}, on ${name}`, unit: 's', ours: seconds });

  const audience = await watched(`an audience of ${figure(ASKED)}`, () => post(server, FILTER));
  agree({ expected: ASKED - CONSENTING, denied: audience.value.audienceFilter.deniedCount });
  const started = await watched(`the start of ${task}`, () => post(server, START), [
    'START',
    'PRIVACY_ENFORCED',
    CONSENTING,
    0,
  ]);
  reportTime(`The start of ${task}`, started);
  const end = `mutation { taskEnd(input: { id: "${started.value.taskStart.task.id}" }) { task { id } } }`;
  await watched('its end', () => query(server, end), ['END', 'ARCHIVED_OR_DELETED', 0, 0]);

  await start();
  await watched('a model change that stops it', () => load({ bans: [{}] }), [
    'MODEL',
    'CONSENT_REVOKED',
    0,
    CONSENTING,
  ]);
  await load();

  await start(START_BILLING);
  const objectable = {
    allowedPurposes: ['marketing', { purpose: 'billing', basis: 'legitimate-interests' }],
  };
  const left = SUBJECTS - CONSENTING;
  const reviewed = await watched(
    'a model change that takes a tenth out of it',
    () => load({ product: objectable }),
    ['MODEL', 'PRIVACY_ENFORCED', ASKED - left, left],
  );
  reportTime('That model change', reviewed);

  // The start has to be over before the grants expire, and may take longer than it did.
  const database = await openDatabase(url, { create: false });
  let margin = 1_000 * started.seconds;
  for (let members = 0; members !== CONSENTING; ) {
    margin *= 2;
    const expiry = Date.now() + Math.round(margin);
    await database.write((transaction) =>
      transaction.$executeRawUnsafe(
        `UPDATE "ConsentEvent" SET "expiresAt" = ${expiry} WHERE "kind" = 'grant'`,
      ),
    );
    [, , members] = await start();
    if (members === 0) continue;
    await pause(Math.max(0, expiry - Date.now() - 200));
    await watched('the expiry of all its grants at once', async () => {}, [
      'TIME',
      'CONSENT_REVOKED',
      0,
      CONSENTING,
    ]);
  }
  await database.close();
  report({
    what: `The longest that a subscriber takes to hear of any of these, on ${name}`,
    unit: 'ms',
    ours: Math.max(...delays),
    atMost: 1_000,
  });
  await heard.stop();

  for (let first = 0; first < SMALL_TASKS; first += 20) {
    const request = { ...CAMPAIGN, purpose: 'billing' };
    const small = (number) => ({ input: { request, dataSubjects: [subjectId(10 * number + 1)] } });
    await Promise.all(
      Array.from({ length: 20 }, (_, step) => query(server, TASK_START, small(first + step))),
    );
  }
  const banned = await watched(`a model change that stops ${figure(SMALL_TASKS)} small tasks`, () =>
    load({ product: objectable, bans: [{ when: { purpose: ['billing'] } }] }),
  );
  agree({ expected: SMALL_TASKS + 1, stopped: banned.value.impact.tasksStopped });
  await server.stop();
}

await measure('SQLite', newDatabase());
const cluster = await startCluster();
atExit(cluster.remove);
await measure('PostgreSQL', cluster.urlOf('postgres'), { FPCM_KEY_FILE: join(scratchFolder(), 'fpcm.key') });
