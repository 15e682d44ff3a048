import type { ReasonCode } from '../model/vocabulary.js';
import type { Assessment } from './decision.js';
import type { Reason } from './reasons.js';

const CHECKS = ['lifecycle', 'purpose', 'retention', 'consent', 'local-policy', 'global-policy'] as const;
type Check = (typeof CHECKS)[number];

const CHECK_OF: Record<ReasonCode, Check | undefined> = {
  INVALID_REQUEST: undefined,
  PRODUCT_NOT_LIVE: 'lifecycle',
  PURPOSE_NOT_ALLOWED: 'purpose',
  RETENTION_EXPIRED: 'retention',
  RETENTION_UNKNOWN: 'retention',
  DATA_SUBJECT_REQUIRED: 'consent',
  CONSENT_MISSING: 'consent',
  CONSENT_WITHDRAWN: 'consent',
  CONSENT_EXPIRED: 'consent',
  OBJECTED: 'consent',
  LOCAL_POLICY_NO_PERMIT: 'local-policy',
  LOCAL_POLICY_FORBIDS: 'local-policy',
  GLOBAL_POLICY_FORBIDS: 'global-policy',
};

interface CheckResult {
  check: Check;
  outcome: 'passed' | 'failed' | 'skipped';
  reasons: readonly Reason[];
}

/** Sorts a decision's reasons under the checks that gave them. It explains a decision, and plays no part in one. */
export function checkResults(assessment: Assessment, all: readonly Reason[]): CheckResult[] {
  return CHECKS.map((check) => {
    const reasons = all.filter(({ code }) => CHECK_OF[code] === check);
    if (reasons.length > 0) return { check, outcome: 'failed', reasons };
    return { check, outcome: applies(check, assessment) ? 'passed' : 'skipped', reasons };
  });
}

function applies(check: Check, { facts, questions }: Assessment): boolean {
  if (!facts) return false;
  if (check === 'consent') return questions.length > 0;
  return facts.action.id !== 'delete' || check === 'local-policy' || check === 'global-policy';
}
