// Tables that are kept, and moved from each model that is asked about to the next, whether that is later, earlier
// or only tried. There is one copy of the record of reads, and the values that it hands out never change.
import { changedKeys } from '../../model/changed-keys.js';
import { patchedList } from '../../model/indexes.js';
import { sortedById } from '../../model/lookup.js';
import { KINDS, type Model } from '../../model/model.js';
import { compareText } from '../../model/text.js';
import { EVERY_KEY } from '../../model/watched.js';
import { contextOf } from './afresh.js';
import { type Outdated, Readers, type Run } from './readers.js';
import { isSameData } from './same-data.js';
import type { Inputs, Table, TableBySubject, Tables, TablesOf, WholeTable } from './table.js';
import { isCollection, type Sources, WatchedContext } from './watched-context.js';

/** Of a model's entities. Where more differ, it is quicker to start again. */
const LARGE_SHARE = 0.25;
/** Up to so many values are worked out in any order, or put in their places one by one. */
const FEW = 200;
/** The key of the one run of a table that is made all at once. No id is empty. */
const ALL = '';

/** Gives what `afresh` does, at the cost of the difference from the inputs that it was last given. */
export function acrossEdits(): TablesOf {
  let sheet: Worksheet | undefined;
  return (inputs) => {
    if (!sheet?.moveTo(inputs)) sheet = new Worksheet(inputs);
    return sheet;
  };
}

interface Kept {
  values: Map<string, unknown>;
  readers: Readers;
  outdated: Outdated;
  /** The latest for each key, if any list of readers has it. */
  runs: Map<string, Run>;
  /** The tables that it has ever read. */
  tablesRead: Set<Table<unknown>>;
  /** The inputs that it was last brought up to date for, by their number. */
  turn: number;
  /** What a table that is made all at once last gave. */
  whole?: ReadonlyMap<string, unknown>;
  /** The list that was last handed out, and what it has for each key that has changed since. */
  listed?: { list: readonly { id: string }[]; replaced: Map<string, unknown> };
}

class Worksheet implements Tables {
  #inputs: Inputs;
  #turn = 0;
  readonly #tables = new Map<Table<unknown>, Kept>();
  readonly #ofModel = new Map<string, Readers>();
  readonly #ofEvidence = new Map<string, Readers>();
  readonly #ofClock = new Readers();
  readonly #reads = { current: 0, superseded: 0 };
  /** Above 0 between moves only if something threw, and left the tables half made. */
  #unfinished = 0;

  constructor(inputs: Inputs) {
    this.#inputs = inputs;
  }

  /** Outdates all that read what differs. If it gives false, the worksheet is of no further use. */
  moveTo(after: Inputs): boolean {
    const before = this.#inputs;
    if (this.#unfinished > 0 || differsWidely(before.model, after.model)) return false;
    if (this.#reads.superseded > this.#reads.current) this.#forgetSuperseded();
    outdateParts(this.#ofModel, before.model, after.model);
    outdateParts(this.#ofEvidence, before.evidence, after.evidence);
    if (before.now !== after.now) {
      this.#ofClock.changed(EVERY_KEY);
      for (const instant of this.#ofClock.keysRead() as Iterable<number>)
        if (before.now > instant !== after.now > instant) this.#ofClock.changed(instant);
    }
    this.#inputs = after;
    this.#turn++;
    return true;
  }

  valuesOf<Value>(table: Table<Value>): ReadonlyMap<string, Value> {
    return this.#upToDate(table).values as ReadonlyMap<string, Value>;
  }

  listOf<Value extends { id: string }>(table: Table<Value>): readonly Value[] {
    const kept = this.#upToDate(table);
    const values = kept.values as ReadonlyMap<string, Value>;
    if (!kept.listed) kept.listed = { list: sortedById(values.values()), replaced: new Map() };
    const { listed } = kept;
    if (listed.replaced.size > 0) {
      const gone = [...listed.replaced.values()].filter((value) => value !== undefined) as Value[];
      const come = [...listed.replaced.keys()].flatMap((key) => values.get(key) ?? []);
      listed.list = patchedList(listed.list, gone, come, (a, b) => compareText(a.id, b.id));
      listed.replaced.clear();
    }
    return listed.list as readonly Value[];
  }

  #upToDate(table: Table<unknown>): Kept {
    const known = this.#tables.get(table);
    if (known?.turn === this.#turn) return known;
    this.#unfinished++;
    const kept = known ?? this.#open(table);
    kept.turn = this.#turn;
    // Whatever changes in those outdates its readers here.
    for (const other of kept.tablesRead) this.#upToDate(other);
    if ('all' in table) this.#updateWhole(table, kept);
    else this.#updateBySubject(table, kept);
    this.#unfinished--;
    return kept;
  }

  #open(table: Table<unknown>): Kept {
    const kept: Kept = {
      values: new Map(),
      readers: new Readers(),
      outdated: new Set(),
      runs: new Map(),
      tablesRead: new Set(),
      turn: this.#turn,
    };
    this.#tables.set(table, kept);
    if ('all' in table) kept.outdated.add(ALL);
    else {
      const { values, readers } = this.#subjectsOf(table, kept);
      readers.noteOwnKeys(kept.outdated);
      for (const key of values.keys()) kept.outdated.add(key);
    }
    return kept;
  }

  #subjectsOf({ subjects }: TableBySubject<unknown>, kept: Kept): ReturnType<Sources['ofTable']> {
    if (typeof subjects !== 'string') return this.#sourcesFor(kept).ofTable(subjects);
    return { values: this.#inputs.model[subjects], readers: readersIn(this.#ofModel, subjects) };
  }

  #updateBySubject(table: TableBySubject<unknown>, kept: Kept): void {
    const { outdated } = kept;
    if (outdated.size === 0) return;
    const [sources, subjects] = [this.#sourcesFor(kept), this.#subjectsOf(table, kept).values];
    const update = (key: string): void => {
      if (!outdated.delete(key)) return;
      const subject = subjects.get(key) as never;
      const value = this.#run(kept, key, (run) =>
        subject === undefined ? undefined : table.make(subject, new WatchedContext(sources, run, true), key),
      );
      put(kept, key, value);
    };
    // A value that is made before one that it reads is outdated by that, and comes round again. So the order only
    // saves work, and is worth finding only for many.
    let done = 0;
    for (const key of outdated) {
      if (table.order && done++ + outdated.size > FEW) break;
      update(key);
    }
    if (outdated.size > 0) for (const { id } of table.order?.(this.#inputs.model) ?? []) update(id);
    for (const key of outdated) update(key);
  }

  #updateWhole({ all, readsEverything }: WholeTable<unknown>, kept: Kept): void {
    if (!kept.outdated.delete(ALL) && !readsEverything) return;
    const whole = this.#run(kept, ALL, (run) => {
      const context = new WatchedContext(this.#sourcesFor(kept), run, false);
      return all(readsEverything ? contextOf(this.#inputs, context.valuesOf) : context);
    });
    if (whole === kept.whole) return;
    for (const key of changedKeys(kept.whole ?? kept.values, whole)) put(kept, key, whole.get(key));
    kept.whole = whole;
  }

  #run<Value>({ runs, outdated }: Kept, key: string, make: (run: Run) => Value): Value {
    const earlier = runs.get(key);
    if (earlier) {
      earlier.isSuperseded = true;
      this.#reads.current -= earlier.reads;
      this.#reads.superseded += earlier.reads;
    }
    const run: Run = { outdated, key, reads: 0, isSuperseded: false };
    const value = make(run);
    this.#reads.current += run.reads;
    if (run.reads > 0) runs.set(key, run);
    else if (earlier) runs.delete(key);
    return value;
  }

  #sourcesFor({ tablesRead }: Kept): Sources {
    return {
      inputs: this.#inputs,
      ofModel: (kind) => readersIn(this.#ofModel, kind),
      ofEvidence: (part) => readersIn(this.#ofEvidence, part),
      ofClock: this.#ofClock,
      ofTable: (table) => {
        tablesRead.add(table);
        return this.#upToDate(table);
      },
    };
  }

  #forgetSuperseded(): void {
    const ofTables = [...this.#tables.values()].map(({ readers }) => readers);
    for (const readers of [
      ...this.#ofModel.values(),
      ...this.#ofEvidence.values(),
      this.#ofClock,
      ...ofTables,
    ])
      readers.forgetSuperseded();
    this.#reads.superseded = 0;
  }
}

/** A value that comes out as it was stays the same object, and outdates nothing. */
function put(kept: Kept, key: string, value: unknown): void {
  const { values, readers, listed } = kept;
  const earlier = values.get(key);
  if (isSameData(earlier, value)) return;
  if (value === undefined) values.delete(key);
  else values.set(key, value);
  readers.changed(key, earlier, value);
  if (listed && !listed.replaced.has(key)) listed.replaced.set(key, earlier);
  if (listed && listed.replaced.size > FEW) kept.listed = undefined;
}

function readersIn(parts: Map<string, Readers>, name: string): Readers {
  let readers = parts.get(name);
  if (!readers) {
    readers = new Readers();
    parts.set(name, readers);
  }
  return readers;
}

function outdateParts<Whole>(parts: ReadonlyMap<string, Readers>, before: Whole, after: Whole): void {
  for (const [name, readers] of parts) {
    const [old, current] = [before[name as keyof Whole], after[name as keyof Whole]];
    if (old === current) continue;
    readers.changed(EVERY_KEY);
    if (isCollection(old) && isCollection(current))
      for (const key of changedKeys(old, current)) readers.changed(key, old.get(key), current.get(key));
  }
}

function differsWidely(before: Model, after: Model): boolean {
  let [changed, size] = [0, 0];
  for (const kind of KINDS) {
    changed += changedKeys(before[kind], after[kind]).length;
    size += after[kind].size;
  }
  return changed > size * LARGE_SHARE;
}
