import { memoise } from '../model/memo.js';
import type { DataProduct } from '../model/model.js';
import { isMapping } from '../model/schema/values.js';

type DataRecord = Record<string, unknown>;

/** One step of the fields' dotted paths. */
interface Step {
  /** Whether a field's path ends here. */
  isField: boolean;
  next: Map<string, Step>;
}

/** Lists are passed through, so `items[].price` and `items.price` are the same path. */
function segmentsOf(path: string): string[] {
  return path.replace(/\[\*?\]/g, '').split('.');
}

const pathsOf = memoise((product: DataProduct): Step => {
  const root: Step = { isField: false, next: new Map() };
  for (const { name } of product.fields) {
    let step = root;
    for (const segment of segmentsOf(name)) {
      const next = step.next.get(segment) ?? { isField: false, next: new Map() };
      step.next.set(segment, next);
      step = next;
    }
    step.isField = true;
  }
  return root;
});

function stepsAlong(from: Step, path: string): Step[] {
  const steps: Step[] = [];
  for (const segment of segmentsOf(path)) {
    const step = (steps.at(-1) ?? from).next.get(segment);
    if (!step) return [];
    steps.push(step);
  }
  return steps;
}

/**
 * Copies from a record only what the product declares, with `conceal` applied to the masked fields.
 * It recurses as deep as the record is nested, which the caller must bound.
 */
export function recordMasker(
  product: DataProduct,
  maskedFields: readonly string[],
  conceal: (value: unknown) => unknown,
): (record: DataRecord) => DataRecord {
  const root = pathsOf(product);
  const paths = maskedFields.map((name) => stepsAlong(root, name));
  const masked = new Set(paths.map((steps) => steps.at(-1)));
  const holdsMasked = new Set(paths.flat());

  const copy = (record: DataRecord, from: Step): DataRecord =>
    Object.fromEntries(
      Object.entries(record).flatMap(([key, value]) => {
        const steps = stepsAlong(from, key);
        const step = steps.at(-1);
        if (!step) return [];
        // A dotted key passes its parents on the way, and a masked one hides all that is within it.
        const kept = steps.some((each) => masked.has(each)) ? conceal(value) : keep(value, step);
        return kept === undefined ? [] : [[key, kept]];
      }),
    );

  const keep = (value: unknown, step: Step): unknown => {
    if (Array.isArray(value))
      return value.map((item) => keep(item, step)).filter((item) => item !== undefined);
    if (isMapping(value)) return copy(value, step);
    if (!step.isField) return value === null ? null : undefined;
    // Text in place of an object may spell out the masked field within it.
    return holdsMasked.has(step) ? conceal(value) : value;
  };

  return (record) => copy(record, root);
}
