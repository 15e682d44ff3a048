// What earlier proofs worked out. A proof is made of small pieces, each kept under the names of all that it reads,
// so the proof of a changed model runs the same code as the first one, and finds most pieces already done.
import { type Budget, spend } from './budget.js';

/** Between them they name all that is read. They are two so that neither need be spelt anew for each pair. */
export type Key = readonly [subject: string, task: string];

/** Some items in a fixed order. Equal names mean equal content, of an item and of the list. */
export interface NamedList<Item extends { name: string }> {
  name: string;
  items: readonly Item[];
  /** Kept with a piece in place of the items, which would keep their model alive. */
  names: ReadonlySet<string>;
}

/**
 * A list that a piece reads only by asking which items bear on something, so that it outlasts changes to the
 * others. The piece's key must name all else that `bearingOn` reads, and a question must be plain data.
 */
export interface Lookup<Item extends { name: string }, Question> {
  list: NamedList<Item>;
  bearingOn(question: Question): (item: Item) => boolean;
  /** What each item of the list adds to the cost of a question. */
  steps: number;
}

interface Piece {
  value: unknown;
  /** False if its budget ran out, so that it is only known to need at least its steps. */
  isFinished: boolean;
  /** Without those of its questions, which cost more as the list grows. */
  steps: number;
  questions: readonly unknown[];
  /** The items that answered any question, and all that were asked. */
  answers: readonly string[];
  asked: ReadonlySet<string>;
}

/** Twice this many things are kept at most. A thousand rules over 2,000 products make about 100,000. */
const GENERATION = 150_000;

export class Memory {
  #recent = new Map<string, Map<string, unknown>>();
  #older = new Map<string, Map<string, unknown>>();
  #size = 0;
  #names = 0;
  readonly #added = new WeakMap<object, WeakMap<object, unknown[]>>();

  constructor(private readonly generation = GENERATION) {}

  /** A short name that no other content has had. */
  nameOf(content: string): string {
    return this.recall(['=', content], () => (this.#names++).toString(36));
  }

  /** For what costs no steps. Like all that is kept, the value must hold no part of a model, and no function. */
  recall<Value>(key: Key, build: () => Value): Value {
    return (this.#get(key) as Value | undefined) ?? this.#set(key, build());
  }

  /** What the work gives. Done or remembered it takes the same steps, so a budget runs out at the same piece. */
  piece<Value>(key: Key, budget: Budget, work: () => Value): Value {
    return this.pieceAsking(key, budget, NO_LOOKUP, work);
  }

  /** The same for work that asks about a list. It is done again only if a question now has another answer. */
  pieceAsking<Item extends { name: string }, Question, Value>(
    key: Key,
    budget: Budget,
    lookup: Lookup<Item, Question>,
    work: (ask: (question: Question) => Item[]) => Value,
  ): Value {
    const { list, bearingOn } = lookup;
    const perQuestion = lookup.steps * list.items.length;
    const known = this.#get(key) as Piece | undefined;
    if (known && this.#stands(known, lookup)) {
      known.asked = list.names;
      const steps = known.steps + known.questions.length * perQuestion;
      if (known.isFinished || steps > budget.steps) {
        spend(budget, steps);
        return known.value as Value;
      }
    }

    const granted = budget.steps;
    const [questions, answers]: [Question[], Set<string>] = [[], new Set()];
    let [value, isFinished]: [Value | undefined, boolean] = [undefined, false];
    try {
      value = work((question) => {
        questions.push(question);
        const items = list.items.filter(bearingOn(question));
        for (const { name } of items) answers.add(name);
        spend(budget, perQuestion);
        return items;
      });
      isFinished = true;
      return value;
    } finally {
      this.#set<Piece>(key, {
        value,
        isFinished,
        steps: granted - budget.steps - questions.length * perQuestion,
        questions: questions.length > 0 ? questions.slice() : NONE,
        answers: answers.size > 0 ? [...answers] : NONE,
        asked: list.names,
      });
    }
  }

  /** For when fpcm has shown a fault. Pieces are kept on the ground that it has none. */
  forget(): void {
    this.#recent.clear();
    this.#older.clear();
    this.#size = 0;
  }

  #stands<Item extends { name: string }, Question>(
    { questions, answers, asked }: Piece,
    { list, bearingOn }: Lookup<Item, Question>,
  ): boolean {
    if (asked === list.names || questions.length === 0) return true;
    if (!answers.every((name) => list.names.has(name))) return false;
    const added = this.#addedSince(asked, list);
    return added.length === 0 || !questions.some((question) => added.some(bearingOn(question as Question)));
  }

  #addedSince<Item extends { name: string }>(asked: ReadonlySet<string>, list: NamedList<Item>): Item[] {
    const since = this.#added.get(list) ?? new WeakMap<object, unknown[]>();
    const added = since.get(asked) ?? list.items.filter(({ name }) => !asked.has(name));
    this.#added.set(list, since.set(asked, added));
    return added as Item[];
  }

  #get(key: Key): unknown {
    const value = this.#recent.get(key[0])?.get(key[1]);
    if (value !== undefined) return value;
    const old = this.#older.get(key[0])?.get(key[1]);
    return old === undefined ? undefined : this.#set(key, old);
  }

  #set<Value>([subject, task]: Key, value: Value): Value {
    if (this.#size >= this.generation) [this.#older, this.#recent, this.#size] = [this.#recent, new Map(), 0];
    const known = this.#recent.get(subject) ?? new Map<string, unknown>();
    if (known.size === 0) this.#recent.set(subject, known);
    // The name of a list, and the set of its items, are as large as many pieces.
    if (!known.has(task)) this.#size += 1 + task.length / 256 + (value instanceof Set ? value.size / 8 : 0);
    known.set(task, value);
    return value;
  }
}

const NONE: readonly never[] = [];
const NO_LOOKUP: Lookup<never, never> = {
  list: { name: '', items: NONE, names: new Set() },
  bearingOn: () => () => false,
  steps: 0,
};
