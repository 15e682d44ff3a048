// Names for the content of a model's parts, from which the keys of a proof's pieces are made.
import { indexBy } from '../../model/graph.js';
import { lineageOf } from '../../model/lineage.js';
import type { RuleInPolicy } from '../../model/lookup.js';
import { lazily, memoise, memoiseByValue } from '../../model/memo.js';
import type { DataProduct, Model, Policy } from '../../model/model.js';
import { compareText } from '../../model/text.js';
import { endOf, startOf } from '../../model/time.js';
import type { Memory, NamedList } from './memory.js';
import type { Slice, Space } from './space.js';

export interface NamedRule extends RuleInPolicy {
  /** For what it says. */
  content: string;
  /** For that, and for whether it has started or ended when the space's time begins. */
  name: string;
}

export type RuleList = NamedList<NamedRule>;

export interface SliceNames {
  /** For the vocabulary and the slice's products. */
  content: string;
  /** For those, which of the products are past retention when the space's time begins, and the owner's permits. */
  withPermits: string;
  /** For those and all the rules. */
  withRules: string;
  /** Those that can bear on the slice's products. */
  forbids: RuleList;
  permits: RuleList;
}

export interface Names {
  /** By effect, scope, domain and id. */
  rules(): RuleList;
  listOf(rules: readonly NamedRule[]): RuleList;
  /** For all that a decision about a product reads, but rules and actors. */
  product(id: string): string;
  of(slice: Slice): SliceNames;
  /** For the vocabulary and the products of some slices. */
  ofAll(slices: readonly Slice[]): string;
  /** The slices on whose products a policy can bear. */
  slicesUnder(policy: Policy): readonly Slice[];
}

/** Keys that no decision depends on. Any other, also one that is added later, is part of an entity's content. */
const WORDING = new Set([
  ...['name', 'description', 'tags', 'properties', 'translations', 'folder', 'importedFrom', 'lastImport'],
  ...['owner', 'steward', 'version', 'ports', 'serviceLevels', 'enforces'],
]);

function meaningOf(entity: object): [string, unknown][] {
  return Object.entries(entity).filter(([key]) => !WORDING.has(key));
}

const spellTerms = memoise((entities: ReadonlyMap<string, object>) =>
  JSON.stringify([...entities.values()].map(meaningOf)),
);

const spellProduct = memoise((product: DataProduct) =>
  JSON.stringify(
    meaningOf({ ...product, fields: product.fields.map(({ description: _, ...field }) => field) }),
  ),
);

const spellRules = memoise((policy: Policy) =>
  policy.rules.map((rule) => ({
    rule,
    policy,
    spelling: JSON.stringify([policy.scope, policy.domain, meaningOf(rule)]),
    from: rule.from === undefined ? -Infinity : startOf(rule.from),
    until: rule.until === undefined ? Infinity : endOf(rule.until),
  })),
);

const rulesInOrder = memoise((policies: Model['policies']) =>
  [...policies.values()]
    .flatMap(spellRules)
    .sort(
      (a, b) =>
        compareText(a.rule.effect, b.rule.effect) ||
        compareText(a.policy.scope, b.policy.scope) ||
        compareText(a.policy.domain ?? '', b.policy.domain ?? '') ||
        compareText(a.rule.id, b.rule.id),
    ),
);

const retainedUntil = memoise(({ retention }: DataProduct) =>
  retention?.until === undefined ? Infinity : endOf(retention.until),
);

export function namesIn(model: Model, space: Space, memory: Memory): Names {
  const start = space.time.values[0] ?? 0;
  const nameOf = (...parts: string[]): string => memory.nameOf(parts.join(' '));

  const vocabulary = lazily(() => {
    const { roles, domains, purposes, jurisdictions, dataCategories, attributes } = model;
    const parts = [space.role, space.actorDomain, space.purpose, space.jurisdiction];
    return nameOf(
      ...[roles, domains, purposes, jurisdictions, dataCategories, attributes].map((terms) =>
        memory.nameOf(spellTerms(terms)),
      ),
      JSON.stringify([parts.map(({ values }) => values), [...space.attributes]], (key, value) =>
        key === 'whole' ? undefined : value,
      ),
    );
  });

  const product = memoiseByValue((id: string) => {
    const found = model.dataProducts.get(id);
    if (!found) return nameOf(vocabulary(), JSON.stringify(id));
    const own = `${vocabulary()}.${memory.nameOf(spellProduct(found))}`;
    if (found.derivedFrom.length === 0) return own;
    const sources = [...lineageOf(model.dataProducts).sources(id)];
    return nameOf(
      own,
      JSON.stringify(sources.map((each) => [each, model.dataProducts.get(each)?.formerIds])),
    );
  });

  // Many owners have the same forbids, and share what is worked out from the list.
  const lists = new Map<string, RuleList>();
  const listOf = (items: readonly NamedRule[]): RuleList => {
    const names = items.map(({ name }) => name);
    const name = memory.nameOf(names.join());
    if (!lists.has(name))
      lists.set(name, { name, items, names: memory.recall(['lists', name], () => new Set(names)) });
    return lists.get(name) as RuleList;
  };
  const rules = lazily(() =>
    listOf(
      rulesInOrder(model.policies).map(({ rule, policy, spelling, from, until }) => {
        const content = memory.nameOf(spelling);
        const phase = until < start ? '-' : from > start ? '+' : '';
        return { rule, policy, content, name: content + phase };
      }),
    ),
  );

  // An owner's id is never blank.
  const boundOwner = ({ scope, domain = '' }: Policy): string => (scope === 'products' ? domain : '');
  const rulesBinding = lazily(() => indexBy(rules().items, ({ policy }) => [boundOwner(policy)]));
  const rulesOver = memoiseByValue((owner: string | undefined) => {
    const items = [...rulesBinding()(''), ...(owner === undefined ? [] : rulesBinding()(owner))];
    const withEffect = (effect: string): RuleList =>
      listOf(items.filter(({ rule }) => rule.effect === effect));
    return { forbids: withEffect('forbid'), permits: withEffect('permit') };
  });

  const ownerOf = ({ product }: Slice): string | undefined =>
    model.dataProducts.get(product.values[0] ?? '')?.domain;
  const slicesOwnedBy = lazily(() => indexBy(space.slices, (slice) => [ownerOf(slice) ?? '']));
  const hasExpired = (id: string): boolean => {
    const found = model.dataProducts.get(id);
    return found !== undefined && retainedUntil(found) < start;
  };
  const of = memoise((slice: Slice): SliceNames => {
    const ids = slice.product.values;
    const { forbids, permits } = rulesOver(ownerOf(slice));
    const content = memory.nameOf(ids.map(product).join());
    const expired = JSON.stringify(ids.filter(hasExpired));
    return {
      forbids,
      permits,
      content,
      withPermits: nameOf(content, expired, 'permits', permits.name),
      withRules: nameOf(content, expired, 'rules', permits.name, forbids.name),
    };
  });
  return {
    rules,
    listOf,
    product,
    of,
    ofAll: memoise((slices: readonly Slice[]) =>
      nameOf(vocabulary(), ...slices.map((slice) => of(slice).content)),
    ),
    slicesUnder: (policy) =>
      policy.scope === 'products' ? slicesOwnedBy()(boundOwner(policy)) : space.slices,
  };
}
