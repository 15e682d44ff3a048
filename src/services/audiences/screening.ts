import type { Model } from '../../model/model.js';
import { REASON_CODES, type ReasonCode } from '../../model/vocabulary.js';
import { questionsKey } from '../../policy/consent.js';
import { type Assessment, assess, conclude } from '../../policy/decision.js';
import { type AccessRequest, isUsableId } from '../../policy/request.js';
import { readChangedSubjects } from '../../store/audiences/changed-subjects.js';
import { mainSpelling, type SubjectConsent } from '../../store/consent/subjects.js';
import type { Client } from '../../store/database.js';
import type { Present } from '../../store/store.js';
import { Changes, type Hasher, Marks } from './marks.js';

export const SUBJECTS_PER_BATCH = 2_000;

/** The decisions on some data subjects, by position, in few enough bytes to keep millions. */
export interface Batch {
  /** As JSON. */
  ids: string;
  /** A bit for each of `REASON_CODES`, so 0 permits. */
  denials: Uint16Array;
  marks: Marks;
}

/** The repository as of some moment, from within a commit or from outside. */
export interface ScreeningSource extends Present {
  client: Client;
  hash: Hasher;
  readConsent(ids: readonly string[]): Promise<SubjectConsent[]>;
  /** Gives numbers to those who are about to be released without one. */
  register(ids: readonly string[]): Promise<number[]>;
}

/** Decisions that are right but for what has happened since `asOf`. */
export interface Screening {
  request: AccessRequest;
  asOf: Present;
  assessment: Assessment;
  batches: Batch[];
}

export function beginScreening(request: AccessRequest, { head, snapshot, now }: Present): Screening {
  const asOf = { head: { ...head }, snapshot, now };
  return { request, asOf, assessment: assess(snapshot.model, request, now), batches: [] };
}

export function denialBit(code: ReasonCode): number {
  return 1 << REASON_CODES.indexOf(code);
}

export async function screen(
  source: ScreeningSource,
  assessment: Assessment,
  ids: readonly string[],
): Promise<Batch> {
  const denials = new Uint16Array(ids.length);
  const marks = new Marks(ids.length);
  const strangers: number[] = [];
  (await source.readConsent(ids)).forEach(({ spellings, events }, position) => {
    const id = ids[position] ?? '';
    const number = mainSpelling(spellings)?.number ?? 0;
    const { permitted, reasons } = conclude(assessment, id, events);
    denials[position] = reasons.reduce((bits, { code }) => bits | denialBit(code), 0);
    marks.set(position, { id, number, events }, assessment.now, source.hash);
    if (permitted && number === 0 && isUsableId(id)) strangers.push(position);
  });
  const numbers = strangers.length === 0 ? [] : await source.register(pick(ids, strangers));
  for (const [index, position] of strangers.entries()) marks.numbers[position] = numbers[index] ?? 0;
  return { ids: JSON.stringify(ids), denials, marks };
}

/** Decides again wherever something since could matter. Gives undefined rather than redo more than `most`. */
export async function catchUp(
  source: ScreeningSource,
  before: Screening,
  most = Infinity,
): Promise<Screening | undefined> {
  const { request, asOf } = before;
  if (source.head.lastConsentEvent - asOf.head.lastConsentEvent > most) return undefined;
  const after = beginScreening(request, source);
  const changes = new Changes(await readChangedSubjects(source.client, asOf.head, source.head));
  const everyone =
    source.now < asOf.now ||
    // Numbers that were read may have ceased to stand for anybody.
    source.head.subjectsDropped !== asOf.head.subjectsDropped ||
    termsOf(asOf.snapshot.model, request, before.assessment) !==
      termsOf(source.snapshot.model, request, after.assessment);
  const work: Stale[] = [];
  let total = 0;
  for (const batch of before.batches) {
    const positions = everyone ? [...batch.denials.keys()] : batch.marks.stale(changes, source.now);
    total += positions.length;
    if (total > most) return undefined;
    work.push({ batch, positions });
  }
  // A few from each of many batches are read together.
  for (let [first, next, size] = [0, 0, 0]; next < work.length; ) {
    size += work[next++]?.positions.length ?? 0;
    if (size < SUBJECTS_PER_BATCH && next < work.length) continue;
    for (const batch of await screenAgain(source, after.assessment, work.slice(first, next)))
      after.batches.push(batch);
    [first, size] = [next, 0];
  }
  return after;
}

interface Stale {
  batch: Batch;
  positions: number[];
}

/** Leaves the batches themselves as they are, since a commit may be tried twice. */
async function screenAgain(source: ScreeningSource, assessment: Assessment, work: Stale[]): Promise<Batch[]> {
  const ids = work.flatMap(({ batch, positions }) =>
    positions.length === 0 ? [] : pick(JSON.parse(batch.ids), positions),
  );
  if (ids.length === 0) return work.map(({ batch }) => batch);
  const fresh = await screen(source, assessment, ids);
  let next = 0;
  return work.map(({ batch, positions }) => {
    if (positions.length === 0) return batch;
    const copy = { ids: batch.ids, denials: batch.denials.slice(), marks: batch.marks.clone() };
    copy.marks.copy(fresh.marks, next, positions);
    for (const position of positions) copy.denials[position] = fresh.denials[next++] as number;
    return copy;
  });
}

/** All that a subject's decision takes from the model and the clock, their grants' expiry aside. */
export function termsOf(model: Model, request: AccessRequest, { reasons, questions }: Assessment): string {
  return `${reasons.map(({ code }) => code)} ${questionsKey(model, request.dataProduct, questions)}`;
}

export function pick(ids: readonly string[], positions: readonly number[]): string[] {
  return positions.map((position) => ids[position] ?? '');
}
