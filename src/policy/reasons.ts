import { memoise } from '../model/memo.js';
import { compareText, quote, quoteAll } from '../model/text.js';
import { type Instant, instantInWords, periodInWords } from '../model/time.js';
import type { ReasonCode } from '../model/vocabulary.js';
import type { ConsentRefusal } from './consent.js';
import type { Named, PreparedProduct } from './prepared.js';
import type { Facts } from './request.js';
import type { CompiledRule } from './rules.js';
import { shortLived, shortLivedList } from './short-lived.js';

/** A decision has at most one reason for each code. No message names the data subject, since messages are logged. */
export interface Reason {
  code: ReasonCode;
  message: string;
  /** The ids of the rules that caused it, in order. */
  rules: readonly string[];
}

const NO_RULES: readonly string[] = Object.freeze([]);

function reason(code: ReasonCode, message: string, rules = NO_RULES): Reason {
  const made = shortLived<Reason>();
  made.code = code;
  made.message = message;
  made.rules = rules;
  return made;
}

export function invalidRequest(faults: readonly string[]): Reason {
  return reason('INVALID_REQUEST', faults.slice(0, 10).join(' '));
}

export function notLive(product: PreparedProduct): Reason {
  return reason('PRODUCT_NOT_LIVE', `The data product ${product.quoted} is ${product.entity.lifecycle}.`);
}

export function purposeNotAllowed({ product, purpose }: Facts): Reason {
  const message = `The data product ${product.quoted} may not be used for ${purpose.quoted}.`;
  return reason('PURPOSE_NOT_ALLOWED', message);
}

export function retentionExpired(product: PreparedProduct, end: Instant): Reason {
  return reason(
    'RETENTION_EXPIRED',
    `Retention of this data in ${product.quoted} ended at ${instantInWords(end)}.`,
  );
}

export function retentionUnknown({ quoted, entity: { retention } }: PreparedProduct): Reason {
  return reason(
    'RETENTION_UNKNOWN',
    retention?.period
      ? `Records of ${quoted} may be used for ${periodInWords(retention.period)} after collection, and the request does not say when this one was collected.`
      : `The data product ${quoted} holds personal data and declares no retention.`,
  );
}

export function dataSubjectRequired(purposes: readonly string[]): Reason {
  const message = `Use for ${quoteAll(purposes)} depends on the data subject's wishes, and the request names no data subject.`;
  return reason('DATA_SUBJECT_REQUIRED', message);
}

export function nobodyInTask(): Reason {
  return reason(
    'DATA_SUBJECT_REQUIRED',
    'The task has no data subjects: none was given, or the last was erased.',
  );
}

const CONSENT_SENTENCES: Record<ConsentRefusal, string> = {
  CONSENT_MISSING: 'The data subject has not consented to',
  CONSENT_WITHDRAWN: 'The data subject has withdrawn consent to',
  CONSENT_EXPIRED: "The data subject's consent has expired for",
  OBJECTED: 'The data subject has objected to',
};

export function consentRefused(code: ConsentRefusal, purposes: readonly string[]): Reason {
  return reason(code, `${CONSENT_SENTENCES[code]} ${quoteAll(purposes)}.`);
}

export function noPermit({ product, role, actorDomain, action }: Facts, purposes: readonly Named[]): Reason {
  const listed = purposes.length === 1 ? purposes[0]?.quoted : quoteAll(purposes.map(({ id }) => id));
  return reason(
    'LOCAL_POLICY_NO_PERMIT',
    product.owner === undefined
      ? `The data product ${product.quoted} has no owning domain to permit its use.`
      : `No rule of the domain ${product.owner.quoted} permits the role ${role.quoted} in ${actorDomain.quoted} to ${action.id} ${product.quoted} for ${listed}.`,
  );
}

/** Of one or more forbids, all global or all local. */
export function forbidden(forbids: readonly CompiledRule[]): Reason {
  const [first] = forbids as [CompiledRule];
  const code = first.policy.scope === 'global' ? 'GLOBAL_POLICY_FORBIDS' : 'LOCAL_POLICY_FORBIDS';
  if (forbids.length === 1) return reason(code, forbiddenBy(first), shortLivedList(first.rule.id));
  const rules = forbids.map(({ rule }) => rule.id).sort(compareText);
  return reason(code, `The ${reachOf(first)} rules ${quoteAll(rules)} forbid this request.`, rules);
}

const forbiddenBy = memoise((forbid: CompiledRule): string => {
  const { id, name } = forbid.rule;
  return `The ${reachOf(forbid)} rule ${quote(id)} forbids this request${name ? ` (${name})` : ''}.`;
});

function reachOf({ policy }: CompiledRule): string {
  return policy.scope === 'global' ? 'global' : 'local';
}
