import { relationshipName, traceName } from '../../model/lookup.js';
import { memoise, memoiseByValue } from '../../model/memo.js';
import { type Kind, type Model, nameOf } from '../../model/model.js';
import { type Referrer, referrersOf } from '../../model/referrers.js';
import { requireScope } from '../../services/caller.js';
import { passes } from '../entity-lists.js';
import { entriesOf } from '../entries.js';
import { fromEntityKind, toEntityKind } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { DEFINITIONS } from '../kind-definitions.js';
import { type Ordering, pageOf, sorted } from '../paging.js';

const BY_KIND: Ordering<Referrer> = { name: 'kind', keyOf: ({ kind, id }) => `${kind}\0${id}` };

/** There may be very many, so the last few answers are kept for their further pages. */
const referrersIn = memoise((model: Model) =>
  memoiseByValue((kind: Kind) =>
    memoiseByValue((id: string) => sorted(referrersOf(model, kind, id), BY_KIND), 4),
  ),
);

function nameOfReferrer(model: Model, { kind, id }: Referrer): string {
  const [trace, relationship] = [model.traces.get(id), model.relationships.get(id)];
  if (kind === 'traces') return trace ? traceName(model, trace) : id;
  if (kind === 'relationships' && relationship) return relationshipName(model, relationship);
  return nameOf(model[kind].get(id) ?? { id });
}

export const editingResolvers: Resolvers = {
  Query: {
    kinds(_, __, { caller }) {
      requireScope(caller, 'READ');
      return DEFINITIONS;
    },
  },
  Model: {
    async entries(handle, args, { repository }) {
      const [entries, ordering] = await entriesOf(handle, args);
      return pageOf(entries, ordering, args, repository.limits, ({ entry }) => ({ tags: [], ...entry }));
    },
    referrers({ model }, args, { repository }) {
      const kind = fromEntityKind(args.kind);
      const all = kind ? referrersIn(model)(kind)(args.id) : [];
      const wanted = all.filter(({ isDependent }) => passes(args.dependent, isDependent));
      return pageOf(wanted, BY_KIND, args, repository.limits, (referrer) => ({
        ...referrer,
        kind: toEntityKind(referrer.kind),
        name: nameOfReferrer(model, referrer),
      }));
    },
  },
};
