import type { Model } from '../../model/model.js';
import { quote } from '../../model/text.js';
import type { Header } from '../tables/header.js';
import type { Row } from '../tables/rows.js';
import type { RequirementColumn } from './columns.js';
import type { Sheet } from './sheet.js';

const CROSS = /^[x×✓✔☑✅√●•■*]\ufe0f?$/iu;
const YES = /^(y|yes|true|1)$/i;
const NO = /^([-–—]*|n|no|false|0|n\/a)$/i;

export const isMark = (cell: string): boolean => CROSS.test(cell) || YES.test(cell);

/** A component may be called "Application" or "Domain": a column of crosses is never one of the known ones. */
export function withoutCrossedColumns(
  header: Header<RequirementColumn>,
  rows: readonly Row[],
): Header<RequirementColumn> {
  const isCrossed = (position: number): boolean => {
    const filled = rows
      .filter(({ line }) => line > header.line)
      .map(({ cells }) => cells[position] ?? '')
      .filter((cell) => !NO.test(cell));
    return filled.length > 0 && filled.every((cell) => CROSS.test(cell));
  };
  const columns = Object.entries(header.columns).filter(
    ([column, position]) => column === 'id' || !isCrossed(position),
  );
  return { ...header, columns: Object.fromEntries(columns) };
}

/** Whether the columns that are not understood hold marks, and so are the components of a grid. */
export function isGrid(sheet: Sheet<RequirementColumn>): boolean {
  const positions = [...sheet.others.keys()];
  const filled = sheet.rows
    .flatMap(({ cells }) => positions.map((position) => cells[position] ?? ''))
    .filter((cell) => !NO.test(cell));
  const known = Object.keys(sheet.header.columns);
  // A list may well have a few columns of ticks, such as "Mandatory", and those must not pass for traces.
  const isBare = known.every((column) =>
    ['id', 'name', 'description', 'revision', 'component'].includes(column),
  );
  if (!isBare || filled.length === 0 || positions.length < Math.min(known.length, 2)) return false;
  if (filled.filter((cell) => CROSS.test(cell)).length * 2 >= filled.length) return true;
  const isTitled =
    known.length === 1 || /matrix|trace|grid|\brtm/i.test(sheet.file.split(/[\\/]/).at(-1) ?? '');
  return isTitled && positions.length > 1 && filled.every((cell) => isMark(cell) || /^\p{L}\S*$/u.test(cell));
}

/** The headings that a row has marked. A cell may name the predicates of the trace instead. */
export function marksIn(
  sheet: Sheet<RequirementColumn>,
  row: Row,
  { predicates }: Model,
): { heading: string; predicates: string[] }[] {
  return [...sheet.others].flatMap(([position, heading]) => {
    const cell = row.cells[position] ?? '';
    if (NO.test(cell) || /^(total|count|sum)$/i.test(heading)) return [];
    const named = cell.split(/[;,|\n]/).map((id) => id.trim());
    if (sheet.header.cells[position] === '')
      sheet.warn(row, `Nothing heads ${heading}, so it makes no trace.`);
    else if (isMark(cell)) return { heading: sheet.header.cells[position] ?? heading, predicates: [] };
    else if (named.every((id) => predicates.has(id))) return { heading, predicates: named };
    else
      sheet.warn(
        row,
        `${quote(cell)} under ${quote(heading)} is neither an x nor a predicate of the model, so it makes no trace.`,
      );
    return [];
  });
}
