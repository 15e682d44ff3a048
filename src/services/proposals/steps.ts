// What every step of a proposal shares: it is checked again under the lock, and logged in the commit that stores it.
import type { EntityChange } from '../../model/changes.js';
import { accepted, type Outcome, refused, type Warning } from '../../model/problem.js';
import type { Commit } from '../../store/commit.js';
import type { Client } from '../../store/database.js';
import { changeRows } from '../../store/model/revisions.js';
import {
  type Proposal,
  type ProposalActivity,
  type ProposalState,
  readProposal,
  unusedChangeList,
} from '../../store/proposals.js';
import type { Stage } from '../../store/stages.js';
import type { Caller } from '../caller.js';
import type { Repository } from '../repository.js';
import { ProposalHandle, proposalWithId, unknownProposal } from './handle.js';

export type ProposalResult = Outcome<{ proposal: ProposalHandle; warnings: Warning[] }>;

export type Step = Pick<ProposalActivity, 'action' | 'comment'>;

/** The proposal, if it is open and, where a version is given, at that version. */
export async function stillOpen(client: Client, id: string, version?: number): Promise<Outcome<Proposal>> {
  const proposal = await proposalWithId(client, id);
  if (!proposal) return refused(unknownProposal(id));
  if (proposal.status !== 'open')
    return refused({
      code: 'INVALID',
      path: ['id'],
      message: `Proposal ${id} has been ${proposal.status} already.`,
    });
  if (version === undefined || version === proposal.version) return accepted(proposal);
  const message = `Proposal ${id} is at version ${proposal.version}, not ${version}. Read it again.`;
  return refused({ code: 'STALE_REVISION', path: ['version'], message });
}

/** Stores the proposal as a step leaves it. The log gets no title or comment, since it can never be edited. */
export async function recordStep(
  commit: Commit,
  caller: Caller,
  proposal: ProposalState,
  { action, comment }: Step,
  changes?: readonly EntityChange[] | Stage,
): Promise<void> {
  const details = {
    proposal: proposal.number,
    action,
    version: proposal.version,
    modelRevision: proposal.revision,
  };
  const auditIndex = commit.audit.append({ kind: 'proposal', caller, details });
  const step = { action, auditIndex, by: caller, comment: comment?.trim() || undefined };
  await commit.writeProposal(proposal, step, changes);
}

/** Changes that are to replace those that a proposal `had`. */
interface Replacement {
  changes: readonly EntityChange[];
  had?: readonly EntityChange[];
  warnings: Warning[];
}

/** Runs `take` under the lock, and records the step that it gives. */
export async function commitStep(
  repository: Repository,
  caller: Caller,
  take: (commit: Commit) => Promise<Outcome<[ProposalState, Step]>>,
  { changes, had = [], warnings = [] }: Partial<Replacement> = {},
): Promise<ProposalResult> {
  const { queue, staging } = repository.store;
  const record = async (commit: Commit, stage?: Stage): Promise<ProposalResult> => {
    const taken = await take(commit);
    if (!taken.ok) return taken;
    await recordStep(commit, caller, ...taken.value, stage ?? changes);
    const stored = (await readProposal(commit.reader, taken.value[0].number)) as Proposal;
    return accepted({ proposal: new ProposalHandle(repository, caller, stored), warnings });
  };
  if (!changes || !staging.isLarge([had, changes].map((list) => changeRows('ProposedChange', 0, list))))
    return queue.submit({ size: 1, run: (commit) => record(commit) });
  for (;;) {
    const { result, tidied } = await staging.run(
      { kind: 'proposal', isExclusive: true, numberOf: ({ reader }) => unusedChangeList(reader) },
      async (stage) => {
        await stage.write(changeRows('ProposedChange', stage.number, changes));
        return queue.submit({
          size: 1,
          run: async (commit) =>
            (await commit.stages.hold(stage.holder)) ? record(commit, stage) : undefined,
        });
      },
    );
    await tidied;
    if (result) return result;
  }
}
