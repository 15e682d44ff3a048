import { hierarchyOf } from '../../model/hierarchy.js';
import type { Model } from '../../model/model.js';
import { quote, quoteAll } from '../../model/text.js';
import { formatInstant, type Instant } from '../../model/time.js';
import type { Check } from '../../model/vocabulary.js';
import type { Obligations } from './obligations.js';
import type { WorldEvent, WorldRequest } from './world.js';

/** All that the properties look at to judge one grant of access. */
export interface Circumstances {
  model: Model;
  request: WorldRequest;
  obligations: Obligations;
  dataSubject: string | undefined;
  /** The data subject's events, oldest first. */
  log: readonly WorldEvent[];
  now: Instant;
}

/** Why access must not be granted in the circumstances, if it must not. */
type Objection = (circumstances: Circumstances) => string | undefined;

/** The properties of the form □ (Granted ⇒ …). None of them calls the decision. */
export const WHILE_GRANTED = {
  'consent-before-use'(circumstances) {
    const { needingConsent, openToObjection } = circumstances.obligations;
    if (circumstances.dataSubject === undefined && needingConsent.length + openToObjection.length > 0)
      return 'no data subject is named';
    const lacking = needingConsent.filter((purpose) => {
      const latest = covering(circumstances, purpose).at(-1);
      return latest?.kind !== 'grant' || hasExpired(latest, circumstances.now);
    });
    return lacking.length > 0 ? `there is no valid consent to ${quoteAll(lacking)}` : undefined;
  },

  'purpose-limitation': ({ request, obligations: { isUse, allowedPurposes } }) =>
    isUse && !allowedPurposes.has(request.purpose)
      ? `${quote(request.dataProduct)} may not be used for ${quote(request.purpose)}`
      : undefined,

  'retention-bound'({ obligations: { isUse, retentionEnd }, now }) {
    if (!isUse || now <= retentionEnd) return undefined;
    return retentionEnd === -Infinity
      ? 'the end of retention is unknown'
      : `retention ended at ${formatInstant(retentionEnd)}`;
  },

  'global-dominance'({ obligations, now }) {
    const inForce = obligations.rules.filter(({ rule }) => rule.from <= now && now <= rule.until);
    const forbid = inForce.find(({ rule }) => rule.rule.effect === 'forbid')?.rule;
    if (forbid)
      return `the ${forbid.policy.scope === 'global' ? 'global' : 'local'} rule ${quote(forbid.rule.id)} forbids it`;
    const permitted = new Set(inForce.flatMap(({ purposes }) => purposes));
    const rest = obligations.purposes.filter((purpose) => !permitted.has(purpose));
    return rest.length > 0 ? `no rule of the owner permits it for ${quoteAll(rest)}` : undefined;
  },
} satisfies Partial<Record<Check, Objection>>;

/** The left side of "Withdrawn leads to ¬Granted". An objection is a withdrawal too. */
export function isWithdrawn(circumstances: Circumstances): boolean {
  const { obligations, now } = circumstances;
  return (
    obligations.needingConsent.some(
      (purpose) => covering(circumstances, purpose).at(-1)?.kind === 'withdraw',
    ) ||
    obligations.openToObjection.some(
      (purpose) =>
        covering(circumstances, purpose).findLast((event) => !hasExpired(event, now))?.kind === 'withdraw',
    )
  );
}

/** The fields above the role's clearance that a permitted decision leaves in view. */
export function exposedFields(
  { isUse, secretFields }: Obligations,
  maskedFields: readonly string[],
): string[] {
  const masked = new Set(maskedFields);
  return secretFields.filter((field) => isUse && !masked.has(field));
}

function covering({ model, request, obligations, log }: Circumstances, purpose: string): WorldEvent[] {
  return log.filter(
    (event) =>
      (event.purpose === undefined || hierarchyOf(model.purposes).below(event.purpose).has(purpose)) &&
      (event.dataProduct === undefined ||
        event.dataProduct === request.dataProduct ||
        (event.kind === 'withdraw' && obligations.sources.has(event.dataProduct))),
  );
}

function hasExpired({ expiresAt = Infinity }: WorldEvent, now: Instant): boolean {
  return expiresAt < now;
}
