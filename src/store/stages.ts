// A stage is work that is written in parts which nobody sees, until one last commit makes all of it count.
import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import type { Instant } from '../model/time.js';
import type { Client } from './database.js';
import type { Writing } from './writing.js';

export type StageKind = 'revision' | 'task';

export interface Stage {
  id: string;
  kind: StageKind;
}

/** After so long without a part, a process on another machine is taken for dead. If it is not, it starts again. */
const LONGEST_SILENCE = 60_000;

export class StageBook {
  readonly #writing: Writing;

  constructor(writing: Writing) {
    this.#writing = writing;
  }

  /** Gives the id that the stage's rows are to carry. */
  async open(kind: StageKind): Promise<string> {
    const { transaction, now } = this.#writing;
    const data = {
      id: randomUUID(),
      kind,
      host: hostname(),
      process: process.pid,
      heldAt: now,
      abandoned: false,
    };
    await transaction.stage.createMany({ data });
    return data.id;
  }

  /** Each part, and the last commit, begins with this. One that is told false writes nothing. */
  async hold(id: string): Promise<boolean> {
    const { transaction, now } = this.#writing;
    return (
      (await transaction.stage.updateMany({ where: { id, abandoned: false }, data: { heldAt: now } })).count >
      0
    );
  }

  /** From then on nobody can hold it, so its rows may be cleared. */
  async abandon(id: string): Promise<void> {
    await this.#writing.transaction.stage.updateMany({ where: { id }, data: { abandoned: true } });
  }

  /** Once its rows count, or have been cleared. */
  async close(id: string): Promise<void> {
    await this.#writing.transaction.stage.deleteMany({ where: { id } });
  }
}

/** The stages that nobody is going to finish. */
export async function readDeadStages(client: Client, now: Instant): Promise<Stage[]> {
  return (await client.stage.findMany())
    .filter(
      (stage) =>
        stage.abandoned ||
        Number(stage.heldAt) + LONGEST_SILENCE < now ||
        (stage.host === hostname() && !isRunning(stage.process)),
    )
    .map(({ id, kind }) => ({ id, kind: kind as StageKind }));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
