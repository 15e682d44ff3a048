import { sortedById } from '../../model/lookup.js';
import type { Context, Inputs, Table, Tables } from './table.js';

/** Works out each table when it is first read, and records nothing. */
export function afresh(inputs: Inputs): Tables {
  const { model } = inputs;
  const known = new Map<Table<unknown>, ReadonlyMap<string, unknown>>();
  const context = contextOf(inputs, valuesOf);

  function valuesOf<Value>(table: Table<Value>): ReadonlyMap<string, Value> {
    if (!known.has(table)) workOut(table);
    return known.get(table) as ReadonlyMap<string, Value>;
  }

  function workOut(table: Table<unknown>): void {
    if ('all' in table) {
      known.set(table, table.all(context));
      return;
    }
    const subjects = typeof table.subjects === 'string' ? model[table.subjects] : valuesOf(table.subjects);
    const values = new Map<string, unknown>();
    known.set(table, values);
    for (const key of table.order?.(model).map(({ id }) => id) ?? subjects.keys()) {
      const value = table.make(subjects.get(key) as never, context, key);
      if (value !== undefined) values.set(key, value);
    }
  }

  return { valuesOf, listOf: (table) => sortedById(valuesOf(table).values()) };
}

/** With the inputs themselves, of which no read is noted. */
export function contextOf({ model, evidence, now }: Inputs, valuesOf: Context['valuesOf']): Context {
  return { model, evidence, now, hasPassed: (instant) => now > instant, nowUntil: () => now, valuesOf };
}
