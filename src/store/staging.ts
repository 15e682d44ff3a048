// The way in for a write that is too large for one commit. Its rows are written in parts, under a stage (stages.ts)
// that hides them, and one short commit makes them count. However that ends, the stage's kind has a tidier
// (tidiers.ts) for what is left, which its holder runs, or whoever finds that the holder has died.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Instant } from '../model/time.js';
import type { Commit } from './commit.js';
import type { CommitQueue } from './commit-queue.js';
import type { Client } from './database.js';
import { STOPPING, TryLater } from './failures.js';
import { type HeldStage, held } from './held-stage.js';
import type { Parts } from './parts.js';
import { type RowWrite, weighMoreThan } from './row-writes.js';
import { closeStage, isDead, readStage, type StageKind, StageLost } from './stages.js';

/** Deals with what a stage has left. It may be stopped after any commit, and is then run again from its start. */
export type Tidier = (stage: HeldStage, reader: Client) => Promise<void>;

export interface Opening {
  kind: StageKind;
  /** Only one stage of this kind may be open at a time, so it waits for any other. */
  isExclusive?: boolean;
  /** Asked in the commit that opens it. Undefined gives the work up. */
  numberOf?(commit: Commit): Promise<number | undefined>;
  /** For where this process knows a quicker way than a tidier does. */
  tidiers?: Partial<Record<StageKind, Tidier>>;
}

export interface Staged<Result> {
  /** Undefined if the work was given up, or its stage lost. Nothing of it then counts. */
  result: Result | undefined;
  /** Never fails: what cannot be tidied now is left for later. */
  tidied?: Promise<void>;
}

interface Setting {
  queue: CommitQueue;
  parts: Parts;
  reader: Client;
  tidiers: Partial<Record<StageKind, Tidier>>;
  clock(): Instant;
  /** After so many milliseconds without a commit, a stage's holder is taken for dead. */
  longestSilence: number;
  /** In rows, as `weightOf` counts them. */
  mostInOneCommit?: number;
}

const MOST_IN_ONE_COMMIT = 2_500;
const LOOK_EVERY = 20;

export class Staging {
  readonly #setting: Setting;
  readonly #underWay = new Set<Promise<unknown>>();
  /** The holders that this process has let go of without closing their stages, as when the database was away. */
  readonly #dropped = new Set<string>();
  #isClosing = false;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** How many rows one commit writes without holding up decisions. */
  get mostInOneCommit(): number {
    return this.#setting.mostInOneCommit ?? MOST_IN_ONE_COMMIT;
  }

  isLarge(writes: Iterable<RowWrite>): boolean {
    return weighMoreThan(this.mostInOneCommit, writes);
  }

  /** Does `work` under a new stage. Its last commit should close that, or turn it into what is left to do. */
  run<Result>(opening: Opening, work: (stage: HeldStage) => Promise<Result>): Promise<Staged<Result>> {
    if (this.#isClosing) return Promise.reject(new TryLater(STOPPING));
    const staged = this.#run(opening, work);
    const ended = staged.then(({ tidied }) => tidied).catch(() => undefined);
    this.#underWay.add(ended);
    void ended.then(() => this.#underWay.delete(ended));
    return staged;
  }

  async #run<Result>(opening: Opening, work: (stage: HeldStage) => Promise<Result>): Promise<Staged<Result>> {
    const stage = await this.#open(opening);
    if (!stage) return { result: undefined };
    const working = work(stage);
    const tidied = this.#holding(stage, async () => {
      // A commit whose answer was lost may yet be carried out. The next has to wait for it, and then the stage is as it stays.
      await working.catch(() => this.#setting.queue.submit({ size: 1, run: () => undefined }));
      await this.#tidy(stage.holder, opening.tidiers);
    }).catch(() => undefined);
    try {
      return { result: await working, tidied };
    } catch (error) {
      await tidied;
      if (error instanceof StageLost) return { result: undefined, tidied };
      throw error;
    }
  }

  /** Waits until no stage of a kind is open. One may have opened again by the next commit, which has to ask. */
  async untilFree(kind: StageKind): Promise<void> {
    while (await readStage(this.#setting.reader, { kind })) {
      if (!(await this.tidyDead(kind))) await sleep(LOOK_EVERY);
      if (this.#isClosing) throw new TryLater(STOPPING);
    }
  }

  /** Tidies the stages that nobody is going to finish, and says whether there were any. */
  async tidyDead(kind?: StageKind): Promise<boolean> {
    const { reader, queue, parts, clock, longestSilence, tidiers } = this.#setting;
    const dead = (await reader.stage.findMany({ where: { kind } })).filter(
      (row) =>
        row.kind in tidiers && (this.#dropped.has(row.holder) || isDead(row, clock() - longestSilence)),
    );
    const failures: unknown[] = [];
    for (const row of dead) {
      const stage = await queue.submit({ size: 1, run: ({ stages }) => stages.takeOver(row) });
      this.#dropped.delete(row.holder);
      if (!stage) continue;
      await this.#holding(held(stage, parts), () => this.#tidy(stage.holder)).catch((error) =>
        failures.push(error),
      );
    }
    if (failures.length > 0) throw failures[0];
    return dead.length > 0;
  }

  /** Lets the stages that are open end, and opens no more. */
  async close(): Promise<void> {
    this.#isClosing = true;
    await Promise.all(this.#underWay);
  }

  async #open(opening: Opening): Promise<HeldStage | undefined> {
    const { kind, isExclusive, numberOf } = opening;
    if (isExclusive) await this.untilFree(kind);
    const opened = await this.#setting.queue.submit({
      size: 1,
      alone: true,
      async run(commit) {
        if (isExclusive && !(await commit.stages.isTurnOf(kind))) return 'overtaken';
        const number = numberOf ? await numberOf(commit) : 0;
        return number === undefined ? undefined : { number, id: await commit.stages.open(kind, number) };
      },
    });
    if (opened === 'overtaken') return this.#open(opening);
    return opened && held({ ...opened, kind, holder: opened.id }, this.#setting.parts);
  }

  /** Shows that the holder lives, also while `work` is about something else. */
  async #holding({ holder }: HeldStage, work: () => Promise<void>): Promise<void> {
    const { queue, longestSilence } = this.#setting;
    const hold = (): unknown =>
      queue.submit({ size: 1, run: ({ stages }) => stages.hold(holder) }).catch(() => undefined);
    const timer = setInterval(hold, Math.min(longestSilence / 3, 60_000)).unref();
    try {
      await work();
    } catch (error) {
      if (error instanceof StageLost) return;
      this.#dropped.add(holder);
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  async #tidy(holder: string, quicker?: Opening['tidiers']): Promise<void> {
    const { reader, parts, tidiers } = this.#setting;
    const found = await readStage(reader, { holder });
    if (!found) return;
    const stage = held(found, parts);
    await { ...tidiers, ...quicker }[stage.kind]?.(stage, reader);
    if (await readStage(reader, { holder })) await stage.commit((writing) => closeStage(writing, stage.id));
  }
}
