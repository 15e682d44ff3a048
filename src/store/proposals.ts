import type { EntityChange } from '../model/changes.js';
import type { Instant } from '../model/time.js';
import type { Client } from './database.js';
import type {
  ProposalActivity as ActivityRow,
  ProposedChange as ChangeRow,
  Proposal as ProposalRow,
} from './generated/sqlite/client.js';
import { changeOf, changeRows } from './model/revisions.js';
import { writeRows } from './row-writes.js';
import { type Stage, turnStageInto } from './stages.js';
import type { Writing } from './writing.js';

export interface Person {
  id: string;
  name: string;
}

export type ProposalStatus = 'open' | 'merged' | 'rejected' | 'withdrawn';

export interface ProposalActivity {
  action: 'opened' | 'updated' | 'commented' | Exclude<ProposalStatus, 'open'>;
  auditIndex: number;
  at: Instant;
  by: Person;
  version: number;
  comment?: string;
}

/** What is stored of a proposal itself. */
export interface ProposalState {
  number: number;
  title: string;
  reason?: string;
  targetDate?: Instant;
  status: ProposalStatus;
  version: number;
  revision?: number;
}

/** With what follows from its activity. */
export interface Proposal extends ProposalState {
  createdAt: Instant;
  authors: Person[];
  closing?: ProposalActivity;
}

export interface ProposalFilter {
  status?: ProposalStatus;
  isTarget?: boolean;
}

/** Stores a proposal as one step leaves it. With `changes`, or a stage that has written some, they replace those that it had. */
export async function writeProposal(
  writing: Writing,
  { number, title, reason, targetDate, status, version, revision }: ProposalState,
  { by, ...step }: Omit<ProposalActivity, 'at' | 'version'>,
  changes?: readonly EntityChange[] | Stage,
): Promise<void> {
  const { transaction, now } = writing;
  const data = { title, reason: reason ?? null, targetDate: targetDate ?? null, status, version, revision };
  const { changeList } = await transaction.proposal.upsert({
    where: { number },
    create: { number, ...data },
    update: data,
  });
  await transaction.proposalActivity.create({
    data: { ...step, proposal: number, at: now, version, byId: by.id, byName: by.name },
  });
  if (!changes) return;
  const list = changeList ?? number;
  if ('holder' in changes) {
    await transaction.proposal.update({ where: { number }, data: { changeList: changes.number } });
    // What is left to clear is now the old list.
    return turnStageInto(writing, changes.id, { kind: 'proposal', number: list });
  }
  await transaction.proposedChange.deleteMany({ where: { proposal: list } });
  await writeRows(writing, changeRows('ProposedChange', list, changes));
}

/** What a stage may file proposed changes under, provided that it is the only one. */
export async function unusedChangeList(client: Client): Promise<number> {
  const lowest = await client.proposal.findFirst({
    where: { changeList: { not: null } },
    orderBy: { changeList: 'asc' },
    select: { changeList: true },
  });
  return (lowest?.changeList ?? 0) - 1;
}

const WITH_STEPS = {
  activity: { where: { action: { not: 'commented' } }, orderBy: { auditIndex: 'asc' } },
} as const;

export async function readProposal(client: Client, number: number): Promise<Proposal | undefined> {
  const row = await client.proposal.findUnique({ where: { number }, include: WITH_STEPS });
  return row ? proposalOf(row) : undefined;
}

/** Newest first, from the one before `before`. */
export async function readProposals(
  client: Client,
  filter: ProposalFilter,
  { before, most }: { before?: number; most: number },
): Promise<Proposal[]> {
  const rows = await client.proposal.findMany({
    where: { ...whereOf(filter), number: { lt: before } },
    include: WITH_STEPS,
    orderBy: { number: 'desc' },
    take: most,
  });
  return rows.map(proposalOf);
}

/** Those that had been opened by then, and not yet closed; oldest first. */
export async function readProposalsOpenAt(client: Client, time: Instant): Promise<Proposal[]> {
  const at = { lte: time };
  const rows = await client.proposal.findMany({
    where: {
      activity: {
        some: { action: 'opened', at },
        none: { action: { in: ['merged', 'rejected', 'withdrawn'] }, at },
      },
    },
    include: WITH_STEPS,
    orderBy: { number: 'asc' },
  });
  return rows.map(proposalOf);
}

export function countProposals(client: Client, filter: ProposalFilter = {}): Promise<number> {
  return client.proposal.count({ where: whereOf(filter) });
}

function whereOf({ status, isTarget }: ProposalFilter): {
  status?: string;
  targetDate?: null | { not: null };
} {
  return { status, ...(isTarget !== undefined && { targetDate: isTarget ? { not: null } : null }) };
}

/** Those of its newest version. Read them after the proposal, so that they are never older than the version that it gave. */
export async function readProposedChanges(client: Client, proposal: number): Promise<EntityChange[]> {
  // One statement, since a list that has been replaced is cleared at once.
  const rows = await client.$queryRaw<ChangeRow[]>`SELECT * FROM "ProposedChange"
    WHERE "proposal" = (SELECT coalesce("changeList", "number") FROM "Proposal" WHERE "number" = ${proposal})`;
  return rows.map(changeOf);
}

/** Oldest first, from the one after the audit index `after`. */
export async function readActivity(
  client: Client,
  proposal: number,
  { after, most }: { after?: number; most: number },
): Promise<{ steps: ProposalActivity[]; total: number }> {
  const rows = await client.proposalActivity.findMany({
    where: { proposal, auditIndex: { gt: after } },
    orderBy: { auditIndex: 'asc' },
    take: most,
  });
  return { steps: rows.map(activityOf), total: await client.proposalActivity.count({ where: { proposal } }) };
}

function proposalOf({
  activity,
  changeList: _,
  ...row
}: ProposalRow & { activity: ActivityRow[] }): Proposal {
  const steps = activity.map(activityOf);
  const writing = steps.filter(({ action }) => action === 'opened' || action === 'updated');
  return {
    ...row,
    status: row.status as ProposalStatus,
    reason: row.reason ?? undefined,
    targetDate: row.targetDate === null ? undefined : Number(row.targetDate),
    revision: row.revision ?? undefined,
    createdAt: steps[0]?.at ?? 0,
    authors: [...new Map(writing.map(({ by }) => [by.id, by])).values()],
    closing: steps.find(({ action }) => action === row.status),
  };
}

function activityOf({
  action,
  auditIndex,
  at,
  byId,
  byName,
  version,
  comment,
}: ActivityRow): ProposalActivity {
  return {
    action: action as ProposalActivity['action'],
    auditIndex: Number(auditIndex),
    at: Number(at),
    by: { id: byId, name: byName },
    version,
    comment: comment ?? undefined,
  };
}
