import type { EntityChange } from '../../model/changes.js';
import { indexBy } from '../../model/graph.js';
import type { Kind } from '../../model/model.js';
import { type Client, chunksOf } from '../database.js';
import { changeOf, committedChanges, IDS_PER_QUERY } from './revisions.js';

/**
 * Every change to some entities, oldest first, with those that are `pending` in a proposal last. Entities that only
 * imports have changed are left out, so that a large import reads next to nothing.
 */
export async function readPasts(
  client: Client,
  entities: readonly { kind: Kind; key: string }[],
  pending: readonly EntityChange[],
): Promise<EntityChange[]> {
  const ofKind = indexBy(entities, ({ kind }) => [kind]);
  const committed = await committedChanges(client);
  const pasts: EntityChange[][] = [];
  for (const kind of new Set(entities.map((entity) => entity.kind))) {
    const wanted = new Set(ofKind(kind).map(({ key }) => key));
    const edited = await client.entityChange.groupBy({
      by: ['key'],
      where: {
        kind,
        ...committed,
        // One pass over the kind is quicker than many lookups.
        ...(wanted.size <= IDS_PER_QUERY && { key: { in: [...wanted] } }),
        OR: [{ imported: false }, { imported: null }],
      },
    });
    const proposed = pending.filter((change) => change.kind === kind && wanted.has(change.key));
    const keys = new Set([...edited, ...proposed].map(({ key }) => key).filter((key) => wanted.has(key)));
    for (const chunk of chunksOf([...keys], IDS_PER_QUERY)) {
      const where = { kind, key: { in: [...chunk] }, ...committed };
      pasts.push((await client.entityChange.findMany({ where, orderBy: { revision: 'asc' } })).map(changeOf));
    }
    pasts.push(proposed);
  }
  return pasts.flat();
}
