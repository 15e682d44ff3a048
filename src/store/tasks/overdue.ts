import type { Instant } from '../../model/time.js';
import type { Commit } from '../commit.js';
import { chunksOf } from '../database.js';
import type { Head } from '../head.js';
import type { Author } from './events.js';
import { groupMembers, MEMBERS_PER_READ, type Member, readOverdueMembers } from './members.js';
import { readNumberedTasks } from './read.js';
import { consentOfMembers, Review } from './review.js';
import type { Task } from './task.js';

const CLOCK: Author = { id: 'clock', name: 'clock' };
const NEVER = Number.MAX_SAFE_INTEGER;

export function isOverdue(head: Head, now: Instant): boolean {
  return head.runningTasks > 0 && head.nextDeadline <= now;
}

/** Applies every deadline that has passed, each as of its own instant: a ban that has ended since still counts. */
export async function settleOverdue(commit: Commit): Promise<void> {
  const { transaction, head, now } = commit;
  const members = groupMembers(await readOverdueMembers(transaction, now), ({ task }) => task);
  const failed = await transaction.task.findMany({
    where: { deadline: { lte: now } },
    select: { number: true },
  });
  for (const task of await readNumberedTasks(transaction, [
    ...members.keys(),
    ...failed.map(({ number }) => number),
  ]))
    await settle(commit, task, members.get(task.number) ?? []);

  const earliest = await transaction.$queryRaw<{ deadline: bigint | null }[]>`
    SELECT MIN("deadline") AS "deadline" FROM "Task" UNION ALL SELECT MIN("deadline") FROM "TaskMember"`;
  head.nextDeadline = Math.min(...earliest.map(({ deadline }) => Number(deadline ?? NEVER)));
}

async function settle(commit: Commit, task: Task, overdue: readonly Member[]): Promise<void> {
  const { consent, snapshot, now } = commit;
  const review = new Review(snapshot.model, task);
  const end = task.deadline ?? NEVER;
  const beforeEnd = overdue.filter(({ deadline = NEVER }) => deadline <= end);
  for (const chunk of chunksOf(beforeEnd, MEMBERS_PER_READ)) {
    const consentOf = await consentOfMembers((ids) => consent.readWithoutKeeping(ids), chunk);
    for (const [at, members] of groupMembers(chunk, ({ deadline }) => deadline ?? now))
      review.judge(at, members, consentOf);
  }
  if (end <= now) review.judge(end);
  await review.save(commit, CLOCK, 'time');
}
