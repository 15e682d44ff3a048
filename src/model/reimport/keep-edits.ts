// The way in to importing again. What was edited here stays, unless the source has changed the same thing; then the
// source's version arrives, and the import says so. It works on what an import comes to, and so for every format.
import { isDeepStrictEqual } from 'node:util';

import { type Assembly, checked, type Draft, draftOf, type ModelEdit } from '../assemble.js';
import { applyChanges, changesBetween, type EntityChange, identityOf } from '../changes.js';
import { indexBy } from '../graph.js';
import type { Entity, Kind, Model } from '../model.js';
import { parseEntity } from '../parse.js';
import type { Outcome } from '../problem.js';
import { withViewsPruned } from '../prune-views.js';
import { inDoubt } from '../touched.js';
import type { Finding } from '../validation/finding.js';
import { findingsIn } from '../validation/rules.js';
import { type Fate, fateWarnings } from './fates.js';
import { governedObjects, withObjectFollowed } from './governed-objects.js';
import { type LastSaid, lastSaid } from './last-said.js';
import { type Difference, threeWay } from './three-way.js';

export interface History {
  /** Every change to these entities, oldest first. It may leave out those that only imports have changed. */
  readPasts(entities: readonly { kind: Kind; key: string }[]): Promise<EntityChange[]>;
  /** Whether warnings may quote the model. */
  mayRead: boolean;
}

/** A change that an import would make to something that may have been edited here. */
interface Contested extends LastSaid {
  change: EntityChange;
  past: readonly EntityChange[];
  /** A model file beside the source defines it too. That has the last word, as ever. */
  isWritten?: boolean;
}

/** After so many tries to give up only the edits that are at fault, all are given up. */
const MOST_TRIES = 4;

export async function assembleKeepingEdits(
  current: Model,
  edit: ModelEdit,
  history: History,
): Promise<Outcome<Assembly>> {
  const draft = draftOf(current, edit);
  if (!draft.hasSource || edit.mode === 'replace' || draft.problems.length > 0) return checked(draft);
  const all = changesBetween(current, draft.model);
  // Shares what is unchanged with the current model, which makes each later comparison and check quick.
  const imported = inDoubt(applyChanges(current, all));
  const objects = governedObjects(draft);
  const changes = all.filter(
    (change) =>
      draft.wasImported(change) !== false && !(change.kind === 'dataProducts' && objects.has(change.key)),
  );
  const ofObjects = [...objects.keys()].flatMap((key) => [
    { kind: 'elements' as const, key },
    { kind: 'dataProducts' as const, key },
  ]);
  const pastOf = indexBy(await history.readPasts([...changes, ...ofObjects]), (each) => [identityOf(each)]);
  const contested = changes.flatMap((change) => contestOver(change, pastOf(identityOf(change)), draft) ?? []);
  const isOverwrite = edit.mode === 'overwrite';
  const followed = [...objects.values()].flatMap(
    (object) => withObjectFollowed(object, draft, pastOf, isOverwrite) ?? [],
  );

  const given = new Set([
    ...contested.filter(({ isWritten }) => isOverwrite || isWritten),
    ...ofFilesWithNothingLeft(contested, draft),
  ]);
  for (let tries = 1; ; tries++) {
    const fates = settled(contested, given, imported);
    const model = withViewsPruned(applyChanges(imported, [...fates, ...followed]), current, () => undefined);
    const keeping = contested.filter((_, index) => fates[index]?.kept.length);
    const findings = keeping.length > 0 ? findingsIn(model, current) : [];
    if (findings.length === 0) {
      // What a source remarks on is the overwriting that it expected.
      const kept = new Set(keeping.map(({ change }) => identityOf(change)));
      const others = draft.warnings.filter((warning) => !kept.has(draft.remarks.get(warning) ?? ''));
      const said = fateWarnings([...fates, ...followed], draft.origins, history.mayRead);
      return checked({ ...draft, model, warnings: [...said, ...others] });
    }
    const culprits = tries < MOST_TRIES ? atFault(keeping, findings) : [];
    for (const each of culprits.length > 0 ? culprits : contested) given.add(each);
  }
}

function contestOver(
  change: EntityChange,
  past: readonly EntityChange[],
  draft: Draft,
): Contested | undefined {
  if (past.length === 0) return undefined;
  const { likely, certain } = lastSaid(past);
  if (draft.wasImported(change)) return { change, past, likely, certain };
  // Files that come together are recorded as of unknown origin every time, which is no cause for doubt.
  return likely && { change, past, likely, certain: likely, isWritten: true };
}

/** Whoever imports a file after deleting all that it holds wants that back. */
function ofFilesWithNothingLeft(
  contested: readonly Contested[],
  { base, upserts, origins }: Draft,
): Contested[] {
  const deleted = contested.filter(({ change }) => !change.before);
  if (deleted.length === 0) return [];
  const isLeft = ({ kind, key }: Draft['upserts'][number]): boolean =>
    base[kind].has(key) || (kind === 'elements' && base.dataProducts.has(key));
  const left = new Set(upserts.filter(isLeft).map(({ document }) => document.name));
  return deleted.filter(({ change: { kind, key } }) => {
    const document = origins.documentOf(kind, key);
    return document !== undefined && !left.has(document.name);
  });
}

/** The edits that leave the model invalid: a deletion of what the source now refers to, or else the entity's own. */
function atFault(keeping: readonly Contested[], findings: readonly Finding[]): Contested[] {
  const withKey = indexBy(keeping, ({ change }) => [change.key]);
  return findings.flatMap(({ kind, key, missing }) => {
    const deleted = missing ? withKey(missing.id).filter(({ change }) => !change.before) : [];
    return deleted.length > 0 ? deleted : withKey(key).filter(({ change }) => change.kind === kind);
  });
}

/** A fate for each, in order. The edits to those that are `given` up do not stay. */
function settled(contested: readonly Contested[], given: ReadonlySet<Contested>, imported: Model): Fate[] {
  const deleted = new Set(
    contested.filter(
      (each) => !each.change.before && !given.has(each) && isDeepStrictEqual(each.likely, each.change.after),
    ),
  );
  const deletions = [...deleted].map(({ change: { kind, key } }) => ({ kind, key }));
  // A view of the source may show what stays deleted.
  const theirs = withViewsPruned(applyChanges(imported, deletions), imported, () => undefined);
  return contested.map((each): Fate => {
    const { change, past, likely, certain } = each;
    const { kind, key, before } = change;
    const after = theirs[kind].get(key);
    const fate = { kind, key, before, after, kept: [], overwritten: [], doubted: [] };
    const whole = [{ path: [], ours: before, isConflict: true }];
    if (before && after) return { ...fate, ...merged(kind, before, after, each, !given.has(each)) };
    if (deleted.has(each)) return { ...fate, before: change.after, kept: whole };
    if (!before && likely) return { ...fate, overwritten: whole };
    if (!before) return past.at(-1)?.imported === undefined ? { ...fate, doubted: whole } : fate;
    if (!isDeepStrictEqual(likely, before)) return { ...fate, overwritten: whole };
    return isDeepStrictEqual(certain, before) ? fate : { ...fate, doubted: whole };
  });
}

function merged(
  kind: Kind,
  ours: Entity,
  theirs: Entity,
  { likely, certain }: LastSaid,
  mayKeep: boolean,
): Pick<Fate, 'after' | 'kept' | 'overwritten' | 'doubted'> {
  const [kept, overwritten, doubted]: [Difference[], Difference[], Difference[]] = [[], [], []];
  const result = threeWay(likely ?? {}, ours, theirs, (difference) => {
    if (isBookkeeping(difference)) return false;
    // What no source has said anything of yet is combined with the first one, as that format has it.
    const stays = mayKeep && !!likely && !difference.isConflict && !isTermOfUse(kind, difference);
    (stays ? kept : overwritten).push(difference);
    return stays;
  });
  const parsed = kept.length > 0 ? parseEntity(kind, result, []) : { entity: theirs, faults: [] };
  if (parsed.faults.length > 0) return merged(kind, ours, theirs, { likely, certain }, false);
  const said = new Set(overwritten.map(({ path }) => path[0]));
  threeWay(certain ?? {}, ours, parsed.entity, (difference) => {
    if (!isBookkeeping(difference) && !said.has(difference.path[0])) doubted.push(difference);
    return false;
  });
  return { after: parsed.entity, kept, overwritten, doubted };
}

function isBookkeeping({ path: [key] }: Difference): boolean {
  return key === 'importedFrom' || key === 'lastImport' || key === 'fromMatrix';
}

/** Decisions read these. A product's own `lastImport` has settled them, and knows better what its source said. */
function isTermOfUse(kind: Kind, { path: [key = '', , ofField = 'type'] }: Difference): boolean {
  if (kind !== 'dataProducts') return false;
  if (key === 'fields') return ofField !== 'type' && ofField !== 'description';
  return !/^(name|description|translations|folder|properties|version|ports|serviceLevels)$/.test(key);
}
