// How an answer about the architecture follows edits: each stage compares its inputs with those of its last answer.
import { memoise } from '../model/memo.js';
import type { Register } from './register.js';

/** Enough to compare two revisions. */
const ANSWERS_KEPT = 2;

/**
 * Caches the last answers about the drawings of a register. `work` is also given the very last, if there is one. It
 * must answer as it would without that, and may neither change it nor keep it.
 */
export function following<Inputs extends readonly unknown[], Answer>(
  work: (earlier: Answer | undefined, ...inputs: Inputs) => Answer,
): (register: Register, ...inputs: Inputs) => Answer {
  const answersOn = memoise((_: Register): { inputs: Inputs; answer: Answer }[] => []);
  return (register, ...inputs) => {
    const kept = answersOn(register);
    const found = kept.find((each) => each.inputs.every((input, at) => input === inputs[at])) ?? {
      inputs,
      answer: work(kept[0]?.answer, ...inputs),
    };
    if (found !== kept[0])
      kept.splice(0, Infinity, found, ...kept.filter((each) => each !== found).slice(0, ANSWERS_KEPT - 1));
    return found.answer;
  };
}

/** The indexes at which two lists differ. */
export function differing<Item>(before: readonly Item[], after: readonly Item[]): number[] {
  const indexes: number[] = [];
  const length = before === after ? 0 : Math.max(before.length, after.length);
  for (let index = 0; index < length; index++) if (before[index] !== after[index]) indexes.push(index);
  return indexes;
}

/** Whether so much has to be done again, of a whole of some size, that starting afresh is quicker. */
export function isMuch(part: number, whole: number): boolean {
  return part > 100 + whole / 8;
}
