// A start or a review with too many people for one commit is drafted: they are judged in short commits, those whom
// anything has concerned since are judged again, and the commit that finds only a few left makes it all count. So the
// outcome is that of judging everybody in that last commit.
import { readChangedSubjects, type Seen } from '../../store/audiences/changed-subjects.js';
import type { Commit } from '../../store/commit.js';
import type { HeldStage } from '../../store/held-stage.js';
import { StageLost } from '../../store/stages.js';
import type { Store } from '../../store/store.js';
import { Changes } from '../audiences/marks.js';

export interface Draft {
  /** How many people it has to judge, or work that takes as long. */
  readonly size: number;
  /** Whether it has rosters to write, and so cannot go on without a stage. */
  readonly needsStage: boolean;
  /** Takes in what has happened since its last commit, and gives how much is left to do. */
  notice(commit: Commit, changes: Changes): Promise<number>;
  /** Does about `most` of that. */
  advance(commit: Commit, most: number, stage: string | undefined): Promise<void>;
  /** Does all the rest, in the last commit. */
  complete(commit: Commit, stage: string | undefined): Promise<void>;
}

/** The commit that makes a draft count. */
interface Finish<Made, Result> {
  /** Comes before each attempt at it. */
  prepare?(): Promise<unknown>;
  run(commit: Commit, draft: Made): Promise<Result>;
}

/** Works a draft out, and finishes in the commit that completes it. It starts again if its stage is lost. */
export async function withDraft<Made extends Draft, Result>(
  store: Store,
  begin: () => Promise<Made>,
  finish: Finish<Made, Result>,
): Promise<Result> {
  for (;;) {
    const drafting = new Drafting(store, await begin(), finish);
    const unstaged = await drafting.run();
    if (unstaged) return unstaged.result;
    const { result: staged, tidied } = await store.staging.run({ kind: 'task' }, (stage) =>
      drafting.run(stage),
    );
    await tidied;
    if (staged) return staged.result;
  }
}

class Drafting<Made extends Draft, Result> {
  readonly #store: Store;
  readonly #draft: Made;
  readonly #finish: Finish<Made, Result>;
  #seen: Seen | undefined;
  #work = 0;

  constructor(store: Store, draft: Made, finish: Finish<Made, Result>) {
    this.#store = store;
    this.#draft = draft;
    this.#finish = finish;
  }

  /** Gives undefined if it needs a stage and has none. */
  async run(stage?: HeldStage): Promise<{ result: Result } | undefined> {
    const canGoOn = (): boolean => stage !== undefined || !this.#draft.needsStage;
    while (canGoOn()) {
      await this.#finish.prepare?.();
      const run = onlyOnce((commit) => this.#tryToFinish(commit, stage));
      const finished = await this.#store.queue.submit({ size: 1, alone: true, run });
      if (finished) return finished;
      let parts = 0;
      await (stage ?? this.#store).inParts(parts, async (commit, part, most) => {
        if (part !== parts++) throw new Error(RAN_TWICE);
        const [left, size] = [await this.#notice(commit), most * this.#haste];
        await this.#draft.advance(commit, size, stage?.id);
        this.#work += size;
        return left > size && canGoOn() ? parts : undefined;
      });
    }
    return undefined;
  }

  async #tryToFinish(commit: Commit, stage?: HeldStage): Promise<{ result: Result } | undefined> {
    if (stage && !(await commit.stages.hold(stage.holder))) throw new StageLost();
    if ((await this.#notice(commit)) > this.#store.staging.mostInOneCommit * this.#haste) return undefined;
    await this.#draft.complete(commit, stage?.id);
    return { result: await this.#finish.run(commit, this.#draft) };
  }

  /** How much is left to do; infinite while there are consent events that it has yet to read. */
  async #notice(commit: Commit): Promise<number> {
    const { reader, head } = commit;
    const most = 2 * this.#store.staging.mostInOneCommit * this.#haste;
    const changed = await readChangedSubjects(reader, this.#seen ?? head, head, most);
    this.#seen = changed.upTo;
    const left = await this.#draft.notice(commit, new Changes(changed));
    return changed.upTo.lastConsentEvent < head.lastConsentEvent ? Infinity : left;
  }

  /** It must end however fast its work is undone. So after enough for three passes, each further one doubles its commits. */
  get #haste(): number {
    const pass = Math.max(this.#draft.size, 10 * this.#store.staging.mostInOneCommit);
    return 2 ** Math.max(0, Math.floor(this.#work / pass) - 2);
  }
}

/** A job that runs alone is run again only if it never began. Were that to change, a draft would be ahead of its rows. */
const RAN_TWICE = 'A part of a draft was run twice.';

function onlyOnce<Result>(run: (commit: Commit) => Promise<Result>): (commit: Commit) => Promise<Result> {
  let hasRun = false;
  return (commit) => {
    if (hasRun) throw new Error(RAN_TWICE);
    hasRun = true;
    return run(commit);
  };
}
