// The way in for every change to the model: it is prepared (prepared-change.ts), then shown or committed.
import type { InputFile } from '../formats/input-file.js';
import type { FileSummary } from '../formats/read.js';
import type { ModelEdit } from '../model/assemble.js';
import { memoise } from '../model/memo.js';
import type { Model } from '../model/model.js';
import type { Problem, Warning } from '../model/problem.js';
import { isStorable } from '../model/text.js';
import type { Commit } from '../store/commit.js';
import { withNextRevision } from '../store/model/next-revision.js';
import type { RevisionOrigin } from '../store/model/revisions.js';
import type { Person } from '../store/proposals.js';
import type { Stage } from '../store/stages.js';
import { gateProblems } from '../verify/gate.js';
import { type Caller, Forbidden, hasScope, requireScope } from './caller.js';
import { type ReadEdit, readEdit } from './edit-request.js';
import { countChanges, diffOf, type ModelDiff } from './history.js';
import { inTurn } from './in-turn.js';
import { ModelHandle } from './model-handle.js';
import { requireRightToForce } from './ownership/rights.js';
import {
  type AssembledChange,
  type Edit,
  lossWarnings,
  type PreparedChange,
  prepareChange,
} from './prepared-change.js';
import type { Repository } from './repository.js';
import { commitReviewingTasks } from './tasks/model-changes.js';
import { countTasksStoppedBy } from './tasks/queries.js';

export interface ChangeOptions {
  dryRun?: boolean;
  expectedRevision?: number;
  force?: boolean;
  message?: string;
}

export interface ChangeResult {
  /** With any, nothing was changed. */
  problems: Problem[];
  warnings: Warning[];
  committed: boolean;
  /** The model afterwards, or as a dry run would leave it. */
  handle?: ModelHandle;
  diff?: ModelDiff;
  summaries?: FileSummary[];
  /** The running tasks that it stopped, or that it would stop. */
  tasksStopped?: number;
}

/** Makes a change the merge of a proposal. */
export interface Merge extends Pick<RevisionOrigin, 'author'> {
  proposal: { id: number; version: number; authors: readonly Person[] };
  /** Why it can no longer be merged. Asked under the lock, before anything is written. */
  obstacle(commit: Commit): Promise<Problem | undefined>;
  /** Closes it, in the commit that makes its revision. */
  close(commit: Commit): Promise<unknown>;
}

export const ONLY_BY_PROPOSAL =
  'Here every change to the model is made by a proposal, which somebody else approves. FPCM_REQUIRE_PROPOSALS sets that.';

/** A process makes one change at a time, or concurrent ones would keep outdating each other. */
const turnOf = memoise((_: Repository) => inTurn());

export async function importModel(
  repository: Repository,
  caller: Caller,
  files: readonly InputFile[],
  options: ChangeOptions & Pick<ModelEdit, 'mode' | 'deletions'>,
): Promise<ChangeResult> {
  requireScope(caller, 'EDIT');
  const { mode, deletions = [] } = options;
  if (files.length + deletions.length === 0)
    return refusal({ code: 'INVALID', message: 'There is no document to import.' });
  const reading = await readEdit(repository, { files, mode, deletions });
  if (!reading.ok) return refusal(reading.problems);
  return withReading(await changeModel(repository, caller, reading.value.edit, options), reading.value);
}

export function withReading(result: ChangeResult, { warnings, summaries }: ReadEdit): ChangeResult {
  return { ...result, warnings: [...warnings, ...result.warnings], summaries };
}

/** Undoes one revision, unless a key that it changed has changed again. */
export async function revertRevision(
  repository: Repository,
  caller: Caller,
  revision: number,
  { message = `Revert revision ${revision}`, ...options }: ChangeOptions,
): Promise<ChangeResult> {
  requireScope(caller, 'EDIT');
  const reading = await readEdit(repository, { revert: revision });
  if (!reading.ok) return refusal(reading.problems);
  return changeModel(repository, caller, reading.value.edit, { ...options, message });
}

export async function changeModel(
  repository: Repository,
  caller: Caller,
  edit: Edit,
  options: ChangeOptions,
  merge?: Merge,
): Promise<ChangeResult> {
  requireScope(caller, 'EDIT');
  if (repository.requiresProposals && !merge && !options.dryRun) throw new Forbidden(ONLY_BY_PROPOSAL);
  if (options.force) requireRightToForce(caller);
  if (!isStorable(options.message ?? '')) {
    return refusal({ code: 'INVALID', message: 'The message holds a NUL or a broken character.' });
  }
  let tidied: Promise<void> | undefined;
  const answer = await turnOf(repository)(async () => {
    for (;;) {
      const prepared = await prepareChange(repository, caller, edit, options.expectedRevision);
      if (!prepared.ok) return refusal(prepared.problems);
      const change = prepared.value;
      const isRefused = !options.force && objectionsTo(change).length > 0;
      if (isRefused || options.dryRun || change.changes.length === 0)
        return showChange(repository, caller, change, options);
      const written = await withNextRevision(repository.store.staging, change, (stage) =>
        commitChange(repository, caller, change, options, merge, stage),
      );
      tidied = written.tidied;
      if (written.result) return written.result;
    }
  });
  // The next change need not wait while the tables catch up with a large one.
  await tidied;
  return answer;
}

/** What only `force` gets past. */
export function objectionsTo(change: PreparedChange): Problem[] {
  return [...gateProblems(change), ...change.ids.problems];
}

/** What a prepared change would do, as any caller may see it. */
export async function showChange(
  repository: Repository,
  caller: Caller,
  change: PreparedChange,
  { force, dryRun }: ChangeOptions,
): Promise<ChangeResult> {
  const { before, after, ids } = change;
  const problems = force ? [] : objectionsTo(change);
  // Unless it is only tried, a change that passes and is not committed is one that changes nothing.
  const result = dryRun ? after : before;
  return {
    problems,
    warnings: [...change.warnings, ...ids.warnings, ...lossWarnings(caller, change)],
    committed: false,
    diff: diffOfChange(repository, caller, change),
    tasksStopped: await countTasksStoppedBy(repository, before, after),
    ...(problems.length === 0 && { handle: sideOf(repository, caller, change, result) }),
  };
}

/** For a change just prepared for this caller. Gives undefined if the model, or what was checked, has changed meanwhile. */
function commitChange(
  repository: Repository,
  caller: Caller,
  change: PreparedChange,
  { force, message }: ChangeOptions,
  merge: Merge | undefined,
  stage: Stage | undefined,
): Promise<ChangeResult | undefined> {
  const { revision, before, after, changes, origins, broken, ids } = change;
  const governed = hasScope(caller, 'GOVERN');
  const counts = countChanges(changes);
  return commitReviewingTasks(repository.store, change, {
    prepare: () => ids.refresh(),
    async run(commit, reviewTasks) {
      if (commit.snapshot.revision !== revision) return undefined;
      if (!(await commit.stages.isTurnOf('revision', stage))) return undefined;
      const obstacle = await merge?.obstacle(commit);
      if (obstacle) return refusal(obstacle);
      const { losses, problems, warnings } = await ids.atCommit(commit);
      // A withdrawal came in meanwhile. The next attempt sees it, and refuses.
      if ((losses.length > 0 && !governed) || (problems.length > 0 && !force)) return undefined;
      const forced = broken.length + problems.length > 0;
      const origin = {
        author: merge?.author ?? caller.name,
        message,
        forced,
        governed,
        ...(merge && { proposal: merge.proposal.id, approvedBy: caller.name }),
      };
      await commit.appendRevision(after, changes, origin, stage);
      // Both sides are history now, so their gaps have lives.
      const earlier = new ModelHandle(repository, caller, { revision, model: before }, commit.now);
      const handle = new ModelHandle(repository, caller, commit.snapshot, commit.now);
      const diff = { ...diffOf(repository, caller, changes, async () => [earlier, handle], counts), origins };
      commit.audit.append({
        kind: 'revision',
        caller,
        details: {
          modelRevision: revision + 1,
          forced,
          broken: broken.map(({ predicate }) => predicate),
          changes: counts,
          proposal: merge?.proposal,
          ...(losses.length > 0 && { refusalsDropped: losses.map(({ message: _, ...loss }) => loss) }),
        },
      });
      await merge?.close(commit);
      return {
        problems: [],
        warnings: [...change.warnings, ...warnings],
        diff,
        committed: true,
        tasksStopped: await reviewTasks(caller),
        handle,
      };
    },
  });
}

export function diffOfChange(repository: Repository, caller: Caller, change: AssembledChange): ModelDiff {
  const { before, after, changes, origins } = change;
  const side = (model: Model): ModelHandle => sideOf(repository, caller, change, model);
  return { ...diffOf(repository, caller, changes, async () => [side(before), side(after)]), origins };
}

/** The model before a change, or after it. */
export function sideOf(
  repository: Repository,
  caller: Caller,
  change: AssembledChange,
  model: Model,
  proposal?: number,
): ModelHandle {
  const isCommitted = change.startsCommitted && model === change.before;
  return new ModelHandle(
    repository,
    caller,
    { revision: change.revision, model, isCommitted, proposal },
    change.now,
  );
}

export function refusal(problems: Problem | Problem[]): ChangeResult {
  return { problems: [problems].flat(), warnings: [], committed: false };
}
