import type { EntityChange } from '../../model/changes.js';
import type { DataProduct, Model } from '../../model/model.js';
import { quote } from '../../model/text.js';
import type { Instant } from '../../model/time.js';
import { mention } from '../../model/validation/finding.js';
import { readUngovernedDeletions } from '../../store/model/revisions.js';
import { type Caller, Forbidden, hasScope } from '../caller.js';
import type { Repository } from '../repository.js';
import { GOVERNED, type Owner, ownerOf } from './owners.js';
import { relaxationsIn } from './relaxations.js';

/** A change as it would turn out, whatever documents, deletions or mode led to it. */
interface Proposal {
  before: Model;
  after: Model;
  changes: readonly EntityChange[];
  now: Instant;
}

const MOST_REFUSALS = 10;

export function requireRightToForce(caller: Caller): void {
  if (!governsAll(caller)) throw new Forbidden(`Forcing a change needs ${rightToGovern(caller)}.`);
}

export async function requireRightToChange(
  { store }: Repository,
  caller: Caller,
  proposal: Proposal,
): Promise<void> {
  if (governsAll(caller)) return;
  const added = proposal.changes.filter(({ kind, before }) => kind === 'dataProducts' && !before);
  const deleted = await readUngovernedDeletions(
    store.database.reader,
    added.map(({ key }) => key),
  );
  const found: string[] = [];
  for (const refusal of refusals(caller, proposal, deleted)) {
    if (found.push(found.length < MOST_REFUSALS ? refusal : 'There is more.') > MOST_REFUSALS) break;
  }
  if (found.length > 0) throw new Forbidden(found.join('\n'));
}

function* refusals(
  caller: Caller,
  { before, after, changes, now }: Proposal,
  deleted: ReadonlyMap<string, DataProduct>,
): Iterable<string> {
  const relaxations = hasScope(caller, 'GOVERN') ? undefined : relaxationsIn(after, now);
  for (const change of changes) {
    const { kind, key } = change;
    // Deleting a product and making it again must achieve no more than editing it.
    const remade = kind === 'dataProducts' ? deleted.get(key) : undefined;
    const subject = mention(kind, key) + (remade ? ', which was deleted earlier,' : '');
    const old = change.before ?? remade;
    const trespass =
      (old && trespassOn(caller, ownerOf(before, kind, old), 'belongs')) ??
      (change.after && trespassOn(caller, ownerOf(after, kind, change.after), 'would belong'));
    if (trespass) yield `${subject} ${trespass}.`;
    else if (relaxations && change.kind === 'dataProducts') {
      const product = change.before ?? remade;
      for (const relaxation of product && change.after ? relaxations(product, change.after) : [])
        yield `${subject} would ${relaxation}. Relaxing a product needs the GOVERN scope.`;
    }
  }
}

function trespassOn(caller: Caller, owner: Owner, belongs: string): string | undefined {
  if (owner === GOVERNED) return `${belongs} to governance: changing it needs ${rightToGovern(caller)}`;
  if (caller.domain === undefined || owner === caller.domain) return undefined;
  const whose = owner === undefined ? 'no single domain' : `the domain ${quote(owner)}`;
  return `${belongs} to ${whose}, and this token is tied to ${quote(caller.domain)}`;
}

/** A tie to a domain holds for every scope: GOVERN and ADMIN then reach only what the domain owns. */
function governsAll(caller: Caller): boolean {
  return hasScope(caller, 'GOVERN') && caller.domain === undefined;
}

function rightToGovern({ domain }: Caller): string {
  return `the GOVERN scope${domain === undefined ? '' : ', on a token that is not tied to a domain'}`;
}
