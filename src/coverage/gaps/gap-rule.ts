import { type Model, nameOf } from '../../model/model.js';
import { quote } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import type { Layer } from '../../model/vocabulary.js';
import type { Evidence } from '../../verify/evidence.js';
import type { Witness } from '../../verify/verdict.js';

export type Severity = 'error' | 'warning';

export interface GapFinding {
  subjectId: string;
  message: string;
  remedy: string;
  example?: Witness;
  /** The layers that it concerns, where they are fewer than its subject's. */
  layers?: Layer[];
}

export interface GapRule {
  severity: Severity;
  /** A heading for gaps of this kind. */
  title: string;
  find(context: { model: Model; evidence: Evidence; now: Instant }): Iterable<GapFinding>;
}

/** Imported ids mean nothing to a reader, so sentences use names. */
export function named(entity: { id: string; name?: string }): string {
  return quote(nameOf(entity));
}
