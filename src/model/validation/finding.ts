import { type Kind, type Model, NOUNS } from '../model.js';
import type { Path, ProblemCode } from '../problem.js';
import { quote } from '../text.js';

/** A fault in how entities fit together. */
export interface Finding {
  code: ProblemCode;
  kind: Kind;
  key: string;
  /** Within the entity. */
  path: Path;
  message: string;
  inKey?: boolean;
  /** For a reference to nothing: the id that is missing, and those that could have been meant. */
  missing?: { id: string; candidates: () => Iterable<string> };
}

/**
 * Finds faults in `touched`, which is the part of `model` that an edit of `valid` can have made wrong. A rule that
 * reads something new of other entities must have touched.ts take that into account.
 */
export type ValidationRule = (touched: Model, model: Model, valid: Model) => Iterable<Finding>;

export function invalid(kind: Kind, key: string, path: Path, complaint: string): Finding {
  return { code: 'INVALID', kind, key, path, message: `${mention(kind, key)} ${complaint}` };
}

/** `The data product "loans"`, to start a sentence. */
export function mention(kind: Kind, key: string): string {
  return `The ${entityInWords(kind, key)}`;
}

export function entityInWords(kind: Kind, key: string): string {
  return `${NOUNS[kind]} ${kind === 'traces' ? traceInWords(key) : quote(key)}`;
}

/** A trace's key is a JSON list of ids, each of which is in quotes already. */
function traceInWords(key: string): string {
  const [requirement, component, predicate] = key.match(/"(?:[^"\\]|\\.)*"/g) ?? [];
  return component ? `of ${requirement} to ${component}${predicate ? ` with ${predicate}` : ''}` : quote(key);
}
