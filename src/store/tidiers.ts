import { catchUpTables } from './model/next-revision.js';
import type { StageKind } from './stages.js';
import type { Tidier } from './staging.js';

const LARGEST_INTEGER = 2 ** 31 - 1;

export const TIDIERS: Partial<Record<StageKind, Tidier>> = {
  async revision({ number, clear, commit }) {
    await clear('EntityChange', 'revision', [number, number]);
    await commit(({ transaction }) => transaction.revision.deleteMany({ where: { number } }));
  },
  tables: catchUpTables,
  proposal: ({ number, clear }) => clear('ProposedChange', 'proposal', [number, number]),
  events: ({ number, clear }) => clear('Event', 'sequence', [number + 1, LARGEST_INTEGER]),
  task: ({ id, inParts }) =>
    inParts({ roster: 0, subject: 0 }, ({ tasks }, from, most) => tasks.rosters.clear(id, from, most)),
};
