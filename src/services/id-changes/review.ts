// What a change does to recorded consent by removing the id of a purpose or a product, or by using one again.
import type { IntendedChange } from '../../model/changes.js';
import {
  currentIdsIn,
  droppedFormerIds,
  idsOnlyIn,
  RENAMEABLE_KINDS,
  type RenameableKind,
} from '../../model/former-ids.js';
import { NOUNS } from '../../model/model.js';
import type { Problem, Warning } from '../../model/problem.js';
import { count, quote, quoteAll } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import type { Commit } from '../../store/commit.js';
import { hasErasureSince, type Naming } from '../../store/consent/logs-naming.js';
import type { ConsentSource } from '../../store/consent/subjects.js';
import { readDeletions } from '../../store/model/revisions.js';
import type { Store } from '../../store/store.js';
import { countsOf, readStanding, type Standing } from './standing.js';

interface IdReview {
  /** Why it needs the GOVERN scope: each id whose standing refusals it drops. */
  losses: { kind: RenameableKind; id: string; refusals: number; message: string }[];
  /** Why it must be forced. */
  problems: Problem[];
  warnings: Warning[];
}

/** A review, and the refusals that it counted up to a consent event. */
interface Reviewed {
  review: IdReview;
  standing: Standing;
  sequence: number;
}

/** Each reads what was recorded during the one before, and so less. */
const MOST_REFRESHES = 4;

/**
 * `sequence` is that of the last consent event when `intended.now` was read. Consent is read outside the commit,
 * since that can be slow. `refresh` adds what has been recorded since, so that `atCommit` has little left to add.
 */
export async function reviewIds(
  store: Store,
  intended: IntendedChange,
  sequence: number,
): Promise<IdReview & { refresh(): Promise<void>; atCommit(commit: Commit): Promise<IdReview> }> {
  const { before, after, now } = intended;
  const removed: Naming = {
    kind: 'withdraw',
    ids: { purposes: removedIds(intended, 'purposes'), dataProducts: removedIds(intended, 'dataProducts') },
  };
  const reused: Naming = {
    kind: 'grant',
    ids: {
      purposes: await reusedIds(store, intended, 'purposes'),
      dataProducts: await reusedIds(store, intended, 'dataProducts'),
    },
  };
  const revivals = [
    ...revivalWarnings(intended, reused, await readStanding(store.consent, reused, { model: after, now })),
  ];
  const reviewAt = async (
    source: ConsentSource,
    now: Instant,
    sequence: number,
    last?: Reviewed,
  ): Promise<Reviewed> => {
    const earlier = last && !(await hasErasureSince(source, last.sequence)) ? last : undefined;
    const standing = await readStanding(source, removed, { model: before, now }, earlier);
    const review = judgeRemovals(intended, removed, standing);
    return { standing, sequence, review: { ...review, warnings: [...review.warnings, ...revivals] } };
  };
  let last = await reviewAt(store.consent, now, sequence);
  const removesNone = RENAMEABLE_KINDS.every((kind) => removed.ids[kind].length === 0);
  return {
    ...last.review,
    async refresh() {
      for (let round = 0; !removesNone && round < MOST_REFRESHES; round++) {
        const { head, now } = await store.present();
        if (head.lastConsentEvent === last.sequence) return;
        last = await reviewAt(store.consent, now, head.lastConsentEvent, last);
      }
    },
    async atCommit({ reader, head, now }) {
      if (removesNone || head.lastConsentEvent === last.sequence) return last.review;
      return (await reviewAt({ ...store.consent, client: reader }, now, head.lastConsentEvent, last)).review;
    },
  };
}

/** The ids that would name nothing, the current ones that would become former, and the former ones that are dropped. */
function removedIds({ before, after, changes }: IntendedChange, kind: RenameableKind): string[] {
  const deleted = changes.flatMap((change) => (change.kind === kind && !change.after ? change.key : []));
  const [old, current] = [before[kind], after[kind]];
  return [...new Set([...deleted, ...idsOnlyIn(old, current), ...droppedFormerIds(old, current)])];
}

/** The ids that grants may have been recorded for, and that would name something else, or something again. */
async function reusedIds(
  store: Store,
  { before, after }: IntendedChange,
  kind: RenameableKind,
): Promise<string[]> {
  const [old, current] = [before[kind], after[kind]];
  const taken = idsOnlyIn(current, old);
  const deleted = await readDeletions(store.database.reader, kind, taken);
  return [
    ...taken.filter((id) => deleted.has(id) || !current.has(id)),
    ...[...droppedFormerIds(old, current)].filter((id) => current.has(id)),
  ];
}

function judgeRemovals(
  { before, after, changes }: IntendedChange,
  { ids }: Naming,
  standing: Standing,
): IdReview {
  const review: IdReview = { losses: [], problems: [], warnings: [] };
  const warn = (message: string): number => review.warnings.push({ message });
  for (const kind of RENAMEABLE_KINDS) {
    const counts = countsOf(standing, kind);
    const dropped = droppedFormerIds(before[kind], after[kind]);
    const added = changes.flatMap((change) => (change.kind === kind && !change.before ? change.key : []));
    for (const id of ids[kind]) {
      const refusals = counts.get(id) ?? 0;
      const subject = `${before[kind].has(id) ? `the ${NOUNS[kind]}` : `the former ${NOUNS[kind]} id`} ${quote(id)}`;
      const tally = count(refusals, 'standing refusal');
      const claimants = currentIdsIn(after[kind])(id);
      if (refusals === 0) {
        // A file that was written before a renaming takes the former id away without meaning to.
        if (dropped.has(id)) warn(`This drops ${subject}.`);
      } else if (claimants.length > 0 && !dropped.has(id)) {
        warn(`${tally} of ${subject} will bind ${quoteAll(claimants)}.`);
      } else {
        const message = `Removing ${subject} drops ${tally}.`;
        review.losses.push({ kind, id, refusals, message });
        warn(`${message} Whatever takes its place must list it in formerIds.`);
        if (added.length === 0 || claimants.length > 0) continue;
        review.problems.push({
          code: 'REFUSALS_DROPPED',
          message: `${message} This change also adds ${quoteAll(added)}. If that takes its place, list ${quote(id)} in its formerIds.`,
        });
      }
    }
  }
  return review;
}

function* revivalWarnings({ after }: IntendedChange, { ids }: Naming, grants: Standing): Iterable<Warning> {
  for (const kind of RENAMEABLE_KINDS) {
    const counts = countsOf(grants, kind);
    for (const id of ids[kind].filter((each) => counts.has(each))) {
      const heirs = quoteAll(currentIdsIn(after[kind])(id));
      yield {
        message: `The ${NOUNS[kind]} id ${quote(id)} was used before, so this revives ${count(counts.get(id) ?? 0, 'old grant')} for ${heirs}. If it means something else, choose another id.`,
      };
    }
  }
}
