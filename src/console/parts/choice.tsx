import { type ReactNode, useId } from 'react';
import { useAddress } from './address.js';
import { Field } from './field.js';

interface Options {
  nodes: readonly { id: string; name: string }[];
  totalCount?: number;
}

export function optionsOf(choices: Record<string, { label: string }>): Options {
  return { nodes: Object.entries(choices).map(([id, { label }]) => ({ id, name: label })) };
}

interface Props {
  /** Its name in the URL. */
  name: string;
  label: string;
  options: Options | undefined;
  /** What choosing nothing means. */
  none?: string;
  hint?: ReactNode;
}

/** A choice that is kept in the URL. Where the options fill more than a page, any id can be typed. */
export function Choice({ name, label, options = { nodes: [] }, none = 'All', hint }: Props): ReactNode {
  const address = useAddress();
  const list = useId();
  const value = address.get(name) ?? '';
  const { nodes, totalCount = 0 } = options;
  const listed = nodes.map((option) => (
    <option key={option.id} value={option.id}>
      {option.name}
    </option>
  ));
  const onChange = (event: { target: { value: string } }): void =>
    address.set({ [name]: event.target.value });
  if (totalCount > nodes.length) {
    return (
      <>
        <Field label={label} hint={hint}>
          <input list={list} placeholder="Type an id" value={value} onChange={onChange} />
        </Field>
        <datalist id={list}>{listed}</datalist>
      </>
    );
  }
  return (
    <Field label={label} hint={hint}>
      <select value={value} onChange={onChange}>
        <option value="">{none}</option>
        {value && !nodes.some(({ id }) => id === value) && <option value={value}>{value}</option>}
        {listed}
      </select>
    </Field>
  );
}
