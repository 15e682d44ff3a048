import { GraphQLError } from 'graphql';
import { type Limits, limitExceeded } from '../../model/limits.js';

/** Ends an operation. It has a path, so that every field still under way can fail with it at no cost. */
export class OverBudget extends GraphQLError {
  constructor(name: keyof Limits, limits: Limits) {
    const { message, code } = limitExceeded(name, limits);
    super(message, { path: [], extensions: { code } });
  }
}

/** A single long wait, for a proof or a large import, is no abuse. It takes this many to use up the time. */
const LONG_WAITS = 10;
/** An error is captured with its stack and located in the query, which costs as much as this many fields. */
const FIELDS_PER_ERROR = 50;

type Resource = 'resultFields' | 'resultBytes' | 'queryMilliseconds' | 'queryRevisions';

/** What one execution, or one event of a subscription, may still spend. Once over, it stays over. */
export class Budget {
  readonly #limits: Limits;
  readonly #spent = { resultFields: 0, resultBytes: 0, queryMilliseconds: 0, queryRevisions: 0 };
  #lastTick = performance.now();
  #over: OverBudget | undefined;
  #turn: Promise<unknown> | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  spend(name: Resource, amount: number): void {
    this.owe(name, amount);
    if (this.#over) throw this.#over;
  }

  /** Spends, and leaves it to the next payment to fail. */
  owe(name: Resource, amount: number): void {
    this.#spent[name] += amount;
    if (this.#spent[name] > this.#limits[name]) this.#over ??= new OverBudget(name, this.#limits);
  }

  /** Spends the time since the last tick. */
  tick(): void {
    const now = performance.now();
    const elapsed = Math.min(now - this.#lastTick, this.#limits.queryMilliseconds / LONG_WAITS);
    this.#lastTick = now;
    this.spend('queryMilliseconds', elapsed);
  }

  fail(error: unknown): never {
    this.spend('resultFields', FIELDS_PER_ERROR);
    throw error;
  }

  /** Runs `work` once what was begun this way has ended, or aliases would all start before the first was paid for. */
  inTurn(work: () => unknown): unknown {
    const result = this.#turn ? this.#turn.then(work) : work();
    if (!(result instanceof Promise)) return result;
    const end = (): void => {
      if (this.#turn === turn) this.#turn = undefined;
    };
    const turn = result.then(end, end);
    this.#turn = turn;
    return result;
  }
}
