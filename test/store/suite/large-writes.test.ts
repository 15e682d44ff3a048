import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { changesBetween } from '../../../src/model/changes.js';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';
import { EMPTY_MODEL } from '../../../src/model/model.js';
import { orThrow } from '../../../src/model/problem.js';
import { OPERATOR } from '../../../src/services/caller.js';
import { catchUp } from '../../../src/services/events/follower.js';
import { approveProposal } from '../../../src/services/proposals/deciding.js';
import { createProposal, updateProposal } from '../../../src/services/proposals/writing.js';
import { backUp } from '../../../src/store/copy/backup.js';
import { copyRepository } from '../../../src/store/copy/move.js';
import * as events from '../../../src/store/events.js';
import { readDroppedIds } from '../../../src/store/model/dropped-ids.js';
import { withNextRevision } from '../../../src/store/model/next-revision.js';
import { readPasts } from '../../../src/store/model/pasts.js';
import { readTables } from '../../../src/store/model/read-tables.js';
import * as revisions from '../../../src/store/model/revisions.js';
import { readNewest } from '../../../src/store/model/snapshots.js';
import { readProposal, readProposedChanges } from '../../../src/store/proposals.js';
import { firstWaiting } from '../../../src/store/webhooks.js';
import { dice } from '../../bench/frame/dice.js';
import { cleanEnvironment, projectPath, scratchFolder } from '../../fixtures/cli.js';
import { everyRow, newDatabaseUrl, verifiedLog } from '../../fixtures/database.js';
import { at, feedOf, MESH, revise } from '../../fixtures/history.js';
import { afterEachCommit, killAfter, pauseWhen } from '../../fixtures/interruptions.js';
import { modelVersions } from '../../fixtures/model-versions.js';
import { isQuick, sized } from '../../fixtures/quick.js';
import { testRepository } from '../../fixtures/repository.js';

const NOW = at('01-01');
const IN_PARTS = { mostInOneCommit: 1, partSize: 3 };
/** By then, whoever has been silent since `NOW` is taken for dead. */
const LATER = { clock: () => NOW + DEFAULT_LIMITS.stall + 1 };

const open = (options) => testRepository({ clock: () => NOW, ...options });
const readerOf = ({ store }) => store.database.reader;
const sourceOf = ({ store: { database } }) => ({ client: database.reader, bulk: database.bulk });
const stagesOf = async (repository) => (await readerOf(repository).stage.findMany()).map(({ kind }) => kind);
const json = (document) => [{ name: 'm.json', bytes: Buffer.from(JSON.stringify(document)) }];
const requirements = (...ids) => ({ requirements: ids.map((id) => ({ id, domain: 'risk' })) });

const FIRST = {
  ...MESH,
  purposes: [{ id: 'billing' }, { id: 'spare' }],
  roles: [{ id: 'clerk' }, { id: 'old' }],
};
const SECOND = {
  ...MESH,
  ...requirements('a', 'b', 'c', 'd'),
  roles: [{ id: 'clerk', name: 'Clerk' }],
  actors: [{ id: 'desk', role: 'clerk', domain: 'sales' }],
};
const replace = (repository) => revise(repository, SECOND, { mode: 'replace' });

async function started(options) {
  const repository = await open();
  await revise(repository, FIRST);
  await catchUp(repository);
  return options ? open({ url: repository.url, ...options }) : repository;
}

/** All that any reader of the model, its history, the feed or a proposal can see. */
async function seenIn(repository) {
  const reader = readerOf(repository);
  const clerk = { kind: 'roles', key: 'clerk' };
  const gaps = ['a', 'b', 'c', 'd'].map((id) => `REQUIREMENT_WITHOUT_COMPONENT:${id}`);
  const byKey = (a, b) => a.key.localeCompare(b.key);
  return {
    newest: await readNewest(sourceOf(repository)),
    revisions: await revisions.readRevisions(reader, 9, 9),
    numbered: await revisions.readRevisionsNumbered(reader, [1, 2, 3]),
    current: await revisions.readRevisionAt(reader, Infinity),
    history: await revisions.readEntityHistory(reader, { kinds: ['roles'], key: 'clerk' }, 9, 9),
    deletions: await revisions.readDeletions(reader, 'roles', ['old']),
    actor: (await revisions.readActorVersions(reader, ['desk']))('desk', 9),
    pasts: await readPasts(reader, [clerk], []),
    dropped: await readDroppedIds(reader),
    feed: await events.readEvents(reader, 0, 99),
    last: [
      await events.lastEventSequence(reader),
      await events.lastEventSequence(reader, { revision: 9, at: NOW }),
    ],
    ofGaps: await events.readGapEvents(reader, gaps),
    open: await events.readOpenGaps(reader),
    opened: await events.readGapsOpened(reader, 0, NOW),
    waiting: await firstWaiting(reader, 1, 0),
    proposal: await readProposal(reader, 1),
    proposed: (await readProposedChanges(reader, 1)).sort(byKey),
  };
}

/** But for what differs between any two repositories, and the numbers that lists of proposed changes are filed under. */
async function rowsOf({ url }) {
  const { Head: _, AuditEntry, Proposal, ProposedChange, ...rows } = await everyRow(url);
  return { ...rows, counts: [AuditEntry, Proposal, ProposedChange].map(({ length }) => length) };
}

const propose = (repository) =>
  createProposal(repository, OPERATOR, { title: 'More', files: json(requirements('a', 'b', 'c', 'd')) }).then(
    orThrow,
  );

describe.each([
  { what: 'a revision', write: replace },
  { what: 'a step of the feed', prepare: replace, write: catchUp },
  { what: 'a new proposal', write: propose },
  {
    what: 'an update of a proposal',
    prepare: propose,
    write: (repository) =>
      updateProposal(repository, OPERATOR, { id: '1', files: json(requirements('e')) }).then(orThrow),
  },
])('$what in parts', ({ prepare, write }) => {
  async function ready(options) {
    const repository = await started();
    await prepare?.(repository);
    await repository.close();
    return open({ url: repository.url, ...options });
  }

  async function inOneCommit() {
    const repository = await ready();
    const state = async () => ({ seen: await seenIn(repository), rows: await rowsOf(repository) });
    const [before, commits] = [await state(), []];
    afterEachCommit(repository, () => commits.push(1));
    await write(repository);
    expect(commits).toHaveLength(1);
    return [before, await state()];
  }

  test('is seen wholly or not at all, and a kill after any commit leaves nothing behind', {
    timeout: 900_000,
  }, async () => {
    const [before, after] = await inOneCommit();
    const repository = await ready(IN_PARTS);
    const seen = [];
    afterEachCommit(repository, async () => seen.push(await seenIn(repository)));
    await write(repository);
    const hidden = seen.findIndex((each) => !isDeepStrictEqual(each, before.seen));
    expect(hidden).toBeGreaterThan(2);
    expect(seen).toEqual(seen.map((_, commit) => (commit < hidden ? before : after).seen));
    expect(await rowsOf(repository)).toEqual(after.rows);

    const everywhere = seen.map((_, commits) => commits).slice(1);
    for (const commits of sized(everywhere, [Math.min(hidden + (prepare ? 1 : 0), seen.length - 1)])) {
      const killed = await ready(IN_PARTS);
      const wasKilled = killAfter(killed, commits);
      await write(killed).catch(() => undefined);
      expect(wasKilled()).toBe(true);
      const next = await open({ url: killed.url, ...LATER });
      const expected = commits > hidden ? after : before;
      expect({ seen: await seenIn(next), rows: await rowsOf(next) }, `${commits}`).toEqual(expected);
      await Promise.all([killed.close(), next.close()]);
    }
  });
});

describe("the model's tables", () => {
  async function commitModel({ store }, model) {
    const { revision, model: before } = (await store.present()).snapshot;
    const changes = changesBetween(before, model);
    const origin = { author: 'a', message: undefined, forced: false, governed: true };
    const { tidied } = await withNextRevision(store.staging, { revision, changes }, (stage) =>
      store.queue.submit({ size: 1, run: (commit) => commit.appendRevision(model, changes, origin, stage) }),
    );
    await tidied;
  }

  test('keep their foreign keys whole in parts of any size, from any model to any other', async () => {
    const repository = await open({ mostInOneCommit: 1, partSize: sized(1, 4) });
    const models = modelVersions().map(({ model }) => model);
    for (const version of sized([0, 1, 2, 3, 4, 3, 2, 1, 3, 0, 2, 4], [1, 2, 3, 4])) {
      await commitModel(repository, models[version]);
      expect(await stagesOf(repository)).toEqual([]);
      expect(await readTables(sourceOf(repository), [])).toEqual(models[version]);
    }
    expect(await readerOf(repository).concept.count()).toBe(0);
  });

  test.each(sized([0, 8, 16, 24, 32, 40, 48], [24]))(
    'are finished by the next start, with all that came since, after %i parts',
    async (parts) => {
      const [first, second, third, fourth] = modelVersions().map(({ model }) => model);
      const other = await open();
      await commitModel(other, first);
      const killed = await open({ url: other.url, ...IN_PARTS });
      let left = parts;
      afterEachCommit(killed, async () => {
        if ((await stagesOf(killed)).includes('tables') && left-- === 0) killAfter(killed, 0);
      });
      await commitModel(killed, second);
      for (const model of [second, third, fourth]) {
        if (model !== second) await commitModel(other, model);
        expect(await stagesOf(other)).toEqual(['tables']);
        expect((await readNewest(sourceOf(other))).model).toEqual(model);
      }
      const next = await open({ url: other.url, ...LATER });
      expect(await stagesOf(next)).toEqual([]);
      expect(await readTables(sourceOf(next), [])).toEqual(fourth);
    },
  );
});

describe('beside a large revision', () => {
  const pauseIn = (repository, kind) =>
    pauseWhen(repository, async () => {
      const staged = await readerOf(repository).entityChange.count({ where: { revision: 2 } });
      return staged > 0 && (await stagesOf(repository)).includes(kind);
    });
  const requirementsOf = async (repository) =>
    [...(await readTables(sourceOf(repository), [])).requirements.keys()].sort().join('');

  test.each([
    ['a small one', {}],
    ['another', IN_PARTS],
  ])('%s waits its turn', async (_, options) => {
    const large = await started(IN_PARTS);
    const other = await open({ url: large.url, ...options });
    const paused = pauseIn(large, 'revision');
    const first = replace(large);
    const resume = await paused;
    const { staging } = other.store;
    const untilFree = staging.untilFree.bind(staging);
    staging.untilFree = (kind) => {
      resume();
      return untilFree(kind);
    };
    const results = await Promise.all([first, revise(other, requirements('e'))]);
    expect(results.map(({ handle }) => handle.revision)).toEqual([2, 3]);
    expect([await stagesOf(other), await requirementsOf(other)]).toEqual([[], 'abcde']);
  });

  test.each([1, 60])('a change of %i need not wait for the tables', async (size) => {
    const large = await started(IN_PARTS);
    const other = await open({ url: large.url });
    const paused = pauseIn(large, 'tables');
    const first = replace(large);
    const resume = await paused;
    await revise(other, requirements(...Array.from({ length: size }, (_, n) => `e${n}`)));
    resume();
    await first;
    expect(await stagesOf(other)).toEqual([]);
    expect(await readTables(sourceOf(other), [])).toEqual((await other.store.present()).snapshot.model);
  });

  test('a process that is wrongly taken for dead starts again', async () => {
    const slow = await started(IN_PARTS);
    const paused = pauseIn(slow, 'revision');
    const first = replace(slow);
    const resume = await paused;
    const other = await open({ url: slow.url, ...LATER });
    await revise(other, { roles: [{ id: 'new' }] });
    resume();
    expect((await first).handle.revision).toBe(3);
    expect((await other.store.snapshotAt(2)).model.requirements.size).toBe(0);
    expect([await stagesOf(other), await requirementsOf(other)]).toEqual([[], 'abcd']);
  });

  test('a repository that is closed finishes it first', async () => {
    const large = await started(IN_PARTS);
    const paused = pauseIn(large, 'revision');
    const first = replace(large);
    const resume = await paused;
    const closed = large.close();
    resume();
    await closed;
    expect((await first).committed).toBe(true);
    expect(await everyRow(large.url)).toMatchObject({ Stage: [], Requirement: { length: 4 } });
  });

  test.each([
    ['revision', ''],
    ['tables', 'abcd'],
  ])('a backup and a copy that are taken during the %s stage are whole', async (kind, expected) => {
    const large = await started(IN_PARTS);
    const paused = pauseIn(large, kind);
    const first = replace(large);
    const resume = await paused;
    const [backup, copy] = [join(scratchFolder(), 'backup.db'), newDatabaseUrl()];
    await backUp(large.url, backup, { withKey: true });
    await copyRepository(large.url, copy);
    resume();
    await first;
    for (const url of [`file:${backup}`, copy]) {
      const restored = await open({ url });
      expect([await stagesOf(restored), await requirementsOf(restored)]).toEqual([[], expected]);
      expect((await verifiedLog(url)).findings).toEqual([]);
    }
  });
});

test('a last commit that is carried out after its connection was lost is not cleared away', async () => {
  const repository = await started(IN_PARTS);
  const { database } = repository.store;
  const { write } = database;
  let carryOut: (() => void) | undefined;
  database.write = (work) =>
    new Promise((resolve, reject) => {
      carryOut?.();
      write(async (transaction) => {
        const outcome = await work(transaction);
        if (carryOut || outcome.commit.head.revision === 1) return outcome;
        reject(new Error('The connection was lost.'));
        await new Promise((resume) => {
          carryOut = resume;
        });
      }).then(resolve, reject);
    });
  await expect(replace(repository)).rejects.toThrow('The connection was lost.');
  expect(await everyRow(repository.url)).toMatchObject({
    Stage: [],
    Revision: { length: 2 },
    Requirement: { length: 4 },
  });
});

test('ids that PostgreSQL cannot index together are refused before the revision counts', async () => {
  const repository = await started(IN_PARTS);
  const { below } = dice(1);
  // Random, so that they do not compress.
  const longId = () => String.fromCodePoint(...Array.from({ length: 490 }, () => 0x4e00 + below(20_000)));
  const product = { id: longId(), domain: 'sales', fields: [{ name: longId() }] };
  const revised = revise(repository, { dataProducts: [product] });
  if (repository.store.database.dialect === 'sqlite') await revised;
  else await expect(revised).rejects.toThrow('PostgreSQL cannot index ids');
  expect(await stagesOf(repository)).toEqual([]);
  expect(await readTables(sourceOf(repository), [])).toEqual(
    (await repository.store.present()).snapshot.model,
  );
});

test('a large proposal is updated twice and merged, and one that is refused leaves nothing', async () => {
  const repository = await started({ ...IN_PARTS, limits: { openProposals: 1 } });
  await propose(repository);
  await expect(propose(repository)).rejects.toThrow('open proposals');
  const small = await open({ url: repository.url });
  for (const [each, id] of [
    [repository, 'e'],
    [small, 'f'],
  ])
    orThrow(await updateProposal(each, OPERATOR, { id: '1', files: json(requirements(id)) }));
  orThrow(await approveProposal(repository, { ...OPERATOR, id: 'chair' }, { id: '1', version: 3 }));
  expect(await everyRow(repository.url)).toMatchObject({
    Stage: [],
    ProposedChange: { length: 6 },
    Requirement: { length: 6 },
  });
  expect((await feedOf(repository)).filter(([kind]) => kind === 'GAP_OPENED')).toHaveLength(6);
});

test('a replica catches up with a large revision once, and not under the lock', async () => {
  const writer = await started();
  const replica = await open({ url: writer.url });
  await revise(writer, { roles: Array.from({ length: 2_100 }, (_, n) => ({ id: `r${n}` })) });
  const commits = [];
  afterEachCommit(replica, () => commits.push(1));
  const inCommit = await replica.store.queue.submit({ size: 1, run: ({ snapshot }) => snapshot });
  // The first lets go of the lock.
  expect(commits).toHaveLength(2);
  expect(inCommit).toEqual((await writer.store.present()).snapshot);
});

test.skipIf(isQuick)(
  'an import that is killed while it stages leaves nothing after the next start',
  async () => {
    const watcher = await testRepository();
    const elements = Array.from({ length: 3_000 }, (_, n) => ({ id: `e${n}` }));
    const folder = scratchFolder({ 'model.json': JSON.stringify({ elements }) });
    // Dies as a part that is not the first begins, with that part's transaction open.
    const script = `const { StageBook } = await import(${JSON.stringify(pathToFileURL(projectPath('dist/store/stages.js')))});
    const { hold } = StageBook.prototype;
    let parts = 0;
    StageBook.prototype.hold = function (holder) {
      if (++parts === 4) process.kill(process.pid, 'SIGKILL');
      return hold.call(this, holder);
    };`;
    const command = [
      projectPath('dist/cli/main.js'),
      'import',
      join(folder, 'model.json'),
      '--db',
      watcher.url,
    ];
    const preload = `data:text/javascript,${encodeURIComponent(script)}`;
    const child = spawn(process.execPath, ['--import', preload, ...command], {
      env: cleanEnvironment(),
      stdio: 'ignore',
    });
    onTestFinished(() => child.kill('SIGKILL'));
    await once(child, 'exit');
    expect(await stagesOf(watcher)).toEqual(['revision']);
    expect(await readerOf(watcher).entityChange.count()).toBeGreaterThan(0);

    const next = await testRepository({ url: watcher.url });
    expect((await next.store.present()).snapshot).toEqual({ revision: 0, model: EMPTY_MODEL });
    expect(await everyRow(next.url)).toMatchObject({ Stage: [], Revision: [], EntityChange: [] });
  },
);
