// The way in for starting and ending tasks. review.ts judges a running one when consent, the model or time moves.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { limitExceeded } from '../../model/limits.js';
import { accepted, type Outcome, type Path, type Problem, refused } from '../../model/problem.js';
import { firstMention, normalId } from '../../policy/data-subjects.js';
import { type AccessRequest, isUsableId } from '../../policy/request.js';
import { endTask as stateAfterEnding } from '../../policy/task.js';
import { chunksOf } from '../../store/database.js';
import type { TaskChange } from '../../store/tasks/book.js';
import { readTasks } from '../../store/tasks/read.js';
import type { Task } from '../../store/tasks/task.js';
import { type Caller, requireScope } from '../caller.js';
import type { Repository } from '../repository.js';
import { withDraft } from './drafts.js';
import { beginTask } from './start.js';
import { StartDraft } from './start-draft.js';

/** Not quoted: someone may have given a data subject's id instead. */
export const UNKNOWN_TASK: Problem = {
  code: 'UNKNOWN_REFERENCE',
  path: ['id'],
  message: 'No task has that id.',
};

/** Approves a task with those of its data subjects who are permitted, or denies it. Resolves once that is logged. */
export async function startTask(
  { store, limits }: Repository,
  caller: Caller,
  { dataSubject, ...request }: AccessRequest,
  listed?: readonly string[],
): Promise<Outcome<Task>> {
  requireScope(caller, 'DECIDE');
  if (listed && listed.length > limits.audience)
    return refused({ ...limitExceeded('audience', limits), path: ['dataSubjects'] });
  const problem = subjectProblem(dataSubject, listed);
  if (problem) return refused(problem);
  const dataSubjects = listed
    ? await distinct(listed)
    : dataSubject === undefined
      ? undefined
      : [dataSubject];
  const application = { caller, request, dataSubjects };
  const size = dataSubjects?.length ?? 1;
  return accepted(
    size <= store.staging.mostInOneCommit
      ? await store.queue.submit({ size, run: (commit) => beginTask(commit, application) })
      : await withDraft(store, async () => new StartDraft(application, store.keys), {
          run: (commit, draft) => draft.store(commit),
        }),
  );
}

/** Lets other requests in while it goes through a long list. */
async function distinct(ids: readonly string[]): Promise<string[]> {
  const isFirst = firstMention();
  const firsts: string[] = [];
  for (const chunk of chunksOf(ids)) {
    if (firsts.length > 0) await nextTurn();
    for (const id of chunk) if (isFirst(id)) firsts.push(id);
  }
  return firsts;
}

/** A task that is not running stays as it is, so that ending one is safe to repeat. */
export async function endTask({ store }: Repository, caller: Caller, id: string): Promise<Outcome<Task>> {
  requireScope(caller, 'DECIDE');
  if (!isUsableId(id)) return refused(UNKNOWN_TASK);
  return store.queue.submit<Outcome<Task>>({
    size: 1,
    async run(commit) {
      const [task] = await readTasks(commit.reader, { id });
      if (!task) return refused(UNKNOWN_TASK);
      const state = stateAfterEnding(task.event.state);
      if (state === task.event.state) return accepted(task);
      const change: TaskChange = {
        at: commit.now,
        cause: 'end',
        transitions: ['endProcessing'],
        state,
        members: 0,
        removed: 0,
        reasons: [],
      };
      const [ended = task] = await commit.tasks.update(caller, [{ task, change, deadline: undefined }]);
      return accepted(ended);
    },
  });
}

function subjectProblem(
  single: string | undefined,
  listed: readonly string[] | undefined,
): Problem | undefined {
  const unusable = (path: Path): Problem => ({
    code: 'INVALID',
    path,
    message: 'A data subject needs an id of 1 to 500 characters.',
  });
  const position = listed?.findIndex((id) => !isUsableId(id)) ?? -1;
  if (position >= 0) return unusable(['dataSubjects', position]);
  if (single === undefined) return undefined;
  if (!isUsableId(single)) return unusable(['request', 'dataSubject']);
  if (!listed || listed.some((id) => normalId(id) === normalId(single))) return undefined;
  return {
    code: 'INVALID',
    path: ['request', 'dataSubject'],
    message: 'The request names a data subject who is not among dataSubjects. Give one or the other.',
  };
}
