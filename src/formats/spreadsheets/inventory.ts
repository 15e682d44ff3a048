import { indexBy } from '../../model/graph.js';
import type { Model } from '../../model/model.js';
import type { SourceDocument } from '../../model/source.js';
import { quote } from '../../model/text.js';
import { namedBy, productContent, productSource } from '../contracts/product.js';
import { foldHeading } from '../tables/header.js';
import type { Row } from '../tables/rows.js';
import type { ProductColumn } from './columns.js';
import { Names } from './names.js';
import { productOf } from './product-rows.js';
import type { Sheet } from './sheet.js';

type Inventory = Sheet<ProductColumn>;

/** A data product inventory: a row for each product, or for each of its fields. */
export function readInventory(sheet: Inventory, rest: Model): SourceDocument[] {
  const groups = rowsByProduct(sheet);
  const known = new Map<string, { id: string; name?: string }>(rest.dataProducts);
  for (const [id, [row]] of groups) known.set(id, { id, name: row && sheet.text(row, 'name') });
  const vocabulary = {
    domains: new Names('domain', rest.domains.values()),
    jurisdictions: new Names('jurisdiction', rest.jurisdictions.values()),
    purposes: new Names('purpose', rest.purposes.values()),
    categories: new Names('data category', rest.dataCategories.values()),
    products: new Names('data product', known.values()),
  };
  const products = groups.map(([id, rows]) => productOf(id, rows, sheet, vocabulary));
  for (const names of Object.values(vocabulary)) names.report(sheet);
  sheet.warnOfOthers('kept as properties');
  return [
    {
      name: sheet.file,
      content: { dataProducts: products.map(productContent) },
      implied: namedBy(products),
      source: productSource('spreadsheet:inventory'),
      locate: ([, index]) => ({ line: groups[Number(index)]?.[1][0]?.line }),
    },
  ];
}

/** A field with no product continues the one above, as merged cells do. */
function rowsByProduct(sheet: Inventory): [id: string, rows: readonly Row[]][] {
  const ids = new Map<Row, string>();
  let above: string | undefined;
  for (const row of sheet.rows) {
    const isContinued = sheet.text(row, 'field') !== undefined && sheet.text(row, 'name') === undefined;
    above = sheet.text(row, 'id') ?? (isContinued ? above : undefined);
    if (above === undefined) sheet.refuse(row, `This row has nothing under ${quote(sheet.heading('id'))}.`);
    else ids.set(row, above);
  }
  const spellings = new Map<string, string>();
  for (const [row, id] of ids) {
    const twin = spellings.get(foldHeading(id)) ?? id;
    spellings.set(foldHeading(id), twin);
    if (twin !== id)
      sheet.warn(
        row,
        `${quote(id)} and ${quote(twin)} are two data products. If they are one, spell them alike.`,
      );
  }
  const rowsOf = indexBy(ids.keys(), (row) => [ids.get(row)]);
  return Array.from(new Set(ids.values()), (id) => [id, rowsOf(id)]);
}
