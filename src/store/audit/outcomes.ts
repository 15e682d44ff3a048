import type { AuditKind } from './appender.js';

export interface Tally {
  permitted: number;
  denied: number;
}

/** How many requests were permitted and denied, by the kind of entry that logs them. */
export type Outcomes = Map<AuditKind, Tally>;

export function addOutcomes(outcomes: Outcomes, kind: AuditKind, { permitted, denied }: Tally): void {
  const tally = outcomes.get(kind);
  if (!tally) outcomes.set(kind, { permitted, denied });
  else {
    tally.permitted += permitted;
    tally.denied += denied;
  }
}
