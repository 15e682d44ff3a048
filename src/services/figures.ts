// How things stood at a moment, and what moved between two. A time is judged afresh; a baseline is read as stored.

import {
  changedVerdicts,
  concerning,
  type Figures,
  figuresOf,
  type RecordedGap,
  type RecordedVerdictChange,
  recordedGap,
  shareOf,
} from '../coverage/figures.js';
import { missingFrom } from '../coverage/gaps.js';
import { changesBetween } from '../model/changes.js';
import { unknownDomain } from '../model/lookup.js';
import { invalidInput, ProblemError } from '../model/problem.js';
import { quote } from '../model/text.js';
import type { Instant } from '../model/time.js';
import { type Baseline, readBaselineFigures, readBaselineGaps } from '../store/baselines.js';
import { readRevisions } from '../store/model/revisions.js';
import { findBaseline } from './baselines.js';
import { type Caller, requireScope } from './caller.js';
import { type ClosedGap, gapsClosedBetween } from './gaps/lives.js';
import { diffOf, type ModelDiff, once } from './history.js';
import { openModel, openModelAt } from './model-handle.js';
import type { Repository } from './repository.js';

/** A time, or the id of a baseline. With neither, now. */
export interface Moment {
  time?: Instant;
  baseline?: string;
}

export interface MomentFigures extends Figures {
  time: Instant;
  revision: number;
  baseline?: Baseline;
  readGaps(): Promise<RecordedGap[]>;
}

export interface Comparison {
  from: MomentFigures;
  to: MomentFigures;
  verdictsChanged: RecordedVerdictChange[];
  readGapChanges(): Promise<{ opened: RecordedGap[]; closed: RecordedGap[] }>;
  /** Those that neither moment has, but that were open in between. */
  readGapsInBetween(): Promise<ClosedGap[]>;
  readDiff(): Promise<ModelDiff>;
}

async function wholeFiguresAt(
  repository: Repository,
  caller: Caller,
  moment: Moment,
): Promise<MomentFigures> {
  requireScope(caller, 'READ');
  if (moment.baseline === undefined) {
    const handle = await (moment.time === undefined
      ? openModel(repository, caller)
      : openModelAt(repository, caller, moment.time));
    const coverage = await handle.readCoverage();
    const figures = figuresOf(handle.model, await handle.readEvidence(), coverage);
    const { gaps } = coverage;
    return {
      ...figures,
      time: handle.now,
      revision: handle.revision,
      readGaps: async () => gaps.map(recordedGap),
    };
  }
  if (moment.time !== undefined) throw invalidInput('Give `time` or `baseline`, not both.');
  const baseline = await findBaseline(repository, caller, moment.baseline);
  if (!baseline)
    throw new ProblemError({
      code: 'UNKNOWN_REFERENCE',
      message: `There is no baseline ${quote(moment.baseline)}.`,
    });
  const { reader } = repository.store.database;
  const { number, time, revision } = baseline;
  const figures = await readBaselineFigures(reader, number);
  return { ...figures, time, revision, baseline, readGaps: () => readBaselineGaps(reader, number) };
}

function narrowed(whole: MomentFigures, domain: string | undefined): MomentFigures {
  return {
    ...whole,
    ...shareOf(whole, domain),
    readGaps: async () => concerning(await whole.readGaps(), domain),
  };
}

/** A domain may have come or gone in between, but a mistyped one must not read as "nothing moved". */
async function requireDomain(
  { store }: Repository,
  domain: string | undefined,
  moments: readonly MomentFigures[],
): Promise<void> {
  if (domain === undefined || moments.some(({ byDomain }) => byDomain.some(({ id }) => id === domain)))
    return;
  const { model } = (await store.present()).snapshot;
  if (!model.domains.has(domain)) throw new ProblemError(unknownDomain(model, domain));
}

export async function figuresAt(
  repository: Repository,
  caller: Caller,
  moment: Moment,
  domain?: string,
): Promise<MomentFigures> {
  const whole = await wholeFiguresAt(repository, caller, moment);
  await requireDomain(repository, domain, [whole]);
  return narrowed(whole, domain);
}

export async function compareMoments(
  repository: Repository,
  caller: Caller,
  fromMoment: Moment,
  toMoment: Moment,
  domain?: string,
): Promise<Comparison> {
  const from = await wholeFiguresAt(repository, caller, fromMoment);
  const to = await wholeFiguresAt(repository, caller, toMoment);
  await requireDomain(repository, domain, [from, to]);
  return {
    from: narrowed(from, domain),
    to: narrowed(to, domain),
    // Both are compared whole and narrowed afterwards: what only moved to another domain has not closed or gone.
    verdictsChanged: changedVerdicts(from.verdicts, to.verdicts).filter(
      ({ before, after }) => concerning([before ?? [], after ?? []].flat(), domain).length > 0,
    ),
    readGapChanges: once(async () => {
      const [old, current] = [await from.readGaps(), await to.readGaps()];
      return {
        opened: concerning(missingFrom(old, current), domain),
        closed: concerning(missingFrom(current, old), domain),
      };
    }),
    readGapsInBetween: once(async () => {
      const atEitherEnd = new Set([...(await from.readGaps()), ...(await to.readGaps())].map(({ id }) => id));
      const closed = await gapsClosedBetween(repository, from, to);
      return concerning(
        closed.filter(({ id }) => !atEitherEnd.has(id)),
        domain,
      );
    }),
    readDiff: once(async () => {
      const before = await openModel(repository, caller, from.revision, from.time);
      const after = await openModel(repository, caller, to.revision, to.time);
      return diffOf(repository, caller, changesBetween(before.model, after.model), async () => [
        before,
        after,
      ]);
    }),
  };
}

/** At evenly spaced times, by default from the first revision until now. */
export async function trendOf(
  repository: Repository,
  caller: Caller,
  { points, domain, ...period }: { from?: Instant; to?: Instant; points: number; domain?: string },
): Promise<MomentFigures[]> {
  requireScope(caller, 'READ');
  if (points < 2) throw invalidInput('A trend has at least 2 `points`.');
  const { store } = repository;
  const to = period.to ?? (await store.present()).now;
  const [first] = await readRevisions(store.database.reader, 1, 1);
  const from = period.from ?? Math.min(to, first?.committedAt ?? to);
  if (from > to) throw invalidInput('`from` is later than `to`.');
  const times = Array.from(
    { length: points },
    (_, step) => from + Math.round(((to - from) * step) / (points - 1)),
  );
  const trend: MomentFigures[] = [];
  for (const time of new Set(times)) trend.push(await wholeFiguresAt(repository, caller, { time }));
  await requireDomain(repository, domain, trend);
  return trend.map((whole) => narrowed(whole, domain));
}
