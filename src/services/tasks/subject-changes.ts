import { groupBy } from '../../model/graph.js';
import type { Commit } from '../../store/commit.js';
import type { Author } from '../../store/tasks/book.js';
import { readNumberedTasks } from '../../store/tasks/read.js';
import { Review } from './review.js';

/** To be called after recording consent events, grants included: a later grant may expire sooner. */
export async function reviewTasksOfSubjects(
  commit: Commit,
  caller: Author,
  ids: readonly string[],
): Promise<void> {
  const { reader, head, consent, snapshot, now } = commit;
  if (head.runningTasks === 0) return;
  const subjects = [...new Set(ids)].flatMap((id) => consent.held(id).spellings.map(({ number }) => number));
  const memberships = await commit.tasks.readMemberships([...new Set(subjects)]);
  // A task may know them by another spelling.
  await consent.load(memberships.map(({ id }) => id));
  const members = groupBy(memberships, ({ task }) => [task]);
  const updates = (await readNumberedTasks(reader, members.keys())).map((task) => {
    const review = new Review(snapshot.model, task);
    review.judge(now, members.get(task.number), (id) => consent.events(id));
    return review.update('consent');
  });
  await commit.tasks.update(caller, updates);
}

/** Takes a data subject out of running tasks, whose number it gives, and out of the record of all tasks. */
export async function eraseSubjectFromTasks(
  commit: Commit,
  caller: Author,
  spellings: number[],
): Promise<number> {
  const { reader, snapshot, now } = commit;
  const running = groupBy(await commit.tasks.readMemberships(spellings), ({ task }) => [task]);
  await commit.tasks.forget(spellings);
  const updates = (await readNumberedTasks(reader, running.keys())).map((task) => {
    const review = new Review(snapshot.model, task);
    review.drop(running.get(task.number)?.length ?? 0);
    review.judge(now);
    return review.update('erasure');
  });
  await commit.tasks.update(caller, updates);
  return running.size;
}
