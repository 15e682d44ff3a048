import type { Model } from '../../model/model.js';
import { quote } from '../../model/text.js';
import type { Row } from '../tables/rows.js';
import type { RequirementColumn } from './columns.js';
import { marksIn } from './grid.js';
import type { Names } from './names.js';
import type { Sheet } from './sheet.js';

interface Entry {
  row: Row;
  requirement: string;
  /** A row may name a requirement that nothing covers yet. */
  components: string[];
  predicates: string[];
}

/** A row with no requirement continues the one above, as merged cells do. */
export function rowEntries(sheet: Sheet<RequirementColumn>, components: Names, predicates: Names): Entry[] {
  let above: string | undefined;
  return sheet.rows.flatMap((row) => {
    // A name may hold a comma, and so may a formula.
    const listed = (column: RequirementColumn, names: Names): string[] => {
      const whole = sheet.value(row, column);
      return whole !== undefined && (names.find(whole) !== undefined || /\([^()]*,/.test(whole))
        ? [whole]
        : sheet.list(row, column);
    };
    const isContinued = [sheet.text(row, 'name'), sheet.text(row, 'description')].every(
      (text) => text === undefined,
    );
    const requirement = sheet.text(row, 'id') ?? (isContinued ? above : undefined);
    above = requirement;
    const entry = {
      row,
      components: listed('component', components),
      predicates: listed('predicate', predicates),
    };
    if (requirement === undefined)
      sheet.refuse(row, `This row has nothing under ${quote(sheet.heading('id'))}.`);
    else if (entry.components.length === 0 && entry.predicates.length > 0) {
      sheet.warn(row, `${quote(requirement)} has a predicate but no component here, which makes no trace.`);
    }
    return requirement === undefined ? [] : { ...entry, requirement };
  });
}

/** Requirements down and components across, or the other way round. */
export function gridEntries(sheet: Sheet<RequirementColumn>, rest: Model): Entry[] {
  const down = sheet.has('id') ? 'id' : 'component';
  return sheet.rows.flatMap((row): Entry[] => {
    const label = sheet.text(row, down);
    if (label === undefined) sheet.refuse(row, `This row names no ${down === 'id' ? 'requirement' : down}.`);
    if (label === undefined) return [];
    const marked = marksIn(sheet, row, rest).map(({ heading, predicates }) => {
      const [requirement, component] = down === 'id' ? [label, heading] : [heading, label];
      return {
        row: down === 'id' ? row : { ...row, cells: [] },
        requirement,
        components: [component],
        predicates,
      };
    });
    return down === 'id' && marked.length === 0
      ? [{ row, requirement: label, components: [], predicates: [] }]
      : marked;
  });
}
