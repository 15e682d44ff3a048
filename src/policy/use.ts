import type { DataProduct, Model } from '../model/model.js';
import { type ConsentQuestion, consentQuestions } from './consent.js';
import { allowsPurpose } from './purposes.js';

/** What the model says of one product for one purpose, whoever asks and whenever. */
export interface Use {
  isAllowed: boolean;
  questions: readonly ConsentQuestion[];
}

/** Shared, because a decision's time goes mostly on fetching from memory. */
const ALLOWED_WITHOUT_QUESTIONS: Use = { isAllowed: true, questions: [] };

export function useOf(model: Model, product: DataProduct, purpose: string): Use {
  const isAllowed = allowsPurpose(model, product, purpose);
  const questions = consentQuestions(model, product, purpose);
  return isAllowed && questions.length === 0 ? ALLOWED_WITHOUT_QUESTIONS : { isAllowed, questions };
}
