export const USES = ['read', 'write', 'process'] as const;
export const ACTIONS = [...USES, 'delete'] as const;
export type Action = (typeof ACTIONS)[number];

/** Least sensitive first. */
export const SENSITIVITIES = ['public', 'internal', 'confidential', 'restricted'] as const;
export type Sensitivity = (typeof SENSITIVITIES)[number];

export const RISKS = ['low', 'medium', 'high'] as const;
export const LIFECYCLES = ['planned', 'live', 'retired'] as const;

export const LAYERS = ['business', 'data', 'application', 'technology'] as const;
export type Layer = (typeof LAYERS)[number];

/** Strictest first. */
export const BASES = [
  'consent',
  'legitimate-interests',
  'public-task',
  'contract',
  'legal-obligation',
  'vital-interests',
] as const;
export type Basis = (typeof BASES)[number];

export const CHECKS = [
  'consent-before-use',
  'purpose-limitation',
  'retention-bound',
  'revocation',
  'auditability',
  'global-dominance',
  'masking',
] as const;
export type Check = (typeof CHECKS)[number];

/** In the order of the checks that give them. */
export const REASON_CODES = [
  'INVALID_REQUEST',
  'PRODUCT_NOT_LIVE',
  'PURPOSE_NOT_ALLOWED',
  'RETENTION_EXPIRED',
  'RETENTION_UNKNOWN',
  'DATA_SUBJECT_REQUIRED',
  'CONSENT_MISSING',
  'CONSENT_WITHDRAWN',
  'CONSENT_EXPIRED',
  'OBJECTED',
  'LOCAL_POLICY_NO_PERMIT',
  'LOCAL_POLICY_FORBIDS',
  'GLOBAL_POLICY_FORBIDS',
] as const;
export type ReasonCode = (typeof REASON_CODES)[number];

export const TASK_STATES = [
  'DATA_COLLECTED',
  'CONSENT_VALIDATION',
  'PRIVACY_ENFORCED',
  'ACCESS_DENIED',
  'CONSENT_REVOKED',
  'ARCHIVED_OR_DELETED',
] as const;
export type TaskState = (typeof TASK_STATES)[number];
