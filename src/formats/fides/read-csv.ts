import type { InputFile } from '../input-file.js';
import type { Recognition } from '../reader.js';
import { cellOf, findHeader } from '../tables/header.js';
import { readCsv, sampleRows } from '../tables/rows.js';
import { openingOf } from '../text/decode.js';
import { taxonomyDocument } from './taxonomy.js';

const KEYS = ['fides_key', 'name', 'description', 'parent_key', 'version_deprecated', 'replaced_by'];
const COLUMNS = Object.fromEntries(KEYS.map((key) => [key, [key]]));

/** Reads the fideslang taxonomy from CSV, where a root row that is no term says which taxonomy it is. */
export function readFidesCsv(file: InputFile): Recognition {
  const header = findHeader(sampleRows(openingOf(file.bytes)), COLUMNS, (columns) => 'fides_key' in columns);
  if (!header) return undefined;
  const { rows: all, warning } = readCsv(file);
  const body = all.filter(({ line }) => line > header.line);
  const root = body
    .map((row) => cellOf(row, header, 'fides_key'))
    .find((key) => key === 'data_use' || key === 'data_category');
  if (!root) return { isInstead: 'a fideslang table with neither a "data_use" nor a "data_category" row' };
  const rows = body.filter((row) => cellOf(row, header, 'fides_key') !== root);
  const entries = rows.map((row) =>
    Object.fromEntries(
      KEYS.map((key) => [key, cellOf(row, header, key)]).filter(([, cell]) => cell !== root),
    ),
  );
  const document = taxonomyDocument(root === 'data_use' ? 'purposes' : 'dataCategories', entries, {
    name: file.name,
    locate: ([, index]) => ({ line: rows[Number(index)]?.line }),
  });
  return {
    format: 'fideslang taxonomy',
    documents: [document],
    warnings: warning ? [{ message: warning }] : [],
  };
}
