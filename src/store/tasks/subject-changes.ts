import type { Commit } from '../commit.js';
import type { Author } from './events.js';
import { groupMembers, readMemberships } from './members.js';
import { readNumberedTasks } from './read.js';
import { Review } from './review.js';

/** To be called after recording consent events, grants included: a later grant may expire sooner. */
export async function reviewTasksOfSubjects(
  commit: Commit,
  caller: Author,
  ids: readonly string[],
): Promise<void> {
  const { transaction, head, consent, snapshot, now } = commit;
  if (head.runningTasks === 0) return;
  const subjects = [...new Set(ids)].flatMap((id) => consent.held(id).subject?.number ?? []);
  const members = groupMembers(await readMemberships(transaction, subjects), ({ task }) => task);
  for (const task of await readNumberedTasks(transaction, members.keys())) {
    const review = new Review(snapshot.model, task);
    review.judge(now, members.get(task.number), (id) => consent.events(id));
    await review.save(commit, caller, 'consent');
  }
}

/** Takes a data subject out of running tasks, whose number it gives, and out of the record of all tasks. */
export async function eraseSubjectFromTasks(
  commit: Commit,
  caller: Author,
  subject: number,
): Promise<number> {
  const { transaction, snapshot, now } = commit;
  const running = (await readMemberships(transaction, [subject])).map(({ task }) => task);
  await transaction.taskMember.deleteMany({ where: { subject } });
  for (const task of await readNumberedTasks(transaction, running)) {
    const review = new Review(snapshot.model, task);
    review.drop();
    review.judge(now);
    await review.save(commit, caller, 'erasure');
  }
  return running.length;
}
