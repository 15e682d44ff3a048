import { type DocumentNode, Kind, valueFromASTUntyped, visit } from 'graphql';
import { type Limits, limitExceeded } from '../../model/limits.js';
import { memoise } from '../../model/memo.js';
import { ProblemError } from '../../model/problem.js';

/** Each variable that is used more than once, with the number of further uses. */
const repeatsIn = memoise((document: DocumentNode): [name: string, repeats: number][] => {
  const repeats = new Map<string, number>();
  visit(document, {
    [Kind.VARIABLE_DEFINITION]: () => false,
    [Kind.VARIABLE]({ name }) {
      repeats.set(name.value, (repeats.get(name.value) ?? -1) + 1);
    },
  });
  return [...repeats].filter(([, count]) => count > 0);
});

const defaultsIn = memoise((document: DocumentNode): Map<string, number> => {
  const sizes = new Map<string, number>();
  visit(document, {
    [Kind.VARIABLE_DEFINITION]({ variable: { name }, defaultValue }) {
      const size = defaultValue ? JSON.stringify(valueFromASTUntyped(defaultValue)).length : 0;
      sizes.set(name.value, Math.max(size, sizes.get(name.value) ?? 0));
      return false;
    },
  });
  return sizes;
});

/** Aliases could otherwise have one large variable decided, recorded or imported a thousand times. */
export function requireFewRepeats(
  document: DocumentNode,
  variables: Readonly<Record<string, unknown>> | null | undefined,
  limits: Limits,
): void {
  let bytes = 0;
  for (const [name, repeats] of repeatsIn(document)) {
    const given = JSON.stringify(variables?.[name])?.length ?? 0;
    bytes += repeats * Math.max(given, defaultsIn(document).get(name) ?? 0);
  }
  if (bytes > limits.repeatedBytes) throw new ProblemError(limitExceeded('repeatedBytes', limits));
}
