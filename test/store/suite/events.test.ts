import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { orThrow } from '../../../src/model/problem.js';
import { createBaseline } from '../../../src/services/baselines.js';
import { OPERATOR } from '../../../src/services/caller.js';
import { listEvents, watchEvents } from '../../../src/services/events/feed.js';
import { catchUp } from '../../../src/services/events/follower.js';
import { figuresAt } from '../../../src/services/figures.js';
import { assignGaps, commentOnGap } from '../../../src/services/gaps/assignments.js';
import { findGapLife, listGapActivity } from '../../../src/services/gaps/lives.js';
import { statusOf } from '../../../src/services/gaps/status.js';
import { openModel } from '../../../src/services/model-handle.js';
import { packed, readBaselineGaps } from '../../../src/store/baselines.js';
import { backUp } from '../../../src/store/copy/backup.js';
import { copyRepository } from '../../../src/store/copy/move.js';
import { TryLater } from '../../../src/store/failures.js';
import { readRevisions } from '../../../src/store/model/revisions.js';
import { scratchFolder } from '../../fixtures/cli.js';
import { everyRow, newDatabaseUrl, verifiedLog } from '../../fixtures/database.js';
import { at, feedOf, keptUntil, LAPSE, MESH, requirement, revise, untraced } from '../../fixtures/history.js';
import { testRepository } from '../../fixtures/repository.js';
import { STORAGE_FORMATS, storedRepository } from '../../fixtures/stored-repositories.js';
import { AWKWARD } from '../../fixtures/whole-model.js';

/** A repository with the mesh as of January, and a way to open its database again as another process would. */
async function mesh() {
  const clock = { now: at('01-01') };
  const one = await testRepository({ clock: () => clock.now });
  await revise(one, MESH);
  return {
    one,
    clock,
    reopen: (options) => testRepository({ url: one.url, clock: () => clock.now, ...options }),
  };
}

const FIRST = ['REVISION_COMMITTED', '1', at('01-01')];

test('what the clock did while nothing ran is dated when it happened, between the revisions', async () => {
  const { one, clock, reopen } = await mesh();
  clock.now = at('04-01');
  await revise(one, keptUntil('2030-04-30'));
  await one.close();
  clock.now = at('06-01');
  const expected = [
    FIRST,
    ['GAP_OPENED', LAPSE, at('03-01')],
    ['REVISION_COMMITTED', '2', at('04-01')],
    ['GAP_CLOSED', LAPSE, at('04-01')],
    ['GAP_OPENED', LAPSE, at('05-01')],
  ];
  expect(await feedOf(await reopen())).toEqual(expected);
  expect(await feedOf(await reopen())).toEqual(expected);
});

test('replicas that follow at once record each event once, and see those of the other', async () => {
  const { one, clock, reopen } = await mesh();
  const other = await reopen();
  const events = await watchEvents(other, OPERATOR, undefined);
  const expected = [FIRST];
  for (const [turn, writer] of [one, other, one].entries()) {
    clock.now++;
    await revise(writer, requirement(`r${turn}`));
    await Promise.all(turn < 2 ? [one, other, one].map(catchUp) : [catchUp(one)]);
    expected.push(
      ['REVISION_COMMITTED', `${turn + 2}`, clock.now],
      ['GAP_OPENED', untraced(`r${turn}`), clock.now],
    );
  }
  for (const [kind, subjectId] of expected.slice(1))
    expect((await events.next()).value).toMatchObject({ kind, subjectId });
  clock.now = at('03-02');
  expected.push(['GAP_OPENED', LAPSE, at('03-01')]);
  expect(await Promise.all([one, other].map(feedOf))).toEqual([expected, expected]);
});

test('a revision that slips in before an instant, while that is being worked out, comes first', async () => {
  const { one, clock, reopen } = await mesh();
  const slow = await reopen({ clock: () => at('02-28') });
  await catchUp(one);
  clock.now = at('03-02');
  const { queue } = one.store;
  vi.spyOn(queue, 'submit').mockImplementationOnce(async (job) => {
    await revise(slow, keptUntil('2031-01-01'));
    return queue.submit(job);
  });
  expect(await feedOf(one)).toEqual([FIRST, ['REVISION_COMMITTED', '2', at('02-28')]]);
});

test('a subscription gets what happens while it waits for the feed to catch up', async () => {
  const { one, reopen } = await mesh();
  const other = await reopen();
  const { queue } = one.store;
  vi.spyOn(queue, 'submit').mockImplementationOnce(async (job) => {
    await revise(other, requirement('r'));
    await catchUp(other);
    return queue.submit(job);
  });
  const events = await watchEvents(one, OPERATOR, undefined);
  expect((await events.next()).value).toMatchObject({ kind: 'REVISION_COMMITTED', subjectId: '2' });
});

test('with nothing to record, nothing is committed or proved', async () => {
  const { one, clock, reopen } = await mesh();
  await catchUp(one);
  const other = await reopen();
  const spies = [one, other].flatMap(({ store, findings }) => [
    vi.spyOn(store.queue, 'submit'),
    vi.spyOn(findings, 'coverage'),
  ]);
  clock.now = at('02-01');
  await Promise.all([one, other].map(catchUp));
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('a reader who cannot wait for a backlog is told so', async () => {
  const { one, reopen } = await mesh();
  await revise(one, requirement('r'));
  const hasty = await reopen({ limits: { queryMilliseconds: 0 } });
  await expect(feedOf(hasty)).rejects.toThrow(TryLater);
  await expect(findGapLife(hasty, OPERATOR, untraced('r'))).rejects.toThrow(TryLater);
  await catchUp(hasty);
  expect((await findGapLife(hasty, OPERATOR, untraced('r'))).opened.at).toBe(at('01-01'));
});

test('what a later release judges differently is blamed on no revision, and changes no baseline', async () => {
  const { one, clock, reopen } = await mesh();
  await revise(one, { requirements: [{ id: 'old' }, { id: 'new' }] });
  const { coverage } = one.findings;
  one.findings.coverage = async (...args) => {
    const found = await coverage(...args);
    return { ...found, score: 42, gaps: found.gaps.filter(({ id }) => id !== untraced('new')) };
  };
  await catchUp(one);
  orThrow(await createBaseline(one, OPERATOR, { name: 'January' }));

  const later = await reopen();
  const laterCoverage = later.findings.coverage;
  later.findings.coverage = async (...args) => {
    const found = await laterCoverage(...args);
    return { ...found, gaps: found.gaps.filter(({ id }) => id !== untraced('old')) };
  };
  clock.now++;
  expect(await findGapLife(later, OPERATOR, untraced('old'))).toMatchObject({
    closed: { cause: 'UPGRADE' },
    gap: { subjectId: 'old', message: expect.stringContaining('An earlier release') },
  });
  expect((await findGapLife(later, OPERATOR, untraced('new'))).opened.cause).toBe('UPGRADE');
  const [frozen, afresh] = await Promise.all(
    [{ baseline: '1' }, { time: at('01-01') }].map((moment) => figuresAt(later, OPERATOR, moment)),
  );
  expect([frozen.coverage.score, afresh.coverage.score]).toEqual([42, 0]);
  expect((await frozen.readGaps()).map(({ id }) => id)).toEqual([untraced('old')]);
});

test('a backup and a copy have the feed, the assignments and the baselines, and go on from there', async () => {
  const { one, clock } = await mesh();
  const id = untraced(AWKWARD);
  await revise(one, requirement(AWKWARD));
  orThrow(await assignGaps(one, OPERATOR, { ids: [id], owner: AWKWARD, dueAt: at('12-31') }));
  orThrow(await commentOnGap(one, OPERATOR, { id, comment: `${AWKWARD}!` }));
  orThrow(await createBaseline(one, OPERATOR, { name: AWKWARD }));
  const feed = await feedOf(one);

  const [file, moved] = [join(scratchFolder(), 'backup.db'), newDatabaseUrl()];
  await backUp(one.url, file, { keyFile: undefined, withKey: true });
  await copyRepository(`file:${file}`, moved, undefined);
  expect(await everyRow(moved)).toEqual(await everyRow(one.url));
  expect((await verifiedLog(moved)).findings).toEqual([]);

  clock.now = at('03-02');
  const copy = await testRepository({ url: moved, clock: () => clock.now });
  expect(await feedOf(copy)).toEqual([...feed, ['GAP_OPENED', LAPSE, at('03-01')]]);
  const life = await findGapLife(copy, OPERATOR, id);
  expect(life).toMatchObject({ owner: AWKWARD.trim(), dueAt: at('12-31') });
  expect((await listGapActivity(copy, OPERATOR, life, { most: 5 })).activity[1].comment).toBe(`${AWKWARD}!`);
  const figures = await figuresAt(copy, OPERATOR, { baseline: '1' });
  expect([figures.baseline.name, (await figures.readGaps())[0].id]).toEqual([AWKWARD.trim(), id]);
});

test.each(STORAGE_FORMATS)('the feed of a %s database is filled in from its history', async (format) => {
  const url = newDatabaseUrl();
  await copyRepository(storedRepository(format), url, undefined);
  const repository = await testRepository({ url });
  const handle = await openModel(repository, OPERATOR);
  const revisions = (await readRevisions(repository.store.database.reader, handle.revision, 100)).reverse();
  const { events } = await listEvents(repository, OPERATOR, { most: 1_000 });
  expect(events.filter(({ kind }) => kind === 'REVISION_COMMITTED')).toMatchObject(
    revisions.map(({ number, committedAt }) => ({ subjectId: String(number), at: committedAt })),
  );
  const { gaps } = await handle.readCoverage();
  expect(gaps.length).toBeGreaterThan(0);
  for (const gap of gaps) {
    const opening = events.findLast(({ subjectId }) => subjectId === gap.id);
    expect(opening.kind).toBe('GAP_OPENED');
    expect((await statusOf(repository, handle, gap)).openedAt).toBe(opening.at);
  }
});

test("a baseline's gaps come back as they were, however many", async () => {
  const { store } = await testRepository();
  const gaps = Array.from({ length: 5_000 }, (_, n) => ({ id: `${AWKWARD}${n}`, message: 'x'.repeat(200) }));
  const stored = packed({ figures: '{}', gaps: JSON.stringify(gaps) });
  expect(stored.gaps.length).toBeLessThan(100_000);
  const baseline = {
    number: 1,
    name: 'b',
    time: 0,
    revision: 0,
    createdAt: 0,
    createdBy: OPERATOR,
    checkpoint: {},
  };
  await store.queue.submit({ size: 1, run: (commit) => commit.insertBaseline(baseline, stored) });
  expect(await readBaselineGaps(store.database.reader, 1)).toEqual(gaps);
});
