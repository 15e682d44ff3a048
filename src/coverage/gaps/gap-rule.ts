import type { Fix } from '../../model/fix.js';
import { memoise } from '../../model/memo.js';
import type { Layer } from '../../model/vocabulary.js';
import type { Witness } from '../../verify/verdict.js';
import { allAtOnce, type Context, type Inputs, type Table } from '../tables/table.js';

export type Severity = 'error' | 'warning';

export interface GapFinding {
  subjectId: string;
  message: string;
  remedy: string;
  example?: Witness;
  /** The ids of the predicates that its subject breaks. */
  predicates?: string[];
  /** The layers that it concerns, where they are fewer than its subject's. */
  layers?: Layer[];
}

export interface FixContext extends Inputs {
  /** The id of what a person picked, for a fix that asks for that. */
  picked?: string;
  /** The likeliest fix of another gap, under the name of that gap's subject. */
  firstFixOf(gapId: string): Fix[];
}

export interface GapRule {
  severity: Severity;
  /** A heading for gaps of this kind. */
  title: string;
  /** A table made with `forEach`, which an edit touches only in part, or a search of whole collections. */
  find: Table<GapFinding> | ((context: Context) => Iterable<GapFinding>);
  /** For a search that follows edits by its own means: it is run after every change, on the model itself. */
  readsEverything?: true;
  /** The ways to close a gap that `find` gave, the likeliest first. */
  fixes(gap: GapFinding, context: FixContext): Fix[];
}

/** A search that gives the same list again costs nothing more. */
const bySubject = memoise(
  (findings: Iterable<GapFinding>) => new Map(Array.from(findings, (found) => [found.subjectId, found])),
);

/** By the id of their subject. */
export const findingsOf = memoise(
  ({ find, readsEverything }: GapRule): Table<GapFinding> =>
    typeof find === 'function' ? allAtOnce((context) => bySubject(find(context)), readsEverything) : find,
);

/** The subject of a gap that was found in the same model. */
export function mustHave<Subject>(subjects: ReadonlyMap<string, Subject>, id: string): Subject {
  const subject = subjects.get(id);
  if (subject === undefined) throw new Error(`The gap about ${id} is not of this model.`);
  return subject;
}
