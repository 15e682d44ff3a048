import { hierarchyOf } from '../model/hierarchy.js';
import { memoise, memoiseByValue } from '../model/memo.js';
import type { DataProduct, Model } from '../model/model.js';
import { type ConsentQuestion, consentQuestions } from './consent.js';
import { allowsPurpose } from './purposes.js';

/** What the model says of one product for one purpose, whoever asks and whenever. */
interface Use {
  isAllowed: boolean;
  /** The purpose and all beneath it. */
  purposes: readonly string[];
  questions: readonly ConsentQuestion[];
}

const uses = memoise((model: Model) => {
  const below = memoiseByValue((purpose: string) => [...hierarchyOf(model.purposes).below(purpose)]);
  return memoiseByValue((product: DataProduct) =>
    memoiseByValue(
      (purpose: string): Use => ({
        isAllowed: allowsPurpose(model, product, purpose),
        purposes: below(purpose),
        questions: consentQuestions(model, product, purpose),
      }),
    ),
  );
});

export function useOf(model: Model, product: DataProduct, purpose: string): Use {
  return uses(model)(product)(purpose);
}
