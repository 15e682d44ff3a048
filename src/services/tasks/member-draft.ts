import type { Model } from '../../model/model.js';
import type { Instant } from '../../model/time.js';
import { assess, conclude } from '../../policy/decision.js';
import type { Commit } from '../../store/commit.js';
import type { Member, MemberChange } from '../../store/tasks/members.js';
import { COST_OF_A_TASK, type Roster } from '../../store/tasks/rosters.js';
import type { Task } from '../../store/tasks/task.js';
import type { Changes } from '../audiences/marks.js';
import { consentOfMembers, isSameStay, type Review, stayOf } from './review.js';
import { Verdicts } from './verdicts.js';

/**
 * The consent of one task's members under a model that is not in force yet. What would change is kept in memory, or
 * else everybody is written to a new roster.
 */
export class MemberDraft {
  readonly size: number;
  readonly #model: Model;
  readonly #task: Task;
  readonly #changes = new Map<number, MemberChange>();
  #verdicts: Verdicts;
  #hasReadAll = false;
  #roster: Roster | undefined;

  constructor(model: Model, task: Task) {
    this.#model = model;
    this.#task = task;
    // Nobody joins a task.
    this.size = task.event.members;
    this.#verdicts = new Verdicts(this.size);
  }

  get left(): number {
    const { reached, staleCount } = this.#verdicts;
    if (this.#hasReadAll) return staleCount && staleCount + COST_OF_A_TASK;
    return this.size - reached + staleCount + COST_OF_A_TASK;
  }

  get changesInMemory(): number {
    return this.#changes.size;
  }

  notice(changes: Changes, now: Instant): void {
    this.#verdicts.notice(changes, now);
  }

  /** Starts again. */
  writeTo(roster: Roster): void {
    this.#roster = roster;
    this.#changes.clear();
    this.#verdicts = new Verdicts(this.size);
    this.#hasReadAll = false;
  }

  async advance({ consent, tasks, now }: Commit, most: number): Promise<void> {
    const verdicts = this.#verdicts;
    const { marks } = verdicts;
    const fresh = await this.#readFresh(tasks, most);
    const stale = verdicts.takeStale(most - fresh.length);
    const positions = new Map(stale.map((position) => [marks.numbers[position] ?? 0, position]));
    const again = await tasks.readMemberships([...positions.keys()], this.#task.number);
    for (const { subject } of fresh) positions.set(subject, verdicts.reached++);

    const members = again.concat(fresh);
    const consentOf = await consentOfMembers((ids) => consent.readWithoutKeeping(ids), members);
    // Whether the request itself fails is for the last commit to say.
    const assessment = { ...assess(this.#model, this.#task.request, now), reasons: [] };
    const rows = members.map((member): MemberChange => {
      const { id, subject } = member;
      const [position, events] = [positions.get(subject) ?? 0, consentOf(id)];
      const { permitted, reasons } = conclude(assessment, id, events);
      const row = permitted ? stayOf(assessment, subject, events) : { subject, reasons };
      positions.delete(subject);
      marks.set(position, { id, number: subject, events }, now);
      verdicts.set(position, reasons);
      if (this.#roster || (permitted && isSameStay(row, member))) this.#changes.delete(subject);
      else this.#changes.set(subject, row);
      return row;
    });
    // These have left the task meanwhile.
    for (const [subject, position] of positions) {
      marks.clear(position);
      verdicts.set(position, undefined);
      this.#changes.delete(subject);
    }
    if (!this.#roster) return;
    await tasks.rosters.save(this.#roster, rows);
    await tasks.rosters.remove(this.#roster, [...positions.keys()]);
  }

  /** Once nothing is left to do. */
  addTo(review: Review, now: Instant): void {
    const { marks } = this.#verdicts;
    const leaving = this.#verdicts.groups().filter(({ reasons }) => reasons.length > 0);
    review.adopt(
      now,
      leaving.map(({ reasons, count, first }) => ({ reasons, count, subject: marks.numbers[first] ?? 0 })),
      this.#roster ?? [...this.#changes.values()],
    );
  }

  async #readFresh(tasks: Commit['tasks'], wanted: number): Promise<Member[]> {
    if (this.#hasReadAll) return [];
    const { marks, reached } = this.#verdicts;
    const most = Math.min(wanted, this.size - reached);
    const members = await tasks.readMembers(this.#task.number, { after: marks.numbers[reached - 1], most });
    this.#hasReadAll = members.length < most || reached + most === this.size;
    return members;
  }
}
