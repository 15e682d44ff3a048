// What leaves the model leaves its views, so that no picture stands in the way of a change.
import { isDeepStrictEqual } from 'node:util';
import { applyChanges, type EntityChange } from './changes.js';
import { componentOf } from './lookup.js';
import type { Model, View } from './model.js';
import { type Selector, selectorsIn } from './schema/selectors.js';
import { inOrderOf, touchedBy } from './touched.js';
import { fitsEnds, shownBy, without } from './view-parts.js';

const SHOWN_KINDS = ['elements', 'dataProducts', 'requirements', 'relationships', 'views'] as const;

/** `after`, without the places on its views of what has gone since `before`. */
export function withViewsPruned(after: Model, before: Model, onPruned: (id: string) => void): Model {
  if (SHOWN_KINDS.every((kind) => after[kind] === before[kind])) return after;
  const changes = inOrderOf(after.views, [...touchedBy(before, after).views.values()]).flatMap((view) => {
    const left = pruned(view, before, after);
    if (left === view) return [];
    onPruned(view.id);
    return { kind: 'views' as const, key: view.id, after: left };
  });
  return applyChanges(after, changes);
}

/** Whether all that a change does is take off a view what has left the model. */
export function isOnlyPruned(change: EntityChange, before: Model, after: Model): boolean {
  return (
    change.kind === 'views' &&
    change.before !== undefined &&
    isDeepStrictEqual(change.after, pruned(change.before, before, after))
  );
}

/**
 * A view without what it showed in `before` and `after` lacks; the same object if that is nothing. What it did not
 * show before has just been written, and stays for validation to find.
 */
export function pruned(view: View, before: Model, after: Model): View {
  const stored = before.views.get(view.id);
  if (!stored) return view;
  const gone = partsGone(view, stored, before, after);
  const selector = view.selector && selectorLeft(view.selector, stored, after);
  if (gone.size === 0 && selector === view.selector) return view;
  return { ...view, ...without(view, gone), ...(selector && { selector }) };
}

function partsGone(view: View, stored: View, before: Model, after: Model): Set<string> {
  const lostConcepts = new Set<string | undefined>();
  const lostViews = new Set<string | undefined>();
  for (const { concept, view: other } of stored.nodes) {
    if (concept !== undefined && !componentOf(after, concept) && !after.requirements.has(concept))
      lostConcepts.add(concept);
    if (other !== undefined && !after.views.has(other)) lostViews.add(other);
  }
  const moved = new Set<string | undefined>();
  for (const { relationship: id } of stored.lines) {
    const [was, is] = [before, after].map((model) => (id === undefined ? id : model.relationships.get(id)));
    if (was?.source !== is?.source || was?.target !== is?.target) moved.add(id);
  }
  if (lostConcepts.size + lostViews.size + moved.size === 0) return new Set();
  const shown = shownBy(view);
  const nodes = view.nodes.filter((node) => lostConcepts.has(node.concept) || lostViews.has(node.view));
  const lines = view.lines.filter((line) => {
    const relationship = after.relationships.get(line.relationship ?? '');
    return moved.has(line.relationship) && !(relationship && fitsEnds(line, relationship, shown));
  });
  return new Set([...nodes, ...lines].map(({ id }) => id));
}

/** A list that loses its last id stays, and selects nothing: without it the selector would take in more. */
function selectorLeft(selector: Selector, stored: View, after: Model): Selector {
  const named = [...selectorsIn(stored.selector)].flatMap(([, { id = [] }]) => id);
  const lost = new Set(named.filter((id) => !componentOf(after, id)));
  if (lost.size === 0) return selector;
  const left = structuredClone(selector);
  for (const [, each] of selectorsIn(left)) if (each.id) each.id = each.id.filter((id) => !lost.has(id));
  return left;
}
