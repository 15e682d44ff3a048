import { clausesOf, componentOf, rulesOf } from '../model/lookup.js';
import { type Entity, type Kind, type Model, nameOf } from '../model/model.js';
import type { ModelView } from '../services/model-view.js';
import type { ClauseParent, ComponentParent, RuleParent } from './parents.js';

/** A piece of the model with the revision that it belongs to, so that its links stay within that revision. */
export type Viewed<Item> = Item & { view: ModelView };

/** Also lets the name of anything with an id fall back to that id. */
export function viewed<Item extends object>(view: ModelView, item: Item): Viewed<Item> {
  return 'id' in item ? { ...item, view, name: nameOf(item as { id: string }) } : { ...item, view };
}

export function allViewed<Item extends object>(view: ModelView, items: readonly Item[]): Viewed<Item>[] {
  return items.map((item) => viewed(view, item));
}

interface Linkable extends Record<Kind, unknown> {
  components: ComponentParent;
  clauses: ClauseParent;
  rules: RuleParent;
}
type Linked<Target extends keyof Linkable> = Target extends Kind ? Viewed<Entity<Target>> : Linkable[Target];

function lookUp(model: Model, target: keyof Linkable, id: string): object | undefined {
  if (target === 'components') return componentOf(model, id);
  if (target === 'clauses') return clausesOf(model.regulations).get(id)?.clause;
  return target === 'rules' ? rulesOf(model.policies).get(id)?.rule : model[target].get(id);
}

export function find<Target extends keyof Linkable>(
  view: ModelView,
  target: Target,
  id: string | undefined,
): Linked<Target> | undefined {
  const item = id === undefined ? undefined : lookUp(view.model, target, id);
  return item && (viewed(view, item) as Linked<Target>);
}

/** Follows a reference, which a valid model always resolves. */
export function linked<Target extends keyof Linkable>(
  view: ModelView,
  target: Target,
  id: string | undefined,
): Linked<Target> {
  return mustExist(find(view, target, id));
}

export function allLinked<Target extends keyof Linkable>(
  view: ModelView,
  target: Target,
  ids: readonly string[],
): Linked<Target>[] {
  return ids.map((id) => linked(view, target, id));
}

export function mustExist<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('A reference within a valid model leads nowhere.');
  return value;
}
