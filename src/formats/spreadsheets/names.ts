import { indexBy } from '../../model/graph.js';
import { count, quote, quoteAll, suggestion } from '../../model/text.js';
import type { Row } from '../tables/rows.js';
import type { Sheet } from './sheet.js';

interface Named {
  id: string;
  name?: string;
  properties?: Record<string, unknown>;
}

/** Case, and the kind of space or dash, do not tell two names apart; `1.10` and `11.0` still differ. */
const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();

/** Finds what a sheet means by an id or a name, among the things of one kind. */
export class Names {
  /** What the sheet names and the model lacks, with the first row that does. */
  readonly unknown = new Map<string, Row>();
  readonly #ids: Set<string>;
  readonly #bySpelling: (spelling: string) => readonly Named[];
  readonly #newBySpelling = new Map<string, string>();

  constructor(
    readonly noun: string,
    known: Iterable<Named>,
  ) {
    const all = [...known];
    this.#ids = new Set(all.map(({ id }) => id));
    this.#bySpelling = indexBy(all, ({ id, name, properties }) =>
      [id, name, properties?.label].flatMap((text) => (typeof text === 'string' ? fold(text) : [])),
    );
  }

  /** The exact id, or else the only one with such an id or name. */
  find(text: string): string | undefined {
    if (this.#ids.has(text)) return text;
    const [only, second] = this.#bySpelling(fold(text));
    return second ? undefined : only?.id;
  }

  /** As `find`, but what is not there is noted, and known from then on by its first spelling. */
  idOf(text: string, row: Row): string {
    const found = this.find(text) ?? this.#newBySpelling.get(fold(text));
    if (found !== undefined) return found;
    this.#newBySpelling.set(fold(text), text);
    this.unknown.set(text, row);
    return text;
  }

  /** A new name may well be a slip, so it never passes unremarked. One that could mean several things is refused. */
  report(sheet: Pick<Sheet<string>, 'warn' | 'refuse'>, fate = 'now added'): void {
    for (const [text, row] of this.unknown) {
      const ids = this.#bySpelling(fold(text)).map(({ id }) => id);
      if (ids.length > 1)
        sheet.refuse(
          row,
          `${quote(text)} is the name of more than one ${this.noun}: ${quoteAll(ids)}. Give the id.`,
        );
    }
    const [first] = this.unknown.values();
    if (!first) return;
    const texts = [...this.unknown.keys()];
    const hint =
      texts
        .slice(0, 5)
        .map((text) => suggestion(text, this.#ids))
        .find(Boolean) ?? '';
    sheet.warn(
      first,
      `The model lacks ${count(texts.length, this.noun)}, ${fate}: ${quoteAll(texts)}.${hint}`,
    );
  }

  /** The unknown ones, as a model file would spell them. */
  bare(): { id: string }[] {
    return Array.from(this.unknown.keys(), (id) => ({ id }));
  }
}
