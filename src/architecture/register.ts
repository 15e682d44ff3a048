// The numbers that the drawings of a model and of its edited copies have in common.
import { compareText } from '../model/text.js';
import { END, Lists } from './lists.js';

const NONE = -1;

/** Counts ids from 0, as they come. */
export class Numbering {
  readonly ids: string[] = [];
  readonly #numbers = new Map<string, number>();
  #inOrder: number[] = [];

  /** -1 for an id that has no number, which is the index of nothing. */
  find(id: string): number {
    for (let next = this.#numbers.size; next < this.ids.length; next++)
      this.#numbers.set(this.idOf(next), next);
    return this.#numbers.get(id) ?? NONE;
  }

  add(id: string): number {
    const number = this.find(id);
    return number === NONE ? this.addNew(id) : number;
  }

  /** For an id that is known to have none. It is indexed only once some id is looked for. */
  addNew(id: string): number {
    return this.ids.push(id) - 1;
  }

  idOf(number: number): string {
    return this.ids[number] as string;
  }

  /** The given numbers in order of id, each once. */
  sorted(numbers: readonly number[]): number[] {
    const byId = (a: number, b: number): number => compareText(this.idOf(a), this.idOf(b));
    if (numbers.length < this.ids.length / 100) return [...new Set(numbers)].sort(byId);
    // Long lists come many at a time, so they share one sorting of all.
    if (this.#inOrder.length < this.ids.length) {
      while (this.#inOrder.length < this.ids.length) this.#inOrder.push(this.#inOrder.length);
      this.#inOrder.sort(byId);
    }
    const isGiven = new Uint8Array(this.ids.length);
    for (const number of numbers) isGiven[number] = 1;
    const sorted: number[] = [];
    for (const number of this.#inOrder) if (isGiven[number] === 1) sorted.push(number);
    return sorted;
  }
}

/**
 * It only grows, so what one drawing adds is a gap in the lists of the others, and changes none of them. Two drawings
 * with one register can be compared number by number.
 */
export class Register {
  /** Of elements, and of whatever a relationship names. */
  readonly positions = new Numbering();
  /** Of relationships. */
  readonly slots = new Numbering();
  /** Of the products in masks. */
  readonly bits = new Numbering();
  /** How many entities have been drawn again, each of which may have left something here. */
  edits = 0;

  readonly #mentions: Lists;

  constructor(elements: number, relationships: number) {
    this.#mentions = new Lists(elements, 3 * relationships);
  }

  /** Notes that the relationship in a slot names an id. */
  mention(id: string, slot: number): number {
    const position = this.positions.add(id);
    this.#mentions.prepend(position, slot);
    return position;
  }

  /** The slots of the relationships that name a position in any of the drawings. Some may be there twice. */
  slotsNaming(position: number): number[] {
    const [mentions, slots]: [Lists, number[]] = [this.#mentions, []];
    for (let at = mentions.first(position); at !== END; at = mentions.after(at))
      slots.push(mentions.valueAt(at));
    return slots;
  }
}
