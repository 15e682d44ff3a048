import type { Model } from '../model/model.js';
import { quote } from '../model/text.js';
import { formatInstant } from '../model/time.js';
import { decide } from '../policy/decision.js';
import type { Witness } from './verdict.js';

/** Whether the live decision permits a witness. With `actor`, that listed actor asks by name alone. */
export function isPermitted(model: Model, witness: Witness & { actor?: string }): boolean {
  const { at, role, actorDomain, actor, ...asked } = witness;
  let unlisted = 'witness';
  while (model.actors.has(unlisted)) unlisted += '+';
  const who = actor === undefined ? { actor: unlisted, role, actorDomain } : { actor };
  const request = { ...asked, ...who, dataSubject: 'witness', collectedAt: at };
  return decide(model, request, [{ kind: 'grant', purpose: asked.purpose, occurredAt: at }], at).permitted;
}

const VERBS = { read: 'reads', write: 'writes', process: 'processes', delete: 'deletes' } as const;

/** `the role "analyst" in the domain "loans" reads "accounts" for "marketing" from "DE" at 2026-…` */
export function describeWitness(witness: Witness & { actor?: string }): string {
  const { actor, role, actorDomain, action, dataProduct, purpose, jurisdiction, attributes, at } = witness;
  const who = `the role ${quote(role)} in the domain ${quote(actorDomain)}`;
  const values = attributes.map(({ id, value }) => `${quote(id)} = ${quote(value)}`);
  return [
    actor === undefined ? who : `the actor ${quote(actor)} (${who})`,
    `${VERBS[action]} ${quote(dataProduct)} for ${quote(purpose)}`,
    ...(jurisdiction === undefined ? [] : [`from ${quote(jurisdiction)}`]),
    ...(values.length === 0 ? [] : [`with ${values.join(' and ')}`]),
    `at ${formatInstant(at)}`,
  ].join(' ');
}
