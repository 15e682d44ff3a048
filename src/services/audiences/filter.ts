// The way in for audiences: screened outside the commit, caught up within it, then logged.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { limitExceeded } from '../../model/limits.js';
import { accepted, type Outcome, refused } from '../../model/problem.js';
import { firstMention } from '../../policy/data-subjects.js';
import type { AccessRequest } from '../../policy/request.js';
import type { Commit } from '../../store/commit.js';
import { readConsent } from '../../store/consent/subjects.js';
import { chunksOf } from '../../store/database.js';
import type { Keys } from '../../store/keys.js';
import type { Store } from '../../store/store.js';
import { type Caller, requireScope } from '../caller.js';
import { ModelHandle } from '../model-handle.js';
import type { Repository } from '../repository.js';
import { type LoggedAudience, logAudience } from './log.js';
import { hasherFor } from './marks.js';
import { beginScreening, catchUp, type ScreeningSource, SUBJECTS_PER_BATCH, screen } from './screening.js';

/** More than this is decided again outside the queue, though only so often: a busy repository must not starve it. */
const MOST_WITHIN_COMMIT = 5_000;
const MOST_TRIES = 4;

export type Audience = LoggedAudience & { handle: ModelHandle };

/** Gives exactly what a decision on each data subject would at the one commit that logs them all. */
export async function decideAudience(
  repository: Repository,
  caller: Caller,
  request: AccessRequest,
  batches: Iterable<readonly string[]> | AsyncIterable<readonly string[]>,
): Promise<Audience> {
  requireScope(caller, 'DECIDE');
  const { store } = repository;
  const outside = await outsideCommits(store);
  let screening = beginScreening(request, outside);
  for await (const ids of batches) screening.batches.push(await screen(outside, screening.assessment, ids));
  for (let tries = 1; ; ) {
    const audience = await store.queue.submit({
      size: 1,
      // So that whatever was committed before it is already written, and can be looked for.
      alone: true,
      async run(commit) {
        const final = await catchUp(
          withinCommit(commit, store.keys),
          screening,
          tries < MOST_TRIES ? MOST_WITHIN_COMMIT : Infinity,
        );
        const handle = new ModelHandle(repository, caller, commit.snapshot, commit.now);
        return final && { ...(await logAudience(commit, caller, final)), handle };
      },
    });
    if (audience) return audience;
    const later = await outsideCommits(store);
    // The clearing of a roster undoes every try, but comes to an end.
    if (later.head.subjectsDropped === screening.asOf.head.subjectsDropped) tries++;
    screening = (await catchUp(later, screening)) ?? screening;
  }
}

/** `permitted` keeps the order given, and has each person once. */
export async function filterAudience(
  repository: Repository,
  caller: Caller,
  request: AccessRequest,
  dataSubjects: readonly string[],
): Promise<Outcome<Audience & { permitted: string[] }>> {
  requireScope(caller, 'DECIDE');
  const { limits } = repository;
  if (dataSubjects.length > limits.audience) return refused(limitExceeded('audience', limits));
  const batches: string[][] = [];
  const isFirst = firstMention();
  function* distinct(): Iterable<string[]> {
    for (const chunk of chunksOf(dataSubjects, SUBJECTS_PER_BATCH)) {
      const ids = chunk.filter(isFirst);
      batches.push(ids);
      yield ids;
    }
  }
  const audience = await decideAudience(repository, caller, request, distinct());
  return accepted({
    ...audience,
    permitted: batches.flatMap((ids, batch) => audience.keepPermitted(batch, ids)),
  });
}

/** Holds nobody up. What it reads may be newer than its head, which `catchUp` makes good. */
async function outsideCommits(store: Store): Promise<ScreeningSource> {
  const present = await store.present();
  const source = { ...store.consent, noSuppressions: present.head.suppressions === 0 };
  return {
    ...present,
    client: source.client,
    hash: hasherFor(present, store.keys),
    // SQLite answers without ever leaving the thread, so other requests need to be let in.
    readConsent: (ids) => nextTurn().then(() => readConsent(source, ids)),
    register: (ids) => store.queue.submit({ size: ids.length, run: (commit) => register(commit, ids) }),
  };
}

function withinCommit(commit: Commit, keys: Keys): ScreeningSource {
  const { reader, head, snapshot, now, consent } = commit;
  return {
    head,
    snapshot,
    now,
    client: reader,
    hash: hasherFor(commit, keys),
    readConsent: (ids) => consent.readWithoutKeeping(ids),
    register: (ids) => register(commit, ids),
  };
}

async function register({ consent }: Commit, ids: readonly string[]): Promise<number[]> {
  await consent.load(ids);
  return ids.map((id) => consent.subject(id).number);
}
