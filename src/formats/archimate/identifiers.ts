/** The part of XML's names that every tool accepts. */
const XML_ID = /^[A-Za-z_][\w.-]*$/;

export interface Identifiers {
  /** For a concept: its own id, where XML allows that. */
  of(id: string): string;
  /** One that nothing else has, and that resembles `hint`. */
  fresh(hint: string): string;
}

export function identifiersFor(ids: readonly string[]): Identifiers {
  const taken = new Set(ids.filter((id) => XML_ID.test(id)));
  const suffixes = new Map<string, number>();
  const fresh = (hint: string): string => {
    const stem = XML_ID.test(hint) ? hint : `id-${hint.replace(/[^\w.]+/g, '-')}`;
    let identifier = stem;
    while (taken.has(identifier)) {
      const suffix = (suffixes.get(stem) ?? 1) + 1;
      suffixes.set(stem, suffix);
      identifier = `${stem}-${suffix}`;
    }
    taken.add(identifier);
    return identifier;
  };
  const replaced = new Map(ids.filter((id) => !XML_ID.test(id)).map((id) => [id, fresh(id)]));
  return { of: (id) => replaced.get(id) ?? id, fresh };
}
