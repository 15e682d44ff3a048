import type { ReactNode } from 'react';
import type { VocabularyQuery } from '../generated/operations.js';
import { useAddress } from '../parts/address.js';
import { Choice, optionsOf } from '../parts/choice.js';
import { Field } from '../parts/field.js';
import { Panel } from '../parts/panel.js';
import { names } from '../words/text.js';
import { ACTIONS, ATTRIBUTE, SUBJECTS } from './question.js';

interface Props {
  vocabulary: VocabularyQuery['model'];
  dataSubject: string;
  onDataSubject(id: string): void;
}

export function RequestForm({ vocabulary, dataSubject, onDataSubject }: Props): ReactNode {
  const { actors, roles, domains, dataProducts, purposes, jurisdictions, attributes } = vocabulary;
  const { get, oneOf } = useAddress();
  const actor = actors.nodes.find(({ id }) => id === get('actor'));
  return (
    <Panel title="Request">
      <div className="stack close">
        <Choice
          name="actor"
          label="Actor"
          options={actors}
          none="Anyone with this role and domain"
          hint={
            actor && names([actor.role, actor.domain, ...(actor.jurisdiction ? [actor.jurisdiction] : [])])
          }
        />
        {!get('actor') && (
          <div className="pair">
            <Choice name="role" label="Role" options={roles} none="Choose…" />
            <Choice name="domain" label="Domain" options={domains} none="Choose…" />
          </div>
        )}
        <Choice name="product" label="Data product" options={dataProducts} none="Choose…" />
        <Choice name="purpose" label="Purpose" options={purposes} none="Choose…" />
        <div className="pair">
          <Choice name="subject" label="Data subject" options={optionsOf(SUBJECTS)} none="A real person" />
          {!oneOf('subject', SUBJECTS) && (
            <Field label="Their id">
              <input
                autoComplete="off"
                spellCheck={false}
                value={dataSubject}
                onChange={(event) => onDataSubject(event.target.value)}
              />
            </Field>
          )}
        </div>
        <div className="pair">
          <Day name="at" label="Date" hint="Empty for now" />
          <Day name="collected" label="Record collected" hint="Empty for a fresh one" />
        </div>
        <div className="pair">
          <Choice name="action" label="Action" options={optionsOf(ACTIONS)} none="Read" />
          <Choice
            name="jurisdiction"
            label="From"
            options={jurisdictions}
            none={actor?.jurisdiction ? "The actor's place" : 'Not given'}
          />
        </div>
        {attributes.nodes.map(({ id, name, values }) => (
          <Choice
            key={id}
            name={ATTRIBUTE + id}
            label={name}
            options={{ nodes: values.map((value) => ({ id: value, name: value })) }}
            none="Not given"
          />
        ))}
      </div>
    </Panel>
  );
}

/** The URL holds an instant, so that a witness keeps its own. A day chosen here is its start, in UTC. */
function Day({ name, label, hint }: { name: string; label: string; hint: string }): ReactNode {
  const { get, set } = useAddress();
  return (
    <Field label={label} hint={hint}>
      <input
        type="date"
        max="9999-12-31"
        value={get(name)?.slice(0, 10) ?? ''}
        onChange={({ target: { value } }) => set({ [name]: value && `${value}T00:00:00Z` })}
      />
    </Field>
  );
}
