// Fills the feed by following the audit log and the clock. A step takes in one revision, one proposal's opening or
// closing, or one instant at which time alone can change a gap. It is worked out before its commit, and dated when it
// happened, so the feed is the same whoever follows, and however late.
import { isDeepStrictEqual } from 'node:util';
import { nextCoverageChange } from '../../coverage/coverage.js';
import type { Gap } from '../../coverage/gaps.js';
import { applyChanges } from '../../model/changes.js';
import { memoise } from '../../model/memo.js';
import { EMPTY_MODEL, type Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { type AuditEntry, contentOf, readEntries } from '../../store/audit/entries.js';
import type { Commit } from '../../store/commit.js';
import type { Client } from '../../store/database.js';
import {
  type EventKind,
  eventRows,
  lastEventSequence,
  type NewEvent,
  readOpenGaps,
} from '../../store/events.js';
import { TryLater } from '../../store/failures.js';
import { type Position, readPosition } from '../../store/followers.js';
import { readChanges } from '../../store/model/revisions.js';
import { PAST_REVISIONS_KEPT, type Snapshot } from '../../store/model/snapshots.js';
import type { Stage } from '../../store/stages.js';
import type { Present } from '../../store/store.js';
import { keepDoing, unlessAborted } from '../background.js';
import { inTurn } from '../in-turn.js';
import type { Repository } from '../repository.js';
import { gapEvents, upgradeEvents } from './gap-events.js';

const NAME = 'events';
const LOOK_EVERY = 200;

const PROPOSAL_EVENTS: Record<string, EventKind | undefined> = {
  opened: 'PROPOSAL_OPENED',
  merged: 'PROPOSAL_CLOSED',
  rejected: 'PROPOSAL_CLOSED',
  withdrawn: 'PROPOSAL_CLOSED',
};

/** Where the feed stood when this process last read or moved it. */
interface Place {
  position: Position;
  lastEvent: number;
  snapshot: Snapshot;
  /** The next instant at which time alone can change a gap. */
  nextChange: Instant;
  /** From the position up to this index, the log has nothing for the feed. */
  searched: number;
  /** Worked out only when needed, so that a server which starts with nothing to do proves nothing. */
  gaps?: readonly Gap[];
}

interface Step extends Pick<Place, 'position' | 'snapshot' | 'gaps'> {
  events: NewEvent[];
}

interface Wishes {
  /** Make sure that the open gaps are those that this release finds, even if nothing else is to be done. */
  withGaps?: boolean;
  /** Asked before each step. */
  mayGoOn?(): boolean;
  signal?: AbortSignal;
}

class Follower {
  readonly #repository: Repository;
  readonly #reader: Client;
  readonly #inTurn = inTurn();
  #place: Place | undefined;

  constructor(repository: Repository) {
    this.#repository = repository;
    this.#reader = repository.store.database.reader;
  }

  /** Takes in all that had happened when it was called, and says whether it got that far. */
  async catchUp(wishes: Wishes): Promise<boolean> {
    let goal = await this.#repository.store.present();
    for (;;) {
      const outcome = await this.#inTurn(() => this.#advance(goal, wishes));
      if (outcome === 'there' || outcome === 'stopped') return outcome === 'there';
      if (outcome === 'overtaken') goal = await this.#repository.store.present();
    }
  }

  async #advance(goal: Present, wishes: Wishes): Promise<'there' | 'stopped' | 'moved' | 'overtaken'> {
    this.#place ??= await this.#readPlace();
    const place = this.#place;
    const entry = await nextEntry(this.#reader, place.searched, goal.head.auditSize);
    place.searched = entry?.index ?? Math.max(place.searched, goal.head.auditSize);
    const isClockFirst = place.nextChange <= (entry?.at ?? goal.now);
    if (!entry && !isClockFirst && (place.gaps || !wishes.withGaps)) return 'there';
    if (wishes.mayGoOn?.() === false) return 'stopped';

    // Asked before the costly part as well as under the lock, since replicas all follow at once.
    if (isDeepStrictEqual(await readPosition(this.#reader, NAME), place.position)) {
      const judge: Judge = (model, at) => unlessAborted(this.#gapsOf(model, at, goal), wishes.signal);
      const step = !place.gaps
        ? await this.#upgradeStep(place, judge)
        : entry && !isClockFirst
          ? await this.#entryStep(place, place.gaps, entry, goal, judge)
          : await clockStep(place, place.gaps, judge);
      const isIdle = step.position === place.position && step.events.length === 0;
      if (isIdle || (await this.#commit(place, step))) {
        this.#place = { ...placeAt(step, place.lastEvent + step.events.length), gaps: step.gaps };
        return 'moved';
      }
    }
    this.#place = undefined;
    return 'overtaken';
  }

  async #readPlace(): Promise<Place> {
    // In this order, a step that another process takes in between shows as a wrong `lastEvent`, which a commit checks.
    const lastEvent = await lastEventSequence(this.#reader);
    const position = await readPosition(this.#reader, NAME);
    const page = { newestFirst: true, most: 1 };
    const [entry] = await readEntries(this.#reader, position.next, { kind: 'revision' }, page);
    const revision = entry && revisionIn(entry);
    const snapshot = revision
      ? await this.#repository.store.snapshotAt(revision)
      : { revision: 0, model: EMPTY_MODEL };
    return placeAt({ position, snapshot }, lastEvent);
  }

  async #gapsOf(model: Model, at: Instant, { now }: Present): Promise<readonly Gap[]> {
    if (model === EMPTY_MODEL) return [];
    // Where it makes no difference, as of now: readers of the present then share the work.
    const time = nextCoverageChange(model, at) > now ? Math.max(at, now) : at;
    return (await this.#repository.findings.coverage(model, time)).gaps;
  }

  /** What the feed has open can differ from what this release finds. No revision is to be blamed for that. */
  async #upgradeStep({ position, snapshot }: Place, judge: Judge): Promise<Step> {
    const gaps = await judge(snapshot.model, position.at);
    const events = upgradeEvents(await readOpenGaps(this.#reader), { ...snapshot, gaps }, position.at);
    return { position, snapshot, gaps, events };
  }

  async #entryStep(
    { snapshot: old }: Place,
    oldGaps: readonly Gap[],
    entry: Followed,
    goal: Present,
    judge: Judge,
  ): Promise<Step> {
    const { index, at, kind, subjectId } = entry;
    const position = { next: index + 1, at };
    if (kind !== 'REVISION_COMMITTED') {
      const events = [{ kind, at, subjectId, revision: old.revision }];
      return { position, snapshot: old, gaps: oldGaps, events };
    }
    const revision = Number(subjectId);
    // The store's own copy has been proved already. But it rebuilds an old one backwards from the newest.
    const snapshot =
      goal.snapshot.revision - revision < PAST_REVISIONS_KEPT
        ? await this.#repository.store.snapshotAt(revision)
        : {
            revision,
            model: applyChanges(old.model, await readChanges(this.#reader, old.revision, revision)),
          };
    const gaps = await judge(snapshot.model, at);
    const caused = gapEvents({ ...old, gaps: oldGaps }, { ...snapshot, gaps }, at, 'REVISION');
    return { position, snapshot, gaps, events: [{ kind, at, subjectId, revision }, ...caused] };
  }

  async #commit(from: Place, { position, events }: Step): Promise<boolean> {
    const { queue, staging } = this.#repository.store;
    const finish = (stage?: Stage): Promise<boolean> =>
      queue.submit({
        size: 1,
        async run(commit) {
          if (!(await commit.stages.isTurnOf('events', stage))) return false;
          // No later commit is dated before this one, so an instant that passes these two tests has had all its revisions.
          if (commit.now < position.at) return false;
          const entry = await nextEntry(commit.reader, from.searched, commit.head.auditSize);
          if (entry && entry.at < position.at) return false;
          if ((await lastEventSequence(commit.reader)) !== from.lastEvent) return false;
          if (!(await commit.advanceFollower(NAME, from.position, position))) return false;
          await commit.appendEvents(from.lastEvent, events, stage);
          return true;
        },
      });
    if (!staging.isLarge([eventRows(from.lastEvent, events)]))
      return staging.untilFree('events').then(() => finish());
    const numberOf = async ({ reader }: Commit): Promise<number | undefined> =>
      (await lastEventSequence(reader)) === from.lastEvent ? from.lastEvent : undefined;
    const { result = false, tidied } = await staging.run(
      { kind: 'events', isExclusive: true, numberOf },
      async (stage) => {
        await stage.write(eventRows(from.lastEvent, events));
        return finish(stage);
      },
    );
    await tidied;
    return result;
  }
}

type Judge = (model: Model, at: Instant) => Promise<readonly Gap[]>;

function placeAt({ position, snapshot }: Pick<Place, 'position' | 'snapshot'>, lastEvent: number): Place {
  const nextChange = nextCoverageChange(snapshot.model, position.at);
  return { position, snapshot, lastEvent, nextChange, searched: position.next };
}

async function clockStep(place: Place, oldGaps: readonly Gap[], judge: Judge): Promise<Step> {
  const { snapshot, nextChange: at, searched: next } = place;
  const gaps = await judge(snapshot.model, at);
  const events = gapEvents({ ...snapshot, gaps: oldGaps }, { ...snapshot, gaps }, at, 'CLOCK');
  return { position: { next, at }, snapshot, gaps, events };
}

/** An audit entry that makes an event. */
type Followed = Pick<AuditEntry, 'index' | 'at'> & Pick<NewEvent, 'kind' | 'subjectId'>;

function revisionIn(entry: AuditEntry): number | undefined {
  const { modelRevision } = contentOf(entry);
  return typeof modelRevision === 'number' ? modelRevision : undefined;
}

/** The first such entry from `start` on, in a log of `size`. The index on kind finds it among any number of decisions. */
async function nextEntry(client: Client, start: number, size: number): Promise<Followed | undefined> {
  for (let after = start - 1; ; ) {
    const page = { newestFirst: false, after, most: 1 };
    const [revision] = await readEntries(client, size, { kind: 'revision' }, page);
    const [entry = revision] = await readEntries(client, revision?.index ?? size, { kind: 'proposal' }, page);
    if (!entry) return undefined;
    const { action, proposal } = contentOf(entry);
    const [kind, subject] =
      entry === revision
        ? (['REVISION_COMMITTED', revisionIn(entry)] as const)
        : [PROPOSAL_EVENTS[String(action)], proposal];
    if (kind && subject) return { index: entry.index, at: entry.at, kind, subjectId: String(subject) };
    after = entry.index;
  }
}

const followerOf = memoise((repository: Repository) => new Follower(repository));

/** Brings the feed up to now, however long that takes. */
export async function catchUp(repository: Repository): Promise<void> {
  await followerOf(repository).catchUp({});
}

/** The same for whoever reads events or a gap's life next, who is refused rather than kept waiting or misled. */
export async function catchUpForReader(repository: Repository, { withGaps = false } = {}): Promise<void> {
  const deadline = performance.now() + repository.limits.queryMilliseconds;
  const mayGoOn = (): boolean => performance.now() < deadline;
  if (!(await followerOf(repository).catchUp({ withGaps, mayGoOn })))
    throw new TryLater(
      'The history of gaps is still being worked out from earlier revisions. Try again later.',
    );
}

/** Keeps the feed filled, until the function that it returns is called. */
export function keepFeedFilled(
  repository: Repository,
  report: (error: unknown) => void,
): () => Promise<void> {
  const follow = (signal: AbortSignal): Promise<boolean> =>
    followerOf(repository).catchUp({ signal, mayGoOn: () => !signal.aborted });
  return keepDoing(follow, LOOK_EVERY, report);
}
