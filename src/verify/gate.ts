/** The gate: which predicates a change breaks, and so whether it is refused unless it is forced. */
import type { Model } from '../model/model.js';
import type { Problem } from '../model/problem.js';
import { compareText, quote } from '../model/text.js';
import { whyNotHolding } from './architecture/findings.js';
import type { ArchitectureVerdict } from './architecture/verdicts.js';
import type { Evidence } from './evidence.js';
import type { Weakenings } from './impact/weakening.js';
import { onlyIn } from './sorted-ids.js';
import type { Verdict } from './verdict.js';
import { describeWitness } from './witness.js';

export interface ProvedModel {
  model: Model;
  evidence: Evidence;
}

/** A new predicate has no `before`, and a removed one no `after`. */
export interface VerdictChange {
  predicate: string;
  before?: Verdict;
  after?: Verdict;
  /** Whether the gate refuses it. */
  broken: boolean;
  /** How it asserts less, where that alone breaks it. */
  weakening?: string;
  /** Where a required architecture held and no longer does: what it would be, and why. */
  lostArchitecture?: string;
}

/** A predicate whose architecture has another status, or is broken by other relationships. */
export interface ArchitectureChange {
  predicate: string;
  before?: ArchitectureVerdict['status'];
  after?: ArchitectureVerdict['status'];
  /** The ids of the relationships that break it only in the later model. */
  newlyBreaking: string[];
  /** And only in the earlier one. */
  noLongerBreaking: string[];
}

/** The predicates that are added, removed, given another verdict or broken by weakening. */
export function verdictChanges(
  before: ProvedModel,
  after: ProvedModel,
  weakenings: Weakenings,
): VerdictChange[] {
  const [old, current] = [before.evidence.verdicts, after.evidence.verdicts];
  return [...new Set([...old.keys(), ...current.keys()])]
    .sort(compareText)
    .map((id): VerdictChange => {
      const held = old.get(id)?.status === 'HOLDS';
      const wasDrawn = holdsAsDrawn(before, id);
      const falls = held ? !isStanding(after, id) : wasDrawn && !current.has(id);
      const weakening = (held || wasDrawn) && !falls ? weakenings.get(id) : undefined;
      const lostArchitecture = wasDrawn ? architectureLost(after, id) : undefined;
      const broken = falls || weakening !== undefined || lostArchitecture !== undefined;
      return {
        predicate: id,
        before: old.get(id),
        after: current.get(id),
        broken,
        weakening,
        lostArchitecture,
      };
    })
    .filter((change) => change.broken || change.before?.status !== change.after?.status);
}

export function architectureChanges(
  { evidence: before }: ProvedModel,
  { evidence: after }: ProvedModel,
): ArchitectureChange[] {
  return [...new Set([...before.architecture.keys(), ...after.architecture.keys()])]
    .sort(compareText)
    .map((predicate): ArchitectureChange => {
      const [old, current] = [before.architecture.get(predicate), after.architecture.get(predicate)];
      const [was, is] = [old?.breaking ?? [], current?.breaking ?? []];
      const [newlyBreaking, noLongerBreaking] = [onlyIn(is, was), onlyIn(was, is)];
      return { predicate, before: old?.status, after: current?.status, newlyBreaking, noLongerBreaking };
    })
    .filter(
      (change) =>
        change.before !== change.after || change.newlyBreaking.length + change.noLongerBreaking.length > 0,
    );
}

/** The gate protects the architecture's verdict only where it is required. */
function holdsAsDrawn({ model, evidence }: ProvedModel, id: string): boolean {
  return (
    model.predicates.get(id)?.architecture === 'required' && evidence.architecture.get(id)?.status === 'HOLDS'
  );
}

function architectureLost(after: ProvedModel, id: string): string | undefined {
  const verdict = after.evidence.architecture.get(id);
  // Retiring the last product leaves a check nothing to say, of the policies or of the drawing.
  const isShutOff =
    verdict?.status === 'VACUOUS' &&
    after.evidence.verdicts.get(id)?.status === 'VACUOUS' &&
    isStanding(after, id);
  if (!verdict || verdict.status === 'HOLDS' || isShutOff) return undefined;
  return `its architecture would be ${verdict.status}. ${whyNotHolding(after.model, verdict)}`;
}

/** A check that only becomes vacuous is let through, so that access can always be shut off. */
function isStanding({ model, evidence }: ProvedModel, id: string): boolean {
  const status = evidence.verdicts.get(id)?.status;
  return status === 'HOLDS' || (status === 'VACUOUS' && model.predicates.get(id)?.check !== undefined);
}

/** Why the gate refuses a change: one problem for each broken predicate, and none if it may pass. */
export function gateProblems({ broken }: { broken: readonly VerdictChange[] }): Problem[] {
  return broken.map((change) => ({
    code: 'PREDICATE_BROKEN',
    message: `The predicate ${quote(change.predicate)} holds, but ${fateOf(change)}`,
  }));
}

function fateOf({ before, after, weakening, lostArchitecture }: VerdictChange): string {
  if (!after) return 'this change removes it.';
  if (weakening) return `this change weakens it. ${weakening}`;
  if (lostArchitecture && (after.status === 'HOLDS' || after.status === before?.status))
    return `after this change ${lostArchitecture}`;
  const fate = `after this change it would be ${after.status}. ${after.explanation}`;
  if (after.witness) return `${fate} For example, ${describeWitness(after.witness)}.`;
  if (after.counterexample) return `${fate} The steps: ${after.counterexample.join(' ')}`;
  return before?.witness ? `${fate} Until now it held because ${describeWitness(before.witness)}.` : fate;
}
