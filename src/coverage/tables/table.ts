// The way in to how coverage follows edits. Each stage of it is a table: a value for each subject, which a function
// makes from the model, the evidence, the time and other tables. afresh.ts works tables out once. worksheet.ts keeps
// them, with all that each value read, and works out again just those that read something which has changed.
import type { Entity, Kind, Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import type { Evidence } from '../../verify/evidence.js';

export interface Inputs {
  model: Model;
  evidence: Evidence;
  now: Instant;
}

/** A table's function must read nothing but its arguments, and give plain data that is never changed. */
export interface Context extends Inputs {
  /** `now > instant`. What asks this is kept until the answer changes, whereas what reads `now` is not kept at all. */
  hasPassed(instant: Instant): boolean;
  /** `now`, for a value that is the same at every instant from then until just before `end(now)`. */
  nowUntil(end: (now: Instant) => Instant): Instant;
  /** Two tables may not read each other, and only one with an `order` may read itself. */
  valuesOf<Value>(table: Table<Value>): Values<Value>;
}

export interface Values<Value> {
  get(key: string): Value | undefined;
  /** In no particular order. */
  values(): Iterable<Value>;
}

export type Table<Value> = TableBySubject<Value> | WholeTable<Value>;

/** The subjects that can have a value, each after those whose values it reads. */
type Order = (model: Model) => readonly { id: string }[];

export interface TableBySubject<Value> {
  subjects: Kind | Table<unknown>;
  make(subject: never, context: Context, key: string): Value | undefined;
  order?: Order;
}

export interface WholeTable<Value> {
  all(context: Context): ReadonlyMap<string, Value>;
  /** It is given the model itself, and is worked out after every change. For what follows edits by its own means. */
  readsEverything?: boolean;
}

type SubjectIn<Subjects> = Subjects extends Kind
  ? Entity<Subjects>
  : Subjects extends Table<infer Value>
    ? Value
    : never;

/**
 * A value, or none, for each entity of a kind or each value of a table. It depends on the entities and the keys of
 * indexes that it looks up, and on all of a collection that it walks or that a cached function is given.
 */
export function forEach<Subjects extends Kind | Table<unknown>, Value>(
  subjects: Subjects,
  make: (subject: SubjectIn<Subjects>, context: Context, key: string) => Value | undefined,
  order?: Order,
): Table<Value> {
  return { subjects, make, order };
}

/** Values that are made all at once. They depend on all of each collection that is touched. */
export function allAtOnce<Value>(all: WholeTable<Value>['all'], readsEverything = false): Table<Value> {
  return { all, readsEverything };
}

/** The tables of one model at one instant. To be read at once, since a worksheet moves on to other models. */
export interface Tables extends Pick<Context, 'valuesOf'> {
  /** In order of id. It stays as it is, and is the same list for as long as the table is the same. */
  listOf<Value extends { id: string }>(table: Table<Value>): readonly Value[];
}

export type TablesOf = (inputs: Inputs) => Tables;
