import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { WitnessFragment } from '../generated/operations.js';
import { href } from '../parts/address.js';
import { listed } from '../words/text.js';
import { day } from '../words/time.js';
import { ATTRIBUTE } from './question.js';
import { useNames } from './use-names.js';

const VERBS = { READ: 'reads', WRITE: 'writes', PROCESS: 'processes', DELETE: 'deletes' };

export function witnessHref({
  role,
  actorDomain,
  dataProduct,
  purpose,
  action,
  jurisdiction,
  attributes,
  at,
}: WitnessFragment): string {
  return href('/decide', {
    role,
    domain: actorDomain,
    product: dataProduct,
    purpose,
    action: action === 'READ' ? undefined : action,
    jurisdiction,
    at,
    subject: 'consenting',
    ...Object.fromEntries(attributes.map(({ id, value }) => [ATTRIBUTE + id, value])),
  });
}

export function WitnessSentence({ witness }: { witness: WitnessFragment }): ReactNode {
  const { role, actorDomain, dataProduct, purpose, action, jurisdiction, attributes, at } = witness;
  const name = useNames();
  return (
    <p>
      Someone with the role <b>{name('roles', role)}</b> in the domain <b>{name('domains', actorDomain)}</b>{' '}
      {VERBS[action]} <b>{name('dataProducts', dataProduct)}</b> for <b>{name('purposes', purpose)}</b>
      {jurisdiction && (
        <>
          {' '}
          from <b>{name('jurisdictions', jurisdiction)}</b>
        </>
      )}
      {attributes.length > 0 && `, where ${listed(attributes.map(({ id, value }) => `${id} is ${value}`))},`}{' '}
      on {day(at)}.
    </p>
  );
}

export function WitnessLine({ witness }: { witness: WitnessFragment }): ReactNode {
  return (
    <div className="witness">
      <WitnessSentence witness={witness} />
      <p className="muted">The data subject is taken to consent, and the record to be fresh.</p>
      <Link className="button" href={witnessHref(witness)}>
        <Scale /> Try this request
      </Link>
    </div>
  );
}
