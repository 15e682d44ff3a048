import type { Action, CheckQueryVariables } from '../generated/operations.js';
import type { Address } from '../parts/address.js';

export const ACTIONS: Record<Exclude<Action, 'READ'>, { label: string }> = {
  WRITE: { label: 'Write' },
  PROCESS: { label: 'Process' },
  DELETE: { label: 'Delete' },
};

/** Choosing neither means a named data subject, or none if no id is typed. */
export const SUBJECTS = { consenting: { label: 'Someone who consents' } };

/** Before the id of an attribute, in the URL. */
export const ATTRIBUTE = 'attribute.';

const UNLISTED_ACTOR = '(an actor that the model does not list)';

/** The question in the URL, once it is whole. The data subject's id comes apart, since a URL is logged and shared. */
export function questionOf(
  { get, oneOf, values }: Address,
  dataSubject: string,
  now: string,
): CheckQueryVariables | null {
  const [actor, role, actorDomain, dataProduct, purpose, at] = [
    'actor',
    'role',
    'domain',
    'product',
    'purpose',
    'at',
  ].map(get);
  const who = actor ? { actor } : role && actorDomain && { actor: UNLISTED_ACTOR, role, actorDomain };
  if (!who || !dataProduct || !purpose) return null;
  const assumeConsent = oneOf('subject', SUBJECTS) !== undefined;
  const request = {
    ...who,
    dataProduct,
    purpose,
    action: oneOf('action', ACTIONS) ?? ('READ' as const),
    jurisdiction: get('jurisdiction'),
    dataSubject: (!assumeConsent && dataSubject) || undefined,
    collectedAt: get('collected') ?? at ?? now,
    attributes: Object.entries(values).flatMap(([name, value]) =>
      name.startsWith(ATTRIBUTE) && value ? { id: name.slice(ATTRIBUTE.length), value } : [],
    ),
  };
  return { request, at, assumeConsent };
}
