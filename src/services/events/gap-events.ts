import { type RecordedGap, recordedGap } from '../../coverage/figures.js';
import { defaultOwner } from '../../coverage/gap-owner.js';
import { type Gap, gapChanges, subjectOf } from '../../coverage/gaps.js';
import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import type { GapEvent, NewEvent } from '../../store/events.js';
import type { Snapshot } from '../../store/model/snapshots.js';

/** What a closing keeps of its gap. */
export interface LastSeen extends RecordedGap {
  defaultOwner?: string;
}

/** A model with its gaps, worst first. */
type Judged = Snapshot & { gaps: readonly Gap[] };

export function lastSeenOf(model: Model, gap: Gap): LastSeen {
  return { ...recordedGap(gap), defaultOwner: defaultOwner(model, gap) };
}

/** The events that lead from one list of gaps to the next: the closings, then the openings, worst first. */
export function gapEvents(before: Judged, after: Judged, at: Instant, cause: GapEvent['cause']): NewEvent[] {
  const { opened, closed } = gapChanges(before.gaps, after.gaps);
  const when = { at, revision: after.revision, cause };
  return [
    ...closed.map(
      (gap): NewEvent => ({
        kind: 'GAP_CLOSED',
        subjectId: gap.id,
        ...when,
        cause: subjectOf(after.model, gap.kind, gap.subjectId) ? cause : 'SUBJECT_DELETED',
        lastSeen: JSON.stringify(lastSeenOf(before.model, gap)),
      }),
    ),
    ...opened.map(({ id }): NewEvent => ({ kind: 'GAP_OPENED', subjectId: id, ...when })),
  ];
}

/** The same from the gaps that the feed has open. Of one that only an earlier release could find, there is just the id. */
export function upgradeEvents(
  recorded: ReadonlySet<string>,
  { revision, gaps }: Judged,
  at: Instant,
): NewEvent[] {
  const found = new Set(gaps.map(({ id }) => id));
  const events = (kind: NewEvent['kind'], ids: string[]): NewEvent[] =>
    ids.map((subjectId) => ({ kind, at, subjectId, revision, cause: 'UPGRADE' }));
  return [
    ...events('GAP_CLOSED', [...recorded].filter((id) => !found.has(id)).sort()),
    ...events(
      'GAP_OPENED',
      [...found].filter((id) => !recorded.has(id)),
    ),
  ];
}
