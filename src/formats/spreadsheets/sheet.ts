import type { Place, Problem, Warning } from '../../model/problem.js';
import { count, quote, quoteAll } from '../../model/text.js';
import { cellOf, foldHeading, type Header } from '../tables/header.js';
import type { Row } from '../tables/rows.js';

/** What people type to leave a cell empty. */
const NOTHING = /^([-–—?]+|n\/a|none|null|tb[cd])$/i;
const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NULL!|NUM!)$/;
const FOOTER =
  /^((grand |sub)?totals?\b[\s:]*(rows?|records?|items?)?[\s:\d]*|end of (report|list|file)|\(?\d+ (rows?|records?)\b.*)$/i;

/** A table below its header, with what there is to say about it. */
export class Sheet<Column extends string> {
  readonly rows: Row[];
  readonly warnings: Warning[] = [];
  readonly problems: Problem[] = [];
  /** The columns that are not understood, by position, with a heading that no other of them has. */
  readonly others = new Map<number, string>();
  readonly #said = new Set<string>();

  /** `file` includes the name of a workbook's sheet. */
  constructor(
    readonly file: string,
    readonly header: Header<Column>,
    all: readonly Row[],
  ) {
    const headings = header.cells.map(foldHeading);
    const isRepeatedHeader = ({ cells }: Row): boolean =>
      cells.every((cell, index) => foldHeading(cell) === (headings[index] ?? ''));
    this.rows = all.filter((row) => row.line > header.line && !isRepeatedHeader(row) && this.#isData(row));
    const [known, taken] = [new Set<unknown>(Object.values(header.columns)), new Set(['__proto__'])];
    for (const [position, heading] of header.cells.entries()) {
      if (known.has(position) || (heading === '' && !this.rows.some(({ cells }) => cells[position])))
        continue;
      const name =
        heading === '' || taken.has(heading) ? `${heading} column ${position + 1}`.trim() : heading;
      taken.add(name);
      this.others.set(position, name);
    }
  }

  #isData(row: Row): boolean {
    const [first = '', ...rest] = row.cells.filter(Boolean);
    if (first.startsWith('```') && rest.length === 0) return false;
    if (FOOTER.test(first) && rest.every((cell) => /^[\d.,]+$/.test(cell))) {
      this.warn(row, `The row ${quote(first)} is taken for a footer, and left out.`);
      return false;
    }
    const broken = row.cells.find((cell) => FORMULA_ERROR.test(cell));
    if (broken) this.refuse(row, `A formula in this row gives ${broken}. Mend it, or clear the cell.`);
    if (row.cells.slice(this.header.cells.length).some(Boolean)) {
      this.refuse(
        row,
        'This row has more cells than the header. Put quotation marks around text that holds the separator.',
      );
    }
    return true;
  }

  /** Counts known columns among those that are not understood, where this kind of sheet has no use for them. */
  setAside(columns: readonly Column[]): void {
    for (const column of columns) {
      const position = this.header.columns[column];
      if (position !== undefined) this.others.set(position, this.heading(column));
    }
  }

  has(column: Column): boolean {
    return this.header.columns[column] !== undefined;
  }

  heading(column: Column): string {
    return cellOf(this.header, this.header, column) ?? column;
  }

  text(row: Row, column: Column): string | undefined {
    return cellOf(row, this.header, column);
  }

  /** As `text`, but `n/a` and its like count as empty. */
  value(row: Row, column: Column): string | undefined {
    const text = this.text(row, column);
    return text === undefined || NOTHING.test(text) ? undefined : text;
  }

  /** The values in a cell, between semicolons, commas, bars or lines. */
  list(row: Row, column: Column): string[] {
    const items = this.value(row, column)?.split(/[;,|\n]/) ?? [];
    return [
      ...new Set(items.map((item) => item.trim()).filter((item) => item !== '' && !NOTHING.test(item))),
    ];
  }

  /** The meaning of a cell. One that has none is warned of, and counts as `otherwise`. */
  word<Meaning>(
    row: Row,
    column: Column,
    meaningOf: (text: string) => Meaning | undefined,
    otherwise?: Meaning,
  ): Meaning | undefined {
    const text = this.value(row, column);
    const meaning = text === undefined ? undefined : meaningOf(text);
    if (text === undefined || meaning !== undefined) return meaning;
    const result = otherwise === undefined ? 'is left out' : `counts as ${quote(String(otherwise))}`;
    this.warn(row, `${quote(text)} under ${quote(this.heading(column))} is not understood, so it ${result}.`);
    return otherwise;
  }

  /** The row's cells in the columns that are not understood, by heading. */
  properties({ cells }: Row): Record<string, string> {
    return Object.fromEntries(
      [...this.others].flatMap(([position, heading]) =>
        cells[position] ? [[heading, cells[position]]] : [],
      ),
    );
  }

  /** Says what becomes of the columns that are not understood, so that a misspelt heading is noticed. */
  warnOfOthers(fate: string): void {
    const headings = [...this.others.values()];
    if (headings.length === 0) return;
    this.warn(
      this.header,
      `${count(headings.length, 'column is', 'columns are')} not understood, and ${fate}: ${quoteAll(headings, 20)}.`,
    );
  }

  place({ line }: Pick<Row, 'line'>): Place {
    return { file: this.file, line };
  }

  /** The same words are said once, at the first place. */
  warn(row: Row, message: string): void {
    if (!this.#said.has(message)) this.warnings.push({ ...this.place(row), message });
    this.#said.add(message);
  }

  refuse(row: Row, message: string): void {
    const last = this.problems.at(-1);
    if (last?.line !== row.line || last.message !== message)
      this.problems.push({ code: 'INVALID', ...this.place(row), message });
  }
}
