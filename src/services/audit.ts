import { invalidInput } from '../model/problem.js';
import { count } from '../model/text.js';
import { originOf, type SignedCheckpoint, signCheckpoint } from '../store/audit/checkpoint.js';
import { type AuditEntry, type AuditFilter, type AuditPage, readEntries } from '../store/audit/entries.js';
import { type Hash, rootOf } from '../store/audit/merkle.js';
import {
  consistencyPath,
  inclusionPath,
  type Span,
  verifyConsistency,
  verifyInclusion,
} from '../store/audit/proofs.js';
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

export async function findAuditEntry(
  repository: Repository,
  caller: Caller,
  index: number,
): Promise<AuditEntry | undefined> {
  const [entry] = await listAuditEntries(
    repository,
    caller,
    {},
    { newestFirst: false, after: index - 1, most: 1 },
  );
  return entry?.index === index ? entry : undefined;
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
    throw invalidInput(`A log of ${count(size, 'entry')} has no entry ${index}: entries count from 0.`);
  const spans: Span[] = [[index, index + 1], [0, size], ...inclusionPath(index, size)];
  const [leaf = '', rootHash = '', ...proof] = await readSpans(repository.store.database.reader, spans);
  return checked(proof, verifyInclusion(leaf, index, { size, rootHash }, proof));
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
    throw invalidInput(`\`fromSize\` must lie between 0 and \`toSize\`, which is ${toSize}.`);
  // Every log extends the empty one.
  if (fromSize === 0) return [];
  const spans: Span[] = [[0, fromSize], [0, toSize], ...consistencyPath(fromSize, toSize)];
  const [before = '', after = '', ...proof] = await readSpans(repository.store.database.reader, spans);
  return checked(
    proof,
    verifyConsistency({ size: fromSize, rootHash: before }, { size: toSize, rootHash: after }, proof),
  );
}

/** Damaged hashes are reported here, rather than left for the auditor to puzzle over. */
function checked(proof: Hash[], holds: boolean): Hash[] {
  if (holds) return proof;
  throw invalidInput(
    'The stored hashes give no valid proof, so the log is damaged. Run "fpcm audit verify".',
  );
}

async function requireSize({ store }: Repository, size: number): Promise<void> {
  const { auditSize } = (await store.present()).head;
  if (size < 0 || size > auditSize)
    throw invalidInput(`The log has never had the size ${size}: it holds ${count(auditSize, 'entry')}.`);
}
