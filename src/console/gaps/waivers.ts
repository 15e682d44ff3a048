import { request } from '../api/request.js';
import {
  ChangeWaiverDocument,
  type ModelChangeInput,
  WaiverIdsDocument,
  type WaiverInput,
} from '../generated/operations.js';

/** `revision` is the one on the screen: nobody should accept a gap that has changed since they read it. */
export async function waive(waiver: Omit<WaiverInput, 'id'>, revision: number | undefined): Promise<void> {
  const upsert = { waivers: [{ ...waiver, id: await freeId(waiver.gap) }] };
  await change({ upsert, expectedRevision: revision, message: `Waive ${waiver.gap}` });
}

export async function withdraw(id: string, gap: string, revision: number | undefined): Promise<void> {
  await change({
    delete: { waivers: [id] },
    expectedRevision: revision,
    message: `Withdraw the waiver of ${gap}`,
  });
}

/** An id in use would replace its waiver, which may be another gap's or the record of an earlier one. */
async function freeId(gap: string): Promise<string> {
  const stem = `waiver-${gap
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 100)}`;
  const { model } = await request(WaiverIdsDocument, { search: stem });
  const taken = new Set(model.waivers.nodes.map(({ id }) => id));
  let id = stem;
  for (let suffix = 2; taken.has(id); suffix++) id = `${stem}-${suffix}`;
  return id;
}

async function change(input: ModelChangeInput): Promise<void> {
  const { userErrors } = (await request(ChangeWaiverDocument, { input })).modelChange;
  if (userErrors.some(({ code }) => code === 'STALE_REVISION'))
    throw new Error(
      'The model has changed meanwhile, so nothing was saved. Read the gap again, then try once more.',
    );
  if (userErrors.length > 0) throw new Error(userErrors.map(({ message }) => message).join(' '));
}
