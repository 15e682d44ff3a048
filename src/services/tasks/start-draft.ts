import { assess } from '../../policy/decision.js';
import type { Commit } from '../../store/commit.js';
import { mainSpelling } from '../../store/consent/subjects.js';
import type { Keys } from '../../store/keys.js';
import type { MemberChange } from '../../store/tasks/members.js';
import type { Roster } from '../../store/tasks/rosters.js';
import type { Task } from '../../store/tasks/task.js';
import { type Changes, hasherFor } from '../audiences/marks.js';
import { pick, termsOf } from '../audiences/screening.js';
import type { Draft } from './drafts.js';
import { type Application, admit, judgeStart, storeTask } from './start.js';
import { Verdicts } from './verdicts.js';

/** The start of a large task. Those who are permitted go on a roster, which the task is given as it is stored. */
export class StartDraft implements Draft {
  readonly needsStage = true;
  readonly size: number;
  readonly #application: Application;
  readonly #ids: readonly string[];
  readonly #keys: Keys;
  readonly #verdicts: Verdicts;
  /** Erased, and yet permitted. Only a task that really starts is reason to store their id again. */
  readonly #erased = new Set<number>();
  #terms: string | undefined;
  #roster: Roster | undefined;

  constructor(application: Application, keys: Keys) {
    this.#application = application;
    this.#ids = application.dataSubjects ?? [];
    this.#keys = keys;
    this.size = this.#ids.length;
    this.#verdicts = new Verdicts(this.size);
  }

  async notice({ snapshot: { model }, now }: Commit, changes: Changes): Promise<number> {
    const { request } = this.#application;
    const terms = termsOf(model, request, assess(model, request, now));
    if (terms === this.#terms) this.#verdicts.notice(changes, now);
    else this.#verdicts.doubtAll();
    this.#terms = terms;
    return this.size - this.#verdicts.reached + this.#verdicts.staleCount;
  }

  advance(commit: Commit, most: number, stage: string | undefined): Promise<void> {
    return this.#judge(commit, this.#take(most), stage, false);
  }

  complete(commit: Commit, stage: string | undefined): Promise<void> {
    for (const position of this.#erased) this.#verdicts.doubt(position);
    return this.#judge(commit, this.#take(Infinity), stage, true);
  }

  async store(commit: Commit): Promise<Task> {
    const groups = this.#verdicts.groups();
    const count = groups.find(({ reasons }) => reasons.length === 0)?.count ?? 0;
    // Everybody else was judged as one of these was, so these settle the state and its reasons.
    const firsts = groups.map(({ first }) => first);
    const step = await judgeStart(commit, this.#application.request, pick(this.#ids, firsts));
    return storeTask(commit, this.#application, step, (count > 0 && this.#roster) || [], count);
  }

  #take(most: number): number[] {
    const verdicts = this.#verdicts;
    const fresh: number[] = [];
    // New people first, since the others may go stale again meanwhile.
    while (fresh.length < most && verdicts.reached < this.size) fresh.push(verdicts.reached++);
    return verdicts.takeStale(most - fresh.length).concat(fresh);
  }

  async #judge(
    commit: Commit,
    positions: number[],
    stage: string | undefined,
    isLast: boolean,
  ): Promise<void> {
    const { consent, tasks, now } = commit;
    if (stage === undefined) throw new Error('A large task was started without a stage.');
    this.#roster ??= await tasks.rosters.open(stage);
    const { marks } = this.#verdicts;
    const hash = hasherFor(commit, this.#keys);
    const step = await judgeStart(commit, this.#application.request, pick(this.#ids, positions));
    const refused = new Map(step.leaving.map(({ dataSubject, reasons }) => [dataSubject, reasons]));
    const [members, former]: [MemberChange[], number[]] = [[], []];
    for (const position of positions) {
      const id = this.#ids[position] ?? '';
      const reasons = refused.get(id);
      const waits = !reasons && !isLast && consent.isErased(id);
      const member = reasons || waits ? undefined : admit(commit, step, id);
      const { spellings, events } = consent.held(id);
      const wasIn = this.#verdicts.get(position)?.length === 0;
      if (member) members.push(member);
      else if (wasIn) former.push(...spellings.flatMap((stored) => (stored.id === id ? stored.number : [])));
      if (waits) this.#erased.add(position);
      else this.#erased.delete(position);
      // The number of someone without events may go with the roster that stored them.
      const number = member?.subject ?? (events.length > 0 ? mainSpelling(spellings)?.number : 0) ?? 0;
      marks.set(position, { id, number, events }, now, hash);
      this.#verdicts.set(position, reasons ?? []);
    }
    await consent.flush();
    await tasks.rosters.save(this.#roster, members);
    await tasks.rosters.remove(this.#roster, former);
  }
}
