// What an application would build around a rule engine. The peers know nothing of consent, purposes,
// retention or masking, so those are plain code over tables worked out beforehand, as cheap as we could make them.

import { beneath, SENSITIVITIES, TODAY } from './bank.js';

/**
 * The rules that concern a product, with every condition on the product already settled and purposes
 * written out. `is` and `isNot` give the values that parts of the request must have, and must not.
 */
export function rulesFor({ policies }, product) {
  const categories = product.fields.flatMap((field) => field.categories);
  return policies
    .filter(({ domain }) => (domain ?? product.domain) === product.domain)
    .flatMap(({ rules }) => rules)
    .flatMap(({ id, effect, when: { dataProduct, risk, dataCategory, purpose, ...rest }, unless }) => {
      if (dataProduct?.includes(product.id) === false || risk?.includes(product.risk) === false) return [];
      if (dataCategory?.some((category) => categories.includes(category)) === false) return [];
      const is = Object.entries({ ...rest, purpose: purpose?.flatMap(beneath) }).filter(
        ([, values]) => values,
      );
      return [{ id, effect, is: Object.fromEntries(is), isNot: unless?.[0] ?? {} }];
    });
}

function termsOf({ allowedPurposes, retention, fields }) {
  const oldest = new Date(TODAY);
  oldest.setUTCFullYear(oldest.getUTCFullYear() - Number(retention.period?.slice(1, -1) ?? 0));
  return {
    purposes: new Map(allowedPurposes.flatMap((entry) => beneath(entry.purpose).map((id) => [id, entry]))),
    oldest: retention.period && oldest.getTime(),
    masked: SENSITIVITIES.map((_, clearance) =>
      fields
        .filter(({ sensitivity }) => SENSITIVITIES.indexOf(sensitivity) > clearance)
        .map(({ name }) => name),
    ),
  };
}

function refusesConsent({ purpose, basis }, events) {
  let latest = null;
  for (const event of events)
    if ((event.purpose ?? purpose) === purpose && !(latest?.occurredAt > event.occurredAt)) latest = event;
  return basis === 'consent' ? latest?.kind !== 'GRANT' : basis !== 'contract' && latest?.kind === 'WITHDRAW';
}

/** Makes a whole decision of `refusal(facts)`, which is the engine's reason to deny, if it has one. */
export function applicationAround(refusal, { actors, roles, dataProducts }) {
  const clearances = new Map(roles.map(({ id, clearance }) => [id, SENSITIVITIES.indexOf(clearance)]));
  const known = new Map(
    actors.map((actor) => [actor.id, { ...actor, clearance: clearances.get(actor.role) }]),
  );
  const terms = new Map(dataProducts.map((product) => [product.id, termsOf(product)]));
  const actions = { READ: 'read', WRITE: 'write', PROCESS: 'process' };
  return ({ actor, dataProduct, purpose, action, collectedAt, attributes }, consent) => {
    const { role, domain, clearance } = known.get(actor);
    const { purposes, oldest, masked } = terms.get(dataProduct);
    const allowed = purposes.get(purpose);
    const reasons = [];
    if (!allowed) reasons.push('purpose');
    else if (refusesConsent(allowed, consent)) reasons.push('consent');
    if (collectedAt < oldest) reasons.push('retention');
    const channel = attributes[0].value;
    const reason = refusal({
      actor,
      role,
      actorDomain: domain,
      dataProduct,
      purpose,
      action: actions[action],
      channel,
    });
    if (reason) reasons.push(reason);
    return {
      permitted: reasons.length === 0,
      reasons,
      maskedFields: reasons.length === 0 ? masked[clearance] : [],
    };
  };
}
