import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startCluster } from '../../scripts/postgres-cluster.js';
import { projectPath, scratchFolder } from '../fixtures/cli.js';
import { everyRow } from '../fixtures/database.js';
import { eventually, expectKept, startLoad } from '../fixtures/load.js';
import { untilAfter } from '../fixtures/repository.js';
import { clientOf, startServer } from '../fixtures/server.js';
import { CAMPAIGN, campaignOn, grant, listen, socketTo, withdraw } from '../fixtures/tasks.js';

const until = untilAfter(afterAll);
let [cluster, db, home, servers, a, b] = [];

// A cluster of its own, to crash. By its own default it would lose the last ten seconds of commits.
beforeAll(async () => {
  cluster = await startCluster({ synchronous_commit: 'off', wal_writer_delay: '10s' });
  until(cluster.remove);
  db = cluster.urlOf('postgres');
  home = scratchFolder({}, until);
  const env = { HOME: home, FPCM_ADMIN_TOKEN: '' };
  servers = await Promise.all(
    [1, 2].map(() => startServer({ db, env, cwd: scratchFolder({}, until), until })),
  );
  const [, token] = /Admin token: (\S+)/.exec(servers.map(({ output }) => output.stdout).join(''));
  [a, b] = servers.map(({ origin }) => clientOf(origin, token));
  await campaignOn(a).load();
}, 300_000);

async function decision(server, dataSubject) {
  const requests = [{ ...CAMPAIGN, dataSubject }];
  const { decisions } = await server.mutate('accessDecide', { requests }, 'decisions { reasons { code } }');
  return decisions[0].reasons[0]?.code ?? 'PERMITTED';
}

async function loadOnBoth() {
  const load = startLoad([a, b, a, b]);
  onTestFinished(load.stop);
  await Promise.all([a, b].map(load.progress));
  return load;
}

const checkpointOf = (server) => server.query('{ auditCheckpoint { signedNote } }');

test('starting both at once migrates once, and makes one key and one admin token', async () => {
  const { _migrations, Head, Token } = await everyRow(db);
  const migrations = readdirSync(projectPath('prisma/migrations/postgresql'));
  expect([_migrations.length, Head.length, Token.length]).toEqual([migrations.length, 1, 1]);
  expect(readdirSync(join(home, '.fpcm'))).toHaveLength(1);
  expect(await checkpointOf(a)).toEqual(await checkpointOf(b));
});

test("a withdrawal or a model change that one acknowledged binds the other's next decision", async () => {
  for (let round = 0; round < 4; round++) {
    const [one, other] = round % 2 ? [campaignOn(a), b] : [campaignOn(b), a];
    await one.record(grant('ada'));
    expect(await decision(other, 'ada')).toBe('PERMITTED');
    await one.load({ bans: [{}] });
    expect(await decision(other, 'ada')).toBe('GLOBAL_POLICY_FORBIDS');
    await one.load();
    await one.record(withdraw('ada'));
    expect(await decision(other, 'ada')).toBe('CONSENT_WITHDRAWN');
  }
});

test('under load the log has no hole or fork, and subscribers on either hear every task event', async () => {
  const ids = Array.from({ length: 8 }, (_, n) => `member-${n}`);
  await campaignOn(a).record(...ids.map((id) => grant(id)));
  const task = await campaignOn(b).start(ids);
  const ears = [a, b].map((server) => listen(socketTo(server), { after: task.eventCursor }));
  const load = await loadOnBoth();
  for (const [n, id] of ids.entries()) await campaignOn(n % 2 ? a : b).record(withdraw(id));
  const heard = await Promise.all(ears.map((next) => next(ids.length)));
  await load.stop();
  expect(heard[0].map(({ removedDataSubjects }) => removedDataSubjects)).toEqual(ids.map((id) => [id]));
  expect(heard[0].at(-1).task.state).toBe('CONSENT_REVOKED');
  expect(heard[1]).toEqual(heard[0]);
  expect(load.failures).toEqual([]);
  await expectKept(db, load.acknowledged);
  expect(await checkpointOf(a)).toEqual(await checkpointOf(b));
});

test('a crash of PostgreSQL under load loses nothing acknowledged, and service resumes by itself', async () => {
  await campaignOn(a).record(grant('waits'));
  const task = await campaignOn(a).start(['waits']);
  const socket = socketTo(b, { lazy: false, onNonLazyError: () => {} });
  const load = await loadOnBoth();
  cluster.stop();
  await eventually(() => expect(load.failures).toContain('TRY_LATER'));
  expect((await fetch(`${a.origin}/readyz`)).status).toBe(503);
  expect(await b.send('{ model { revision } }')).toMatchObject({
    status: 503,
    errors: [{ extensions: { code: 'TRY_LATER' } }],
  });
  expect(await socket.closed).toBe(1013);
  cluster.start();
  await Promise.all([a, b].map(load.progress));
  await load.stop();
  expect(load.failures).not.toContain('NO_ANSWER');
  expect((await fetch(`${a.origin}/readyz`)).status).toBe(200);
  await expectKept(db, load.acknowledged);
  await campaignOn(a).record(withdraw('waits'));
  const next = listen(socketTo(b), { id: task.id, after: task.eventCursor });
  expect(await next(1)).toMatchObject([{ removedDataSubjects: ['waits'] }]);
});

test('killing one under load loses nothing acknowledged, and the other carries on', async () => {
  const load = await loadOnBoth();
  await servers[0].stop('SIGKILL');
  await load.progress(b);
  await load.stop();
  expect(new Set(load.failures)).toEqual(new Set(['NO_ANSWER']));
  await expectKept(db, load.acknowledged);
  expect(await servers[1].stop()).toBe(0);
});
