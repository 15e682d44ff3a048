// The first half of a change to the model: assemble, authorise, prove. Nothing here writes.

import { lostKeys } from '../formats/model/key-changes.js';
import type { Assembly, ModelEdit } from '../model/assemble.js';
import {
  applyChanges,
  changesBetween,
  type EntityChange,
  type IntendedChange,
  identityOf,
} from '../model/changes.js';
import type { Model } from '../model/model.js';
import { accepted, type Outcome, type Problem, refused, type Warning } from '../model/problem.js';
import { conflictProblems, rebase } from '../model/rebase.js';
import { assembleKeepingEdits, type History } from '../model/reimport/keep-edits.js';
import { relationshipWarnings } from '../model/relationship-warnings.js';
import { Origins } from '../model/source.js';
import { count, quoteAll } from '../model/text.js';
import type { Instant } from '../model/time.js';
import { mention } from '../model/validation/finding.js';
import { readPasts } from '../store/model/pasts.js';
import type { Snapshot } from '../store/model/snapshots.js';
import type { Present } from '../store/store.js';
import { enforcementWarnings, enforcesAssertions } from '../verify/analysis/enforcement.js';
import { type ProvedModel, type VerdictChange, verdictChanges } from '../verify/gate.js';
import { editedPredicates } from '../verify/impact/weakening.js';
import { policyPart } from './analysis/analyst.js';
import { type Caller, hasScope } from './caller.js';
import { reviewIds } from './id-changes/review.js';
import { findWeakenings } from './impact.js';
import { requireRightToChange, requireRightToDropRefusals } from './ownership/rights.js';
import type { Repository } from './repository.js';

/** Documents and deletions, or changes to an earlier model, which are laid over the current one. */
export type Edit = ModelEdit | { changes: readonly EntityChange[] };

/** A valid change, before anyone has asked who may make it or what it breaks. */
export interface AssembledChange extends IntendedChange {
  revision: number;
  /** False if `before` is a proposal's model, rather than that revision. */
  startsCommitted: boolean;
  /** Only of a change that documents make. */
  origins?: Origins;
  warnings: Warning[];
}

/** A valid change, as it was judged at one instant. */
export interface PreparedChange extends AssembledChange {
  broken: VerdictChange[];
  ids: Awaited<ReturnType<typeof reviewIds>>;
}

const MOST_COPIED = 20_000;
const MOST_LOSSES = 20;

export async function prepareChange(
  repository: Repository,
  caller: Caller,
  edit: Edit,
  expectedRevision?: number,
): Promise<Outcome<PreparedChange>> {
  const present = await repository.store.present();
  const stale = staleProblem(present.snapshot, expectedRevision);
  if (stale) return refused(stale);
  const assembled = await assembleChange(present, edit, historyOf(repository, caller, present));
  if (!assembled.ok) return assembled;
  await requireRightToChange(repository, caller, assembled.value);
  const change = await proveChange(repository, present, assembled.value);
  requireRightToDropRefusals(caller, change.ids.losses);
  return accepted(change);
}

export function staleProblem({ revision }: Snapshot, expected: number | undefined): Problem | undefined {
  if (expected === undefined || expected === revision) return undefined;
  const message = `The model is at revision ${revision}, not ${expected}.`;
  return { code: 'STALE_REVISION', message, path: ['expectedRevision'] };
}

/** What an edit makes of the present model, or of `before`, which is a proposal's. */
export async function assembleChange(
  present: Present,
  edit: Edit,
  history: History,
  before = present.snapshot.model,
): Promise<Outcome<AssembledChange>> {
  if (!('changes' in edit)) {
    const assembly = await assembleKeepingEdits(before, edit, history);
    return assembly.ok ? accepted(changeTo(present, before, assembly.value)) : assembly;
  }
  const { model, conflicts } = rebase(edit.changes, before);
  if (conflicts.length > 0) return refused(conflictProblems(conflicts));
  const recorded = new Map(edit.changes.map((change) => [identityOf(change), change.imported]));
  const wasImported: Assembly['wasImported'] = (change) =>
    recorded.has(identityOf(change)) && recorded.get(identityOf(change));
  return accepted(changeTo(present, before, { model, wasImported }));
}

/** What tells an import which of its changes would undo an edit. `pending` are the changes of a proposal. */
export function historyOf(
  { store }: Repository,
  caller: Caller,
  { snapshot }: Present,
  pending: readonly EntityChange[] = [],
): History {
  const isBlank = snapshot.revision === 0 && pending.length === 0;
  return {
    readPasts: async (entities) => (isBlank ? [] : readPasts(store.database.reader, entities, pending)),
    mayRead: hasScope(caller, 'READ'),
  };
}

export function changeTo(
  { snapshot, now }: Present,
  before: Model,
  { model, origins, warnings, wasImported }: Pick<Assembly, 'model'> & Partial<Assembly>,
): AssembledChange {
  const changes = detached(changesBetween(before, model));
  for (const change of changes) change.imported = wasImported?.(change);
  return {
    revision: snapshot.revision,
    startsCommitted: before === snapshot.model,
    before,
    // Rebuilt from the changes, so that it shares all else with the current model, and with its cached indexes.
    after: applyChanges(before, changes),
    changes,
    now,
    origins,
    warnings: warnings ?? relationshipWarnings(before, model, new Origins()),
  };
}

/** Finds what a change breaks and which refusals it drops, whoever makes it. */
export async function proveChange(
  repository: Repository,
  { head }: Present,
  change: AssembledChange,
): Promise<PreparedChange> {
  const { before, after, now, origins = new Origins() } = change;
  const ids = await reviewIds(repository.store, change, head.lastConsentEvent);
  const broken = await brokenPredicates(repository, before, after, now);
  const vain = await newlyVainRules(repository, change, origins);
  return { ...change, warnings: [...change.warnings, ...vain], broken, ids };
}

/** Warns of the rules that a change leaves with no request in common with a predicate that they enforce. */
async function newlyVainRules(
  { findings, analyst }: Repository,
  { before, after, now }: IntendedChange,
  origins: Origins,
): Promise<Warning[]> {
  if (!enforcesAssertions(after)) return [];
  // With no predicate to protect, the gate has proved nothing, and this alone is far cheaper.
  if (before.predicates.size === 0)
    return enforcementWarnings(after, await analyst.run('findVainEnforcements', policyPart(after), now), {
      origins,
    });
  const earlier = (await findings.evidence(before, now)).vainEnforcements;
  return enforcementWarnings(after, (await findings.evidence(after, now)).vainEnforcements, {
    earlier,
    origins,
  });
}

/** Says which keys a change would lose, and how to keep them. */
export function lossWarnings(
  caller: Caller,
  { changes, origins }: Pick<AssembledChange, 'changes' | 'origins'>,
): Warning[] {
  if (!origins) return [];
  const losing = changes.filter((change) => lostKeys(change, origins).length > 0);
  if (losing.length === 0) return [];
  const warnings = losing.slice(0, MOST_LOSSES).map((change) => {
    // The names of fields, rules and properties are part of the model, which needs READ.
    const keys = lostKeys(change, origins).map((key) =>
      hasScope(caller, 'READ') ? key : key.replace(/[.[].*/s, ''),
    );
    const message = `${mention(change.kind, change.key)} would lose ${quoteAll([...new Set(keys)], MOST_LOSSES)}.`;
    return { ...origins.place(change.kind, change.key), message };
  });
  const rest = losing.length - warnings.length;
  const more =
    rest > 0
      ? `${count(rest, 'more entity')} would lose keys; diff.changes(losing: true) and fpcm import --all list them. `
      : '';
  const remedy =
    'To change some keys of an entity and keep the rest, import them in PATCH mode (fpcm import --patch). Even then a list or mapping is replaced whole, and a data contract takes back what it no longer says.';
  return [...warnings, { message: more + remedy }];
}

/**
 * A string cut from a document keeps all of its text in memory, so a large file with one edit would cost its
 * size at every import. Copies do not. So many changes that copying is slow use most of that text anyway.
 */
function detached(changes: EntityChange[]): EntityChange[] {
  if (changes.length > MOST_COPIED) return changes;
  return changes.map(
    ({ before, ...rest }) => ({ ...structuredClone(rest), ...(before && { before }) }) as EntityChange,
  );
}

async function brokenPredicates(
  { findings, analyst }: Repository,
  before: Model,
  after: Model,
  now: Instant,
): Promise<VerdictChange[]> {
  if (before.predicates.size === 0) return [];
  const proved = async (model: Model): Promise<ProvedModel> => ({
    model,
    evidence: await findings.evidence(model, now),
  });
  const weakenings = await findWeakenings(analyst, before, after, editedPredicates(before, after), now);
  return verdictChanges(await proved(before), await proved(after), weakenings).filter(({ broken }) => broken);
}
