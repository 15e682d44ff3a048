import { ProblemError } from '../../model/problem.js';
import { REASON_CODES, type ReasonCode } from '../../model/vocabulary.js';
import { fieldsToMask } from '../../policy/decision.js';
import type { Reason } from '../../policy/reasons.js';
import type { AccessRequest } from '../../policy/request.js';
import { digestOf, isInAudience, Membership } from '../../store/audiences/membership.js';
import type { Commit } from '../../store/commit.js';
import { readConsent } from '../../store/consent/subjects.js';
import { type Caller, requireScope } from '../caller.js';
import { loggedRequest } from '../decisions.js';
import type { Repository } from '../repository.js';
import { denialBit, type Screening } from './screening.js';

export interface LoggedAudience {
  request: AccessRequest;
  auditIndex: number;
  permittedCount: number;
  deniedCount: number;
  /** Someone with several reasons counts under each. */
  denials: { code: ReasonCode; count: number }[];
  /** Why the request fails whoever it is about. */
  reasons: readonly Reason[];
  maskedFields: readonly string[];
  /** Keeps the permitted ones of items that stand for a batch's data subjects. */
  keepPermitted<Item>(batch: number, items: readonly Item[]): Item[];
}

export async function logAudience(
  commit: Pick<Commit, 'snapshot' | 'audit' | 'insertAudience'>,
  caller: Caller,
  { request, assessment, batches }: Screening,
): Promise<LoggedAudience> {
  const membership = new Membership();
  const tally = new Int32Array(1 << REASON_CODES.length);
  for (const { marks, denials } of batches) {
    const { numbers } = marks;
    denials.forEach((bits, position) => {
      tally[bits] = (tally[bits] ?? 0) + 1;
      if (bits === 0 && numbers[position]) membership.add(numbers[position]);
    });
  }
  const countWith = (wanted: number): number =>
    tally.reduce((total, count, bits) => total + (bits & wanted ? count : 0), 0);
  const { facts, reasons } = assessment;
  const permittedCount = tally[0] ?? 0;
  const outcome = {
    permittedCount,
    deniedCount: countWith(~0),
    denials: REASON_CODES.map((code) => ({ code, count: countWith(denialBit(code)) })).filter(
      ({ count }) => count > 0,
    ),
    reasons,
    maskedFields: facts && permittedCount > 0 ? fieldsToMask(facts) : [],
  };
  const blocks = membership.blocks();
  const { details, ...named } = loggedRequest(request);
  const auditIndex = commit.audit.append({
    kind: 'audience',
    caller,
    ...named,
    permitted: permittedCount > 0,
    details: {
      request: details,
      ...outcome,
      permittedDigest: digestOf(blocks),
      modelRevision: commit.snapshot.revision,
    },
  });
  await commit.insertAudience(auditIndex, blocks);
  return {
    ...outcome,
    request,
    auditIndex,
    keepPermitted: (batch, items) => items.filter((_, position) => batches[batch]?.denials[position] === 0),
  };
}

export async function wasInAudience(
  { store }: Repository,
  caller: Caller,
  auditIndex: number,
  dataSubject: string,
): Promise<boolean> {
  requireScope(caller, 'AUDIT');
  const [consent] = await readConsent(store.consent, [dataSubject]);
  const found = await isInAudience(
    store.database.reader,
    auditIndex,
    consent?.spellings.map(({ number }) => number) ?? [],
  );
  if (found !== undefined) return found;
  throw new ProblemError({
    code: 'UNKNOWN_REFERENCE',
    message: `The audit log has no audience at ${auditIndex}.`,
  });
}
