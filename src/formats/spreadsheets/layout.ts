import { findHeader, foldHeading, type Header, MOST_TITLE_ROWS } from '../tables/header.js';
import type { Row } from '../tables/rows.js';
import {
  PRODUCT_COLUMNS,
  type ProductColumn,
  REQUIREMENT_COLUMNS,
  type RequirementColumn,
} from './columns.js';
import { isMark } from './grid.js';

export type Layout =
  | { about: 'products'; header: Header<ProductColumn> }
  | { about: 'requirements'; header: Header<RequirementColumn>; isAssumed?: boolean };

/** The columns that only one kind of sheet has. */
const OF_PRODUCTS: ProductColumn[] = [
  'field',
  'fields',
  'personalData',
  'purposes',
  'basis',
  'retention',
  'until',
  'sensitivity',
  'sources',
  'anonymised',
];
const OF_REQUIREMENTS: RequirementColumn[] = [
  'modality',
  'clauses',
  'needs',
  'refines',
  'component',
  'predicate',
];

/**
 * What a table is about, by its headings; failing those, by its title rows and `name`. A table of ids and
 * descriptions that says no more is taken for requirements only if `mayAssume`.
 */
export function layoutOf(rows: readonly Row[], name: string, mayAssume: boolean): Layout | undefined {
  if (isConsentLog(rows)) return undefined;
  const isHeader = (columns: object): boolean => 'id' in columns;
  const products = findHeader(rows, PRODUCT_COLUMNS, isHeader);
  const requirements = findHeader(rows, REQUIREMENT_COLUMNS, isHeader);
  const signs = (header: Header<string> | undefined, telling: readonly string[], word: RegExp): number => {
    if (!header) return 0;
    const titles = rows.filter(({ line }) => line < header.line).flatMap(({ cells }) => cells);
    const isNamed = word.test(foldHeading(header.cells[header.columns.id ?? -1] ?? ''));
    const isTitled =
      Object.keys(header.columns).length > 1 &&
      [name, ...titles, ...header.cells].some((text) => word.test(text));
    return (
      telling.filter((column) => column in header.columns).length + (isNamed ? 3 : 0) + (isTitled ? 0.5 : 0)
    );
  };
  const [forProducts, forRequirements] = [
    signs(products, OF_PRODUCTS, /product|data.?set|asset|inventory/i),
    // A matrix may trace to data products, but an inventory never starts from requirements.
    signs(requirements, OF_REQUIREMENTS, /(\b|_)req(s|\b|_|uirement|id|no|ref)|trace|\brtm/i) * 1.1,
  ];
  if (products && forProducts > forRequirements) return { about: 'products', header: products };
  if (requirements && forRequirements > 0) return { about: 'requirements', header: requirements };
  const grid = gridHeader(rows);
  if (grid) return { about: 'requirements', header: grid };
  const isDescribed =
    requirements &&
    ('description' in requirements.columns || requirements.cells.some((cell) => /^title$/i.test(cell)));
  return mayAssume && isDescribed
    ? { about: 'requirements', header: requirements, isAssumed: true }
    : undefined;
}

/** Consent events name products and purposes too, and must never pass for an inventory that allows them. */
function isConsentLog(rows: readonly Row[]): boolean {
  const events = rows.filter(({ cells }) =>
    cells.some((cell) => /^(grant(ed)?|withdraw(al)?|opt.?(in|out))$/i.test(cell)),
  );
  const namesSubjects = rows
    .slice(0, MOST_TITLE_ROWS)
    .some(({ cells }) =>
      cells.some((cell) => /^(datasubject|subject|customer|user|person)(id)?$/.test(foldHeading(cell))),
    );
  return namesSubjects && events.length > 0;
}

/** The header of a grid whose corner says little: nothing, `ID`, or `Component` if requirements run across. */
function gridHeader(rows: readonly Row[]): Header<RequirementColumn> | undefined {
  const index = rows.slice(0, MOST_TITLE_ROWS).findIndex(({ cells }) => cells.slice(1).some(Boolean));
  const header = rows[index];
  const marks = rows.slice(index + 1).flatMap(({ cells }) => cells.slice(1).filter(Boolean));
  const corner = foldHeading(header?.cells[0] ?? '');
  if (!header || marks.length === 0 || !marks.every(isMark) || !/^(|id|components?)$/.test(corner))
    return undefined;
  return { ...header, columns: corner.startsWith('component') ? { component: 0 } : { id: 0 }, others: [] };
}
