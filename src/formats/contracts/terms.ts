import type { Term } from '../../model/model.js';
import type { OutsideSource, Versions } from '../../model/source.js';
import { quote } from '../../model/text.js';

export type StatedTerm = Partial<Term> & Pick<Term, 'id'>;

/** A taxonomy decides how its own terms hang together. A parent from elsewhere was added here, and stays. */
export function taxonomySource(id: string, terms: readonly StatedTerm[]): OutsideSource {
  const own = new Set(terms.map((term) => term.id));
  return {
    id,
    owns: {},
    update(versions, warn) {
      const { known, incoming, combined, isWritten } = versions as Versions<'purposes'>;
      if (known.name !== undefined && incoming.name !== undefined && known.name !== incoming.name) {
        warn(
          `The model already has ${quote(known.id)}, called ${quote(known.name)}. It was combined with this file's ${quote(incoming.name)}.`,
        );
      }
      const stays = (parent: string): boolean =>
        isWritten || !own.has(parent) || incoming.broader.includes(parent);
      const properties = { ...known.properties, ...incoming.properties };
      return {
        ...combined,
        broader: [...new Set([...known.broader.filter(stays), ...incoming.broader])],
        ...(Object.keys(properties).length > 0 && { properties }),
      };
    },
  };
}
