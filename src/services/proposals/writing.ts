// Opening, changing and discussing a proposal. No right to its changes is needed: that is for whoever approves it.
import { isDeepStrictEqual } from 'node:util';
import { amended, type Resolution, resolved } from '../../model/amend.js';
import type { EntityChange } from '../../model/changes.js';
import { limitExceeded } from '../../model/limits.js';
import { accepted, type Outcome, refused, type Warning } from '../../model/problem.js';
import type { Instant } from '../../model/time.js';
import { countProposals, readProposedChanges } from '../../store/proposals.js';
import type { Present } from '../../store/store.js';
import { type Caller, requireScope } from '../caller.js';
import { type EditRequest, readEdit } from '../edit-request.js';
import { textProblems } from '../free-text.js';
import { type Edit, historyOf, lossWarnings, staleProblem } from '../prepared-change.js';
import type { Repository } from '../repository.js';
import { ProposalHandle, proposalWithId, unknownProposal } from './handle.js';
import { commitStep, type ProposalResult, stillOpen } from './steps.js';

export interface NewProposal extends EditRequest {
  title: string;
  reason?: string;
  targetDate?: Instant;
  expectedRevision?: number;
}

export interface ProposalUpdate extends Omit<EditRequest, 'revert'> {
  id: string;
  version?: number;
  expectedRevision?: number;
  title?: string;
  /** For these two, null removes what there was. */
  reason?: string | null;
  targetDate?: Instant | null;
  resolutions?: readonly Resolution[];
  comment?: string;
}

export async function createProposal(
  repository: Repository,
  caller: Caller,
  request: NewProposal,
): Promise<ProposalResult> {
  requireScope(caller, 'EDIT');
  const { store, limits } = repository;
  const { title, reason, targetDate } = request;
  const problems = textProblems({ title, reason }, limits, ['title']);
  if (problems.length > 0) return refused(problems);
  const reading = await readEdit(repository, request);
  if (!reading.ok) return reading;
  const present = await store.present();
  const stale = staleProblem(present.snapshot, request.expectedRevision);
  if (stale) return refused(stale);
  const result = await withEdit(repository, caller, present, [], reading.value.edit);
  if (!result.ok) return result;
  const { changes, warnings } = result.value;
  return commitStep(
    repository,
    caller,
    async ({ reader }) => {
      if ((await countProposals(reader, { status: 'open' })) >= limits.openProposals)
        return refused(limitExceeded('openProposals', limits));
      // None is ever deleted.
      const number = (await countProposals(reader)) + 1;
      return accepted([
        {
          number,
          title: title.trim(),
          reason: reason?.trim() || undefined,
          targetDate,
          status: 'open',
          version: 1,
        },
        { action: 'opened' },
      ]);
    },
    { changes, warnings: [...reading.value.warnings, ...warnings] },
  );
}

export async function updateProposal(
  repository: Repository,
  caller: Caller,
  update: ProposalUpdate,
): Promise<ProposalResult> {
  requireScope(caller, 'EDIT');
  const { id, title, reason, comment } = update;
  const problems = textProblems({ title, reason, comment }, repository.limits, ['title']);
  if (problems.length > 0) return refused(problems);
  const reading = await readEdit(repository, update);
  if (!reading.ok) return reading;
  const { store } = repository;
  for (;;) {
    const found = await stillOpen(store.database.reader, id, update.version);
    if (!found.ok) return found;
    const present = await store.present();
    const stale = staleProblem(present.snapshot, update.expectedRevision);
    if (stale) return refused(stale);
    const old = found.value;
    const stored = await readProposedChanges(store.database.reader, old.number);
    const settled = resolved(stored, present.snapshot.model, update.resolutions ?? []);
    const result = settled.ok
      ? await withEdit(repository, caller, present, settled.value, reading.value.edit)
      : settled;
    if (!result.ok) return result;

    const { changes } = result.value;
    const warnings = [...reading.value.warnings, ...result.value.warnings];
    const next = {
      ...old,
      title: title?.trim() ?? old.title,
      reason: reason === undefined ? old.reason : reason?.trim() || undefined,
      targetDate: update.targetDate === undefined ? old.targetDate : (update.targetDate ?? undefined),
    };
    // Whoever changes nothing has written no part of it.
    if (isDeepStrictEqual(next, old) && isSame(changes, stored)) {
      if (comment?.trim()) return commentOnProposal(repository, caller, id, comment);
      return accepted({ proposal: new ProposalHandle(repository, caller, old), warnings });
    }
    const committed = await commitStep(
      repository,
      caller,
      async ({ reader }) => {
        const still = await stillOpen(reader, id, old.version);
        if (!still.ok) return still;
        return accepted([
          { ...next, version: old.version + 1 },
          { action: 'updated', comment },
        ]);
      },
      { changes, had: stored, warnings },
    );
    // Otherwise another update got in first, and this one is made on top of it.
    if (committed.ok || committed.problems[0]?.code !== 'STALE_REVISION') return committed;
  }
}

/** Also on a closed proposal, where it changes nothing else. */
export async function commentOnProposal(
  repository: Repository,
  caller: Caller,
  id: string,
  comment: string,
): Promise<ProposalResult> {
  requireScope(caller, 'EDIT');
  const problems = textProblems({ comment }, repository.limits, ['comment']);
  if (problems.length > 0) return refused(problems);
  return commitStep(repository, caller, async ({ reader }) => {
    const proposal = await proposalWithId(reader, id);
    return proposal ? accepted([proposal, { action: 'commented', comment }]) : refused(unknownProposal(id));
  });
}

async function withEdit(
  repository: Repository,
  caller: Caller,
  present: Present,
  changes: readonly EntityChange[],
  edit: Edit,
): Promise<Outcome<{ changes: readonly EntityChange[]; warnings: Warning[] }>> {
  // A revert is kept with its conflicts, so that they can be settled.
  if ('changes' in edit) return accepted({ changes: edit.changes, warnings: [] });
  if (edit.documents.length === 0 && !edit.deletions?.length) return accepted({ changes, warnings: [] });
  const result = await amended(
    changes,
    present.snapshot.model,
    edit,
    historyOf(repository, caller, present, changes),
  );
  if (!result.ok) return result;
  const { edited, origins, warnings } = result.value;
  return accepted({
    changes: result.value.changes,
    warnings: [...warnings, ...lossWarnings(caller, { changes: edited, origins })],
  });
}

function isSame(one: readonly EntityChange[], other: readonly EntityChange[]): boolean {
  return one.length === other.length && one.every((change, index) => isDeepStrictEqual(change, other[index]));
}
