// The changes that decide what counts as proved. They need governance, or a label could make a requirement verified.
import { approvalRequiredBy } from '../../coverage/approval.js';
import { changedKeys } from '../../model/changed-keys.js';
import type { EntityChange, IntendedChange } from '../../model/changes.js';
import { reachableFromAny } from '../../model/graph.js';
import type { Element, Model, Requirement } from '../../model/model.js';
import { namingBy } from '../../model/referrers.js';
import { count, quote, quoteAll } from '../../model/text.js';
import { inOrderOf } from '../../model/touched.js';
import { mention } from '../../model/validation/finding.js';
import { openRelationships } from '../../verify/architecture/verdicts.js';
import type { Evidence } from '../../verify/evidence.js';
import { onlyIn } from '../../verify/sorted-ids.js';

/** Each is a sentence that ends where the right that it needs is to be named. */
export function* governedEdits(intended: IntendedChange): Iterable<string> {
  for (const change of intended.changes) {
    const why = whyGoverned(intended, change);
    if (why) yield `${mention(change.kind, change.key)} ${why}`;
  }
  // These two can also come about through a change to something else: a broader requirement, or the actor.
  for (const { id } of freedFromApproval(intended))
    yield `${mention('requirements', id)} would no longer need approval. That`;
  for (const { id, actor = '' } of newlyForeign(intended))
    yield `${mention('elements', id)} would act as ${quote(actor)}, an actor of another domain. That`;
}

const refining = namingBy('requirements', 'refines');
const actingAs = namingBy('elements', 'actor');

/** The requirements that stay as they are, and no longer need approval. */
function freedFromApproval({ before, after }: IntendedChange): Requirement[] {
  if (before.requirements === after.requirements) return [];
  const beneathChanged = (): Set<string> =>
    reachableFromAny(changedKeys(before.requirements, after.requirements), (id) =>
      refining(after.requirements)(id).map((each) => each.id),
    );
  const freed = [...(before.regulations === after.regulations ? beneathChanged() : after.requirements.keys())]
    .flatMap((id) => after.requirements.get(id) ?? [])
    .filter(
      (each) =>
        each === before.requirements.get(each.id) && approvalOver(before, each) && !approvalOver(after, each),
    );
  return inOrderOf(after.requirements, freed);
}

/** The elements that would act as an actor of another domain, and did not. */
function newlyForeign({ before, after }: IntendedChange): Element[] {
  const candidates = new Set([
    ...changedKeys(before.elements, after.elements).flatMap((id) => after.elements.get(id) ?? []),
    ...changedKeys(before.actors, after.actors).flatMap((id) => actingAs(after.elements)(id)),
  ]);
  const found = [...candidates].filter((element) => {
    const actor = foreignActor(after, element);
    return actor !== undefined && actor !== foreignActor(before, before.elements.get(element.id));
  });
  return inOrderOf(after.elements, found);
}

function whyGoverned({ before, after }: IntendedChange, change: EntityChange): string | undefined {
  if (change.kind === 'elements' && change.after?.enforcementPoint && !change.before?.enforcementPoint)
    return 'would become an enforcement point. That';
  if (change.kind !== 'requirements') return undefined;
  if (change.before?.provedBy) return 'has a provedBy, so changing it';
  if (change.after?.provedBy) return 'would have a provedBy. That';
  const regulation = [
    change.before && approvalRequiredBy(before, change.before),
    change.after && approvalRequiredBy(after, change.after),
  ].find(Boolean);
  const isDraft = [change.before, change.after].every((each) => !each || each.status === 'draft');
  return regulation && !isDraft
    ? `falls under ${quote(regulation.id)}, which requires approval. Anyone who can edit may write a draft, but anything else`
    : undefined;
}

function approvalOver(model: Model, requirement: Requirement): boolean {
  return requirement.status !== 'draft' && approvalRequiredBy(model, requirement) !== undefined;
}

function foreignActor(model: Model, element: Element | undefined): string | undefined {
  const actor = element?.actor === undefined ? undefined : model.actors.get(element.actor);
  return actor?.domain === element?.domain ? undefined : actor?.id;
}

/** The predicates whose findings only governance may clear. */
export function governedPredicates({ predicates, requirements }: Model): Set<string> {
  return new Set([
    ...[...predicates.values()].flatMap(({ id, architecture }) => (architecture ? id : [])),
    ...[...requirements.values()].flatMap(({ provedBy = [] }) => provedBy),
  ]);
}

/** Sentences like those of `governedEdits`. An open use that turns out to break the predicate is not cleared. */
export function* clearedFindings(
  { before, after }: IntendedChange,
  [old, current]: readonly [Evidence, Evidence],
): Iterable<string> {
  if (old === current) return;
  for (const id of governedPredicates(before)) {
    const [was, is] = [old.architecture.get(id), current.architecture.get(id)];
    const open = was ? openRelationships(before, was) : [];
    const closed = is && open.length > 0 ? onlyIn(open, openRelationships(after, is)) : open;
    const cleared = [
      ...onlyIn(was?.breaking ?? [], is?.breaking ?? []),
      ...onlyIn(closed, is?.breaking ?? []),
      ...onlyIn(old.verdicts.get(id)?.offenders ?? [], current.verdicts.get(id)?.offenders ?? []),
    ];
    if (cleared.length > 0)
      yield `${mention('predicates', id)} would lose ${count(cleared.length, 'finding')}: ${quoteAll(cleared)}. Clearing a finding of a governed predicate`;
  }
}
