import type { Renameable } from '../../model/former-ids.js';
import type { Client } from '../database.js';
import { committedChanges } from './revisions.js';

export type DroppedIds = Record<'purpose' | 'dataProduct', ReadonlySet<string>>;

/** The ids that purposes and products have had in earlier revisions, and may have lost. */
export async function readDroppedIds(client: Client): Promise<DroppedIds> {
  const committed = await committedChanges(client);
  const idsOf = async (kind: 'purposes' | 'dataProducts'): Promise<Set<string>> => {
    const changes = await client.entityChange.findMany({
      where: { kind, ...committed, OR: [{ after: null }, { before: { contains: '"formerIds"' } }] },
      select: { key: true, before: true },
    });
    return new Set(
      changes.flatMap(({ key, before }) => [
        key,
        ...((JSON.parse(before ?? '{}') as Renameable).formerIds ?? []),
      ]),
    );
  };
  return { purpose: await idsOf('purposes'), dataProduct: await idsOf('dataProducts') };
}
