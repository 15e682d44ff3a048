import { describe, expect, test } from 'vitest';
import { OPERATOR } from '../../../src/services/caller.js';
import { readSubjectTasks } from '../../../src/services/subject-rights/held.js';
import { listMembers, listRemoved } from '../../../src/services/tasks/queries.js';
import { fillFrom } from '../../../src/store/copy/fill.js';
import { withSource } from '../../../src/store/copy/source.js';
import { MEMBERS_PER_READ } from '../../../src/store/tasks/members.js';
import { ids } from '../../bench/frame/dice.js';
import { NOON } from '../../fixtures/consent.js';
import { everyRow, newDatabaseUrl } from '../../fixtures/database.js';
import { isQuick, sized } from '../../fixtures/quick.js';
import { testRepository } from '../../fixtures/repository.js';
import {
  beforeEachCommit,
  campaignRepository,
  happenings,
  PEOPLE,
  seenOfTasks,
  storedIds,
} from '../../fixtures/task-histories.js';

const IN_PARTS = { partSize: 4, mostInOneCommit: 3 };
const LARGE = { ...OPERATOR, name: 'large' };
const grant = (dataSubject, more) => ({ kind: 'grant', dataSubject, purpose: 'marketing', ...more });
const withdrawal = (dataSubject) => ({ kind: 'withdraw', dataSubject });
const stricter = { product: { allowedPurposes: ['marketing', 'surveys', 'billing'] } };

/** Two processes on one database. The first writes in parts. */
async function replicas(options = IN_PARTS) {
  const staging = await campaignRepository(options);
  const other = await campaignRepository({ url: staging.repository.url, clock: () => staging.clock.now });
  return [staging, { ...other, clock: staging.clock }];
}

const readerOf = ({ repository }) => repository.store.database.reader;
const write = ({ repository }, sql) =>
  repository.store.database.write((transaction) => transaction.$executeRawUnsafe(sql));
const membersOf = async ({ repository }, task) =>
  (await listMembers(repository, OPERATOR, task, { most: 1_000 })).map(({ id }) => id);

async function stagedRows(campaign) {
  const rosters = await readerOf(campaign).roster.findMany({ where: { task: null } });
  return readerOf(campaign).taskMember.count({
    where: { task: { in: rosters.map(({ number }) => number) } },
  });
}

async function leftBehind(campaign) {
  const reader = readerOf(campaign);
  const [{ rows }] = await reader.$queryRawUnsafe(`
    SELECT COUNT(*) AS "rows" FROM "TaskMember" AS m LEFT JOIN "Roster" AS r ON r."number" = m."task"
    WHERE (m."task" < 0 AND r."task" IS NULL)
      OR (r."expiry" IS NOT NULL AND m."leftIn" = 0 AND (m."deadline" IS NULL OR m."deadline" >= r."expiry"))`);
  const rosters = await reader.roster.count({ where: { stage: { not: null } } });
  return Number(rows) + rosters + (await reader.stage.count());
}

const SEEDS = Array.from({ length: sized(8, 1) }, (_, seed) => seed);

test.each(SEEDS)(
  'a start or a review ends as one commit at its switch would, in history %i',
  async (seed) => {
    const random = happenings(seed);
    const [staging, other] = await replicas();
    const atomic = await campaignRepository();
    const reader = readerOf(other);
    const onAtomic = async (happening) => {
      // As in the rows of earlier releases, so that everybody whose deadline passes is read and judged.
      await write(atomic, `UPDATE "TaskMember" SET "reasons" = '' WHERE "deadline" IS NOT NULL`);
      await happening(atomic);
      await atomic.tasks();
    };
    const onBoth = (happening) => Promise.all([happening(other), onAtomic(happening)]);
    const expectAlike = async (people) =>
      expect(await seenOfTasks(other, people)).toEqual(await seenOfTasks(atomic, people));

    for (const kind of ['start', 'review', 'start', 'review']) {
      await onBoth(random.consents());
      if (kind === 'review') {
        await onBoth(random.model(['legitimate-interests', 'contract']));
        await onBoth(random.largeStart());
      }
      const large =
        kind === 'start' ? random.largeStart(LARGE) : random.model(['consent', 'consent', 'public-task']);
      const switches = () =>
        kind === 'start'
          ? reader.task.count({ where: { startedBy: LARGE.name } })
          : reader.revision.count({ where: { author: OPERATOR.name } });
      const before = await switches();
      let [hasSwitched, left] = [false, 6];
      const stop = beforeEachCommit(staging, async () => {
        if (!hasSwitched && (await switches()) > before) {
          hasSwitched = true;
          await onAtomic(large);
        }
        // Mostly once some people have been judged, since until then nothing can go stale.
        if (left === 0 || random.below((await stagedRows(other)) > 3 ? 1 : 12) > 0) return;
        if (--left % 3 === 0) await expectAlike(PEOPLE.slice(-5));
        await other.tasks();
        await onBoth(kind === 'start' ? random.small('model', 'consents') : random.small('consents'));
      });
      await large(staging);
      stop();
      if (!hasSwitched) await onAtomic(large);
      await other.tasks();
      await onBoth(random.tick());
      await expectAlike();
      expect(await storedIds(other)).toEqual(await storedIds(atomic));
      expect(await leftBehind(other)).toBe(0);
    }
    if (seed > 0) return;
    const causes = (await reader.taskEvent.findMany({ where: { removed: { gt: 2 } } })).map(
      ({ cause }) => cause,
    );
    expect(causes).toEqual(expect.arrayContaining(['model', 'time']));
    expect(await reader.roster.count({ where: { expiry: { not: null } } })).toBeGreaterThan(0);
  },
);

describe('a start in parts', () => {
  /** Starts a task, and does `meanwhile` once everybody has been judged. */
  async function racing([staging, other], people, purpose, meanwhile) {
    let isDone = false;
    const stop = beforeEachCommit(staging, async () => {
      if (isDone || (await stagedRows(other)) < 8) return;
      isDone = true;
      await meanwhile();
    });
    const task = await staging.start(people, purpose).finally(stop);
    expect(isDone).toBe(true);
    return task;
  }
  const people = PEOPLE.slice(0, 8);

  test('is bound by a withdrawal, an expiry and an erasure, and shows nobody before it counts', async () => {
    const [staging, other] = await replicas();
    await other.record(...people.map((id, index) => grant(id, index === 1 && { expiresAt: NOON })));
    const task = await racing([staging, other], [...people, 'late'], 'offers', async () => {
      expect([await other.tasks(), await readSubjectTasks(other.repository, OPERATOR, people[0])]).toEqual([
        [],
        [],
      ]);
      await other.record(withdrawal(people[0]), grant('late'));
      await other.erase(people[2]);
      other.clock.now++;
    });
    expect(await membersOf(other, task)).toEqual([...people.slice(3), 'late']);
    expect(task.event).toMatchObject({ sequence: 1, members: 6, at: NOON + 1 });
    expect(await storedIds(other)).not.toContain(people[2]);
  });

  test('that is denied after all keeps no id, but of those whom something else has met', async () => {
    const [staging, other] = await replicas();
    await other.erase('erased');
    const task = await racing([staging, other], ['erased', ...people], 'surveys', async () => {
      expect(await storedIds(other)).not.toContain('erased');
      await other.decide(people[0], 'surveys');
      await other.filter([people[1]], 'surveys');
      await other.record(grant(people[2]));
      await other.start([people[3], people[4]], 'billing');
      await other.load({ bans: [{ when: { purpose: ['surveys'] } }] });
    });
    expect(task.event.state).toBe('ACCESS_DENIED');
    expect([await storedIds(other), await leftBehind(other)]).toEqual([people.slice(0, 5), 0]);
  });

  test('starts again if it was taken for dead', async () => {
    const [staging, other] = await replicas();
    const task = await racing([staging, other], people, 'surveys', async () => {
      other.clock.now += 3_600_000;
      expect([await other.repository.store.staging.tidyDead(), await storedIds(other)]).toEqual([true, []]);
    });
    expect([await membersOf(other, task), await leftBehind(other)]).toEqual([people, 0]);
  });

  test('ends though everybody has a consent event between any two of its commits', async () => {
    const [staging, other] = await replicas();
    const stop = beforeEachCommit(staging, () => other.record(...people.map((id) => grant(id))));
    expect(await membersOf(other, await staging.start(people).finally(stop))).toEqual(people);
  });
});

test('a review in parts is bound by a grant, a withdrawal, an expiry and an erasure', async () => {
  const [staging, other] = await replicas();
  const people = PEOPLE.slice(0, 9);
  const consent = (id, more) => grant(id, { purpose: 'surveys', ...more });
  await other.record(
    consent(people[0]),
    consent(people[1], { expiresAt: NOON }),
    consent(people[2]),
    consent(people[3]),
  );
  const task = await other.start(people, 'surveys');
  let isDone = false;
  const stop = beforeEachCommit(staging, async () => {
    if (isDone || (await stagedRows(other)) < people.length) return;
    isDone = true;
    expect(await membersOf(other, task)).toEqual(people);
    await other.record(withdrawal(people[0]), consent(people[8]));
    await other.erase(people[2]);
    other.clock.now++;
  });
  await staging.load(stricter).finally(stop);
  const [reviewed] = await other.tasks();
  expect(await membersOf(other, task)).toEqual([people[3], people[8]]);
  expect(reviewed.event).toMatchObject({ sequence: 4, cause: 'model', members: 2, removed: 5 });
  expect(await listRemoved(other.repository, OPERATOR, reviewed)).toEqual([people[1], ...people.slice(4, 8)]);
});

describe.each([
  ['start', (campaign) => campaign.start(ids('stranger', 6), 'surveys')],
  ['review', (campaign) => campaign.load(stricter)],
])('a %s that is killed', (_, work) => {
  test('after any commit leaves the old state or the new one, and nothing else', async () => {
    const people = [...PEOPLE.slice(0, 6), 'stranger-0'];
    async function prepared(options) {
      const campaign = await campaignRepository(options);
      await campaign.record(grant(people[0], { purpose: 'surveys', expiresAt: NOON + 1e9 }));
      await campaign.start(people.slice(0, 6), 'surveys');
      return campaign;
    }
    const stateOf = async (campaign) => {
      const { members, parts, events } = await seenOfTasks(campaign, people);
      return { members, parts, removed: events.map((event) => event.ids), ids: await storedIds(campaign) };
    };
    const atomic = await prepared();
    const old = await stateOf(atomic);
    await work(atomic);
    const states = [old, await stateOf(atomic)];
    expect(states[1]).not.toEqual(old);

    const outcomes = [];
    for (let [commits, isKilled, killed] = [0, true, undefined]; isKilled; commits++) {
      if (outcomes.at(-1) !== 0) killed = await prepared(IN_PARTS);
      let left = commits;
      const revive = beforeEachCommit(killed, () => {
        if (left-- <= 0) throw new Error('Killed.');
      });
      await work(killed).catch((error) => expect(error.message).toBe('Killed.'));
      revive();
      isKilled = left < 0;
      const { members, parts } = await stateOf(killed);
      const outcome = members.length === old.members.length && members[0][0] === old.members[0][0] ? 0 : 1;
      expect(parts).toEqual(states[outcome].parts);
      // No process has this id, which is beyond any system's range.
      await write(killed, 'UPDATE "Stage" SET "process" = 2000000000');
      if (isQuick) await killed.repository.store.staging.tidyDead();
      else await (await testRepository({ url: killed.repository.url, clock: () => NOON })).close();
      expect([await stateOf(killed), await leftBehind(killed)]).toEqual([states[outcome], 0]);
      outcomes.push(outcome);
    }
    expect(outcomes.join('')).toMatch(/^0{4,}1{2,}$/);
  });
});

describe('however many members there are', () => {
  const people = PEOPLE.slice(0, 8);
  const partsOf = ({ repository }, id) => readSubjectTasks(repository, OPERATOR, id);

  test.each([
    ['an end', (campaign) => campaign.end(0), [], []],
    ['a ban', (campaign) => campaign.load({ bans: [{}] }), people.slice(1), ['GLOBAL_POLICY_FORBIDS']],
  ])('%s writes no member, and yet all have left', async (_, stop, removed, reasons) => {
    const campaign = await campaignRepository();
    await campaign.record(...people.map((id) => grant(id, { expiresAt: NOON + 10 })));
    await campaign.start(people);
    await campaign.record(withdrawal(people[0]));
    const rows = await readerOf(campaign).taskMember.findMany();
    campaign.clock.now++;
    await stop(campaign);
    campaign.clock.now += 100;
    await campaign.record(withdrawal(people[1]));
    const [task] = await campaign.tasks();
    expect(await readerOf(campaign).taskMember.findMany()).toEqual(rows);
    expect([task.event.sequence, await membersOf(campaign, task)]).toEqual([3, []]);
    expect(await listRemoved(campaign.repository, OPERATOR, task)).toEqual(removed);
    expect(await partsOf(campaign, people[0])).toMatchObject([
      { leftAt: NOON, reasons: ['CONSENT_WITHDRAWN'] },
    ]);
    expect(await partsOf(campaign, people[1])).toMatchObject([{ leftAt: NOON + 1, reasons }]);
  });

  test('an expiry writes a few, and each leaves for the reasons of their own instant', async () => {
    const campaign = await campaignRepository();
    const expiries = [9, 9, 9, 19, 19, 19, 29, 29];
    await campaign.record(...people.map((id, index) => grant(id, { expiresAt: NOON + expiries[index] })));
    await campaign.load({ bans: [{ from: new Date(NOON + 20).toISOString() }] });
    await campaign.start(people);
    campaign.clock.now += 100;
    const [task] = await campaign.tasks();
    expect(task.event).toMatchObject({ sequence: 2, at: NOON + 20, removed: 8 });
    expect(await readerOf(campaign).taskMember.count({ where: { leftIn: 2 } })).toBe(2);
    expect(await listRemoved(campaign.repository, OPERATOR, task)).toEqual(people);
    const both = ['CONSENT_EXPIRED', 'GLOBAL_POLICY_FORBIDS'];
    for (const [index, id] of people.entries())
      expect(await partsOf(campaign, id)).toMatchObject([
        { leftAt: NOON + 20, reasons: index < 3 ? ['CONSENT_EXPIRED'] : both },
      ]);
  });
});

test('a copy has the rosters of tasks', async () => {
  const campaign = await campaignRepository(IN_PARTS);
  await campaign.record(grant(PEOPLE[0], { purpose: 'surveys' }));
  await campaign.start(PEOPLE, 'surveys');
  await campaign.load(stricter);
  const [from, to] = [campaign.repository.url, newDatabaseUrl()];
  await withSource(from, undefined, (source) => fillFrom(source, to));
  const rows = await everyRow(to);
  expect([rows.Roster.length, rows]).toEqual([2, await everyRow(from)]);
});

test('more people than one read takes are all listed as removed by an expiry', async () => {
  const campaign = await campaignRepository();
  const people = ids('person', MEMBERS_PER_READ + 3);
  await campaign.record(grant(people[0], { expiresAt: NOON }));
  await campaign.start(people.slice(0, 1));
  // Copies of that one member, which is quicker than recording and starting them.
  const others = 'FROM n WHERE i > 1';
  const numbers = `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${people.length})`;
  for (const sql of [
    `${numbers} INSERT INTO "DataSubject" ("number", "id", "pseudonym") SELECT i, 'person-' || (i - 1), 'p' || i ${others}`,
    `${numbers} INSERT INTO "TaskMember" ("task", "subject", "deadline", "leftIn", "reasons")
      SELECT 1, i, CASE WHEN i < ${people.length} THEN ${NOON + 1} END, 0, CASE WHEN i < ${people.length} THEN 'CONSENT_EXPIRED' ELSE '' END ${others}`,
    `UPDATE "TaskEvent" SET "members" = ${people.length}`,
  ])
    await write(campaign, sql);
  campaign.clock.now++;
  const [task] = await campaign.tasks();
  expect([task.event.members, await membersOf(campaign, task)]).toEqual([1, people.slice(-1)]);
  expect(await listRemoved(campaign.repository, OPERATOR, task)).toEqual(people.slice(0, -1));
});
