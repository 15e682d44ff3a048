/** Walks every request of a small model document with the naive reference, for the set operations to be compared with. */
import fc from 'fast-check';
import { ACTIONS, conditions, INSTANTS, modelDocument, rule } from '../fixtures/random-models.js';
import { referenceDecision } from '../policy/reference.js';

const idsOf = (entities) => (entities ?? []).map(({ id }) => id);

/** Every request that the documents can be asked, in the shape of a witness without its time. */
export function requestsOf(...docs) {
  const ids = (kind) => [...new Set(docs.flatMap((doc) => idsOf(doc[kind])))];
  const channels = [...new Set(docs.flatMap((doc) => doc.attributes.flatMap(({ values }) => values)))];
  return Object.entries({
    role: ids('roles'),
    actorDomain: ids('domains'),
    dataProduct: ids('dataProducts'),
    purpose: ids('purposes'),
    action: ACTIONS,
    jurisdiction: [undefined, ...ids('jurisdictions')],
    attributes: [[], ...channels.map((value) => [{ id: 'channel', value }])],
  }).reduce(
    (requests, [key, values]) =>
      requests.flatMap((rest) => values.map((value) => ({ ...rest, [key]: value }))),
    [{}],
  );
}

/** Now, and the first instant of each later stretch between the dates that a random model can name. */
export const instantsFrom = (now) => [now, ...INSTANTS.filter((at, index) => at > now && index % 2 === 1)];

export const factsOf = (doc, request) => ({
  ...request,
  product: doc.dataProducts.find(({ id }) => id === request.dataProduct),
});

/** For a consenting subject and a fresh record. A listed `actor` asks by name alone. */
export function permits(doc, { actor, role, actorDomain, ...request }, at) {
  const who = actor ? { actor } : { actor: 'other', role, actorDomain };
  const grant = { kind: 'grant', purpose: request.purpose, occurredAt: at };
  const asked = { ...request, ...who, dataSubject: 's0', collectedAt: at };
  return referenceDecision(doc, asked, [grant], at).reasons.length === 0;
}

export const isAtOrBeneath = (doc, purpose, other) =>
  purpose === other ||
  doc.purposes.find(({ id }) => id === purpose).broader.some((parent) => isAtOrBeneath(doc, parent, other));

const broadForbid = fc.tuple(fc.nat(4), rule('forbid'), conditions(2));

/** Random forbids seldom meet a permit, so these documents have a few with fewer conditions. */
export const contestedDocument = fc
  .tuple(modelDocument, fc.array(broadForbid, { minLength: 1, maxLength: 3 }))
  .map(([original, forbids]) => {
    const doc = structuredClone(original);
    for (const [index, [policy, forbid, when]] of forbids.entries())
      doc.policies[policy].rules.push({ ...forbid, id: `broad-${policy}-${index}`, when });
    return doc;
  });
