import { groupBy } from '../../model/graph.js';
import type { Instant } from '../../model/time.js';
import type { Commit } from '../../store/commit.js';
import { chunksOf } from '../../store/database.js';
import type { Head } from '../../store/head.js';
import type { Author } from '../../store/tasks/book.js';
import { MEMBERS_PER_READ } from '../../store/tasks/members.js';
import { readDueTasks } from '../../store/tasks/read.js';
import { NEVER } from '../../store/tasks/task.js';
import { consentOfMembers, Review } from './review.js';

const CLOCK: Author = { id: 'clock', name: 'clock' };

export function isOverdue(head: Head, now: Instant): boolean {
  return head.runningTasks > 0 && head.nextDeadline <= now;
}

/**
 * Applies every deadline that has passed, each as of its own instant: a ban that has ended since still counts.
 * Only a few members are judged. The rest leave as those do, by their task's `expiry` moving past them.
 */
export async function settleOverdue({ reader, head, consent, tasks, snapshot, now }: Commit): Promise<void> {
  if (!isOverdue(head, now)) return;
  const expiring = await tasks.readExpiring();
  const due = await readDueTasks(reader, now);
  const reviews = new Map(due.map((task) => [task.number, new Review(snapshot.model, task)]));
  for (const [task, { count, examples }] of expiring) reviews.get(task)?.drop(count - examples.length);
  const examples = [...expiring.values()].flatMap((each) => each.examples);
  for (const chunk of chunksOf(examples, MEMBERS_PER_READ)) {
    const consentOf = await consentOfMembers((ids) => consent.readWithoutKeeping(ids), chunk);
    for (const [task, members] of groupBy(chunk, (member) => [member.task]))
      for (const [at, together] of groupBy(members, ({ deadline }) => [deadline ?? now]))
        reviews.get(task)?.judge(at, together, consentOf);
  }
  const updates = due.flatMap(({ number, deadline = NEVER }) => {
    const review = reviews.get(number);
    if (!review) return [];
    if (deadline <= now) review.judge(deadline);
    const update = review.update('time');
    // Those whose deadline comes after the task has stopped leave with the task.
    const stoppedAt = review.stopped ? update.change?.at : undefined;
    return {
      ...update,
      expiry: stoppedAt === undefined ? (expiring.get(number)?.next ?? NEVER) : stoppedAt + 1,
    };
  });
  await tasks.update(CLOCK, updates);
  await tasks.findNextDeadline();
}
