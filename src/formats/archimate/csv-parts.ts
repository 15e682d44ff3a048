import { dirname } from 'node:path';
import { memoise } from '../../model/memo.js';
import type { InputFile } from '../input-file.js';
import { findHeader, type Header } from '../tables/header.js';
import { type Row, sampleRows } from '../tables/rows.js';
import { openingOf } from '../text/decode.js';
import { namesOfSet, type Part, partNamedBy } from './csv-names.js';
import { elementTypeOf, relationshipTypeOf } from './type-names.js';

const COLUMNS = {
  id: ['ID'],
  type: ['Type'],
  name: ['Name'],
  documentation: ['Documentation'],
  source: ['Source'],
  target: ['Target'],
  specialization: ['Specialization', 'Specialisation'],
  key: ['Key'],
  value: ['Value'],
};
export type Column = keyof typeof COLUMNS;

/** The columns that each file has, in Archi's order. */
const LAYOUTS: [Part, Column[]][] = [
  ['relations', ['id', 'type', 'name', 'documentation', 'source', 'target']],
  ['elements', ['id', 'type', 'name', 'documentation']],
  ['properties', ['id', 'key', 'value']],
];

interface Layout {
  part: Part;
  header: Header<Column>;
}

export const isModelRow = (type: string): boolean => type.toLowerCase() === 'archimatemodel';

/** Which of Archi's files this is, by its header; or, as the header is optional, by its name and first row. */
export const layoutOf = memoise((file: InputFile): Layout | null => {
  const rows = sampleRows(openingOf(file.bytes));
  for (const [part, wanted] of LAYOUTS) {
    const isNamed = partNamedBy(file.name) === part;
    const has = (columns: object): boolean => wanted.every((column) => column in columns);
    const header = findHeader(rows, COLUMNS, (columns) =>
      has({
        ...columns,
        ...(isNamed && { documentation: 0 }),
        ...(isNamed && part === 'relations' && { name: 0 }),
      }),
    );
    const body = rows.filter(({ line }) => line > (header?.line ?? 0));
    const isTyped = (row: Row): boolean => {
      const type = row.cells[header?.columns.type ?? 1] ?? '';
      if (part === 'properties') return header !== undefined || row.cells.length === wanted.length;
      return part === 'relations' ? !!relationshipTypeOf(type) : isModelRow(type) || !!elementTypeOf(type);
    };
    // A requirements list can have the same headings as the elements, and more.
    const isPlain = header?.others.length === 0 && (body.length === 0 || body.some(isTyped));
    if (header && (isPlain || (isNamed && has(header.columns)))) return { part, header };
    if (!header && isNamed && rows[0] && isTyped(rows[0])) {
      const columns = Object.fromEntries(
        [...wanted, 'specialization'].map((column, index) => [column, index]),
      );
      return { part, header: { line: 0, cells: [], columns, others: [] } };
    }
  }
  return null;
});

/** The elements file that a file goes with: its namesake, or else the only one in its folder. */
export function elementsFileOf(file: InputFile, files: readonly InputFile[]): InputFile | undefined {
  const candidates = files.filter(
    (other) => dirname(other.name) === dirname(file.name) && layoutOf(other)?.part === 'elements',
  );
  const [wanted] = namesOfSet(file.name.toLowerCase());
  const namesake = candidates.find(({ name }) => name.toLowerCase() === wanted);
  return namesake ?? (candidates.length === 1 ? candidates[0] : undefined);
}
