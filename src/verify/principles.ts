// `every` predicates: a board's principles, proved on the structure of the model.
import { drawingOf } from '../architecture/drawing.js';
import { isMuch } from '../architecture/following.js';
import type { Register } from '../architecture/register.js';
import { type Side, type Sides, suspectsOf } from '../architecture/selector-changes.js';
import { mustPhrase, selectionInWords } from '../architecture/selector-words.js';
import { failedPartOf, selecting } from '../architecture/selectors.js';
import { allComponents, type Component, componentOf } from '../model/lookup.js';
import { memoise, memoiseByValue } from '../model/memo.js';
import { type Model, nameOf, type Predicate } from '../model/model.js';
import type { Selector } from '../model/schema/selectors.js';
import { compareText, count, quoteAll } from '../model/text.js';
import { termsOf } from './architecture/terms.js';
import { withIds } from './sorted-ids.js';
import type { Verdict } from './verdict.js';

type Principle = NonNullable<Predicate['every']>;

interface Tally {
  /** How many components it applies to. */
  selected: number;
  offenders: readonly string[];
}

const OFFENDERS_NAMED = 5;

/** For each principle, the last answer about the drawings of a register. */
const lastAnswers = memoise((_: Register) => new WeakMap<Principle, Side & Tally & { verdict: Verdict }>());

/** A verdict that an edit leaves alone stays the same object. */
export function provePrinciple(model: Model, principle: Principle): Verdict {
  const drawing = drawingOf(model);
  const answers = lastAnswers(drawing.register);
  const earlier = answers.get(principle);
  const goesOn = earlier && termsOf(earlier.model) === termsOf(model);
  const tally =
    (goesOn && tallyAgain(principle, earlier, [earlier, { model, drawing }])) || tallyAll(model, principle);
  const found = verdictOf(model, principle, tally);
  const isSame = earlier?.offenders === tally.offenders && earlier.verdict.explanation === found.explanation;
  const verdict = isSame ? earlier.verdict : found;
  answers.set(principle, { model, drawing, ...tally, verdict });
  return verdict;
}

function tallyAll(model: Model, { component, must }: Principle): Tally {
  const selected = allComponents(model).filter(selecting(model, component));
  const offenders = selected.length > 0 ? selected.filter(failedPartOf(model, must)) : [];
  return { selected: selected.length, offenders: offenders.map(({ id }) => id).sort(compareText) };
}

function tallyAgain({ component, must }: Principle, earlier: Tally, sides: Sides): Tally | undefined {
  const [{ model: before }, { model: after }] = sides;
  const suspects = [...suspectsOf({ allOf: [component, must] }, sides)];
  if (isMuch(suspects.length, after.elements.size)) return undefined;
  const [was, is] = [before, after].map((model) => {
    const isSelected = selecting(model, component);
    return new Map(
      suspects.flatMap((id) => {
        const found = componentOf(model, id);
        return found && isSelected(found) ? [[id, found] as const] : [];
      }),
    );
  }) as [Map<string, Component>, Map<string, Component>];
  const fails = is.size > 0 ? failedPartOf(after, must) : undefined;
  return {
    selected: earlier.selected - was.size + is.size,
    offenders: withIds(earlier.offenders, suspects.sort(compareText), (id) => {
      const found = is.get(id);
      return found !== undefined && fails?.(found) !== undefined;
    }),
  };
}

function verdictOf(model: Model, { component }: Principle, { selected, offenders }: Tally): Verdict {
  if (selected === 0) {
    const explanation = `The model has no ${selectionInWords(model, component)}, so it says nothing.`;
    return { status: 'VACUOUS', explanation, offenders };
  }
  const applies = `It applies to ${count(selected, 'component')}`;
  if (offenders.length === 0)
    return { status: 'HOLDS', explanation: `${applies}, and none fails it.`, offenders };
  const names = offenders.map((id, index) =>
    index < OFFENDERS_NAMED ? nameOf(componentOf(model, id) ?? { id }) : id,
  );
  return {
    status: 'VIOLATED',
    explanation: `${applies}, and ${count(offenders.length, 'fails', 'fail')} it: ${quoteAll(names, OFFENDERS_NAMED)}.`,
    offenders,
  };
}

const failedParts = memoise((model: Model) =>
  memoiseByValue(({ must }: Principle) => failedPartOf(model, must)),
);

/** The part of `must` that an offender fails. */
export function failedPart(model: Model, principle: Principle, componentId: string): Selector {
  const component = componentOf(model, componentId);
  return (component && failedParts(model)(principle)(component)) ?? principle.must;
}

/** The same as a sentence. */
export function whyOffending(model: Model, principle: Principle, componentId: string): string {
  return `It must ${mustPhrase(model, failedPart(model, principle, componentId))}.`;
}
