import { ProblemError } from '../model/problem.js';
import { count } from '../model/text.js';
import { originOf, type SignedCheckpoint, signCheckpoint } from '../store/audit/checkpoint.js';
import { type AuditEntry, type AuditFilter, type AuditPage, readEntries } from '../store/audit/entries.js';
import { type Hash, rootOf } from '../store/audit/merkle.js';
import { consistencyPath, inclusionPath } from '../store/audit/proofs.js';
import { readFrontier, readSpans } from '../store/audit/tree.js';
import { type Caller, requireScope } from './caller.js';
import type { Repository } from './repository.js';

export async function listAuditEntries(
  { store }: Repository,
  caller: Caller,
  filter: AuditFilter,
  page: AuditPage,
): Promise<AuditEntry[]> {
  requireScope(caller, 'AUDIT');
  return readEntries(store.database.reader, (await store.present()).head.auditSize, filter, page);
}

export async function currentCheckpoint({ store }: Repository, caller: Caller): Promise<SignedCheckpoint> {
  requireScope(caller, 'AUDIT');
  const { head } = await store.present();
  const { size, hashes } = await readFrontier(store.database.reader, head.auditSize);
  return signCheckpoint(originOf(head.repository), { size, rootHash: rootOf(hashes) }, store.keys);
}

export async function proveInclusion(
  repository: Repository,
  caller: Caller,
  index: number,
  size: number,
): Promise<Hash[]> {
  requireScope(caller, 'AUDIT');
  await requireSize(repository, size);
  if (index < 0 || index >= size)
    throw invalid(`A log of ${entries(size)} has no entry ${index}: entries count from 0.`);
  return readSpans(repository.store.database.reader, inclusionPath(index, size));
}

export async function proveConsistency(
  repository: Repository,
  caller: Caller,
  fromSize: number,
  toSize: number,
): Promise<Hash[]> {
  requireScope(caller, 'AUDIT');
  await requireSize(repository, toSize);
  if (fromSize < 0 || fromSize > toSize)
    throw invalid(`\`fromSize\` must lie between 0 and \`toSize\`, which is ${toSize}.`);
  // Every log extends the empty one.
  if (fromSize === 0) return [];
  return readSpans(repository.store.database.reader, consistencyPath(fromSize, toSize));
}

async function requireSize({ store }: Repository, size: number): Promise<void> {
  const { auditSize } = (await store.present()).head;
  if (size < 0 || size > auditSize)
    throw invalid(`The log has never had the size ${size}: it holds ${entries(auditSize)}.`);
}

function entries(amount: number): string {
  return count(amount, 'entry', 'entries');
}

function invalid(message: string): ProblemError {
  return new ProblemError({ code: 'INVALID', message });
}
