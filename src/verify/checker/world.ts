import type { Instant } from '../../model/time.js';
import type { ConsentEvent } from '../../policy/consent.js';
import type { Witness } from '../verdict.js';

/** A request, whoever its data subject is. */
export interface WorldRequest extends Omit<Witness, 'at'> {
  actor: string;
  collectedAt?: Instant;
}

export type WorldEvent = Omit<ConsentEvent, 'occurredAt' | 'sequence'>;

/** The bounds of one exploration. Within them, everything can happen in any order and any number of times. */
export interface World {
  /** Undefined stands for a request that names nobody. */
  subjects: readonly (string | undefined)[];
  requests: readonly WorldRequest[];
  /** What each data subject can grant and withdraw. */
  events: readonly WorldEvent[];
  /** Where the clock can stand, in order. */
  instants: readonly Instant[];
}

/** Two places are the fewest in which one request can overtake another. */
export const QUEUE_LENGTH = 2;
