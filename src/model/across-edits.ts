import { editedKeys } from './changed-keys.js';
import { memoiseByParts } from './memo.js';
import type { Kind, Model } from './model.js';

/** How a model differs from one that has been answered for. */
export interface Edited<Part extends Kind> {
  before: Pick<Model, Part>;
  after: Pick<Model, Part>;
  changed: Record<Part, readonly string[]>;
}

interface Answer<Part extends Kind, Value> {
  model: Pick<Model, Part>;
  value: Value;
}

const STARTING_POINTS = 8;

/**
 * Caches a function of some kinds of a model. For a model that a few edits link to one of the last asked about,
 * `update` makes the answer from the nearest one's, or gives undefined to have it built. It must give just what
 * `build` would, and leave the earlier answer as it is.
 */
export function memoiseAcrossEdits<Part extends Kind, Value>(
  parts: readonly Part[],
  build: (model: Pick<Model, Part>) => Value,
  update: (earlier: Value, edited: Edited<Part>) => Value | undefined,
): (model: Pick<Model, Part>) => Value {
  // An answer lives as long as its collections do, and no longer.
  let recent: WeakRef<Answer<Part, Value>>[] = [];

  function updated(after: Pick<Model, Part>): Value | undefined {
    const [nearest] = recent
      .flatMap((reference) => {
        const answer = reference.deref();
        const changed = answer && changedBetween(parts, answer.model, after);
        return changed ? [{ answer, changed, size: parts.flatMap((part) => changed[part]).length }] : [];
      })
      .sort((a, b) => a.size - b.size);
    return (
      nearest &&
      update(nearest.answer.value, { before: nearest.answer.model, after, changed: nearest.changed })
    );
  }

  const answerFor = memoiseByParts<Model, Part, Answer<Part, Value>>(parts, (model) => {
    const answer = { model, value: updated(model) ?? build(model) };
    recent = [new WeakRef(answer), ...recent].slice(0, STARTING_POINTS);
    return answer;
  });
  return (model) => answerFor(model).value;
}

function changedBetween<Part extends Kind>(
  parts: readonly Part[],
  before: Pick<Model, Part>,
  after: Pick<Model, Part>,
): Record<Part, readonly string[]> | undefined {
  const entries = parts.map((part) => [part, editedKeys(before[part], after[part])] as const);
  return entries.every(([, keys]) => keys)
    ? (Object.fromEntries(entries) as Record<Part, string[]>)
    : undefined;
}
