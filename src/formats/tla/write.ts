import { readFile } from 'node:fs/promises';
import type { Model } from '../../model/model.js';
import { ProblemError } from '../../model/problem.js';
import { count, quote, suggestion } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { CHECK_STEPS } from '../../verify/checker/check.js';
import { worldsOf } from '../../verify/checker/worlds.js';
import { withinBudget } from '../../verify/sets/budget.js';
import { PRODUCTION } from '../../verify/system.js';
import { CONFIG, modelModule } from './module.js';

/** Few enough for TLC to finish in seconds. */
const DEFAULT_PRODUCTS = 20;

/** The specification, with a module and a configuration for some of the model's products. */
export async function writeTla(
  model: Model,
  now: Instant,
  chosen: readonly string[] | undefined,
): Promise<{ files: { name: string; content: string }[]; warnings: { message: string }[] }> {
  const known = model.dataProducts;
  const unknown = chosen?.find((id) => !known.has(id));
  if (unknown !== undefined) {
    const message = `The model declares no data product ${quote(unknown)}.${suggestion(unknown, known.keys())}`;
    throw new ProblemError({ code: 'UNKNOWN_REFERENCE', message });
  }
  const products = chosen ? [...new Set(chosen)].sort() : [...known.keys()].sort().slice(0, DEFAULT_PRODUCTS);
  const worlds = withinBudget(CHECK_STEPS, (budget) => worldsOf(model, now, PRODUCTION, budget, products));
  if (!worlds) {
    const message =
      'The requests for these products are too tangled to sort into classes. Name fewer with --data-product.';
    throw new ProblemError({ code: 'LIMIT_EXCEEDED', message });
  }
  const message = `So that TLC finishes quickly, this covers the first ${DEFAULT_PRODUCTS} of ${count(known.size, 'data product')} by id. Choose others with --data-product.`;
  return {
    files: [
      {
        name: 'FPCM.tla',
        content: await readFile(new URL('../../../schema/FPCM.tla', import.meta.url), 'utf8'),
      },
      { name: 'Model.tla', content: modelModule(model, worlds) },
      { name: 'Model.cfg', content: CONFIG },
    ],
    warnings: !chosen && products.length < known.size ? [{ message }] : [],
  };
}
