// The table of stages. A stage is work that is written in parts which nobody sees, until one last commit makes all of
// it count. staging.ts is the way in.
import { randomUUID } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import type { Instant } from '../model/time.js';
import type { Client } from './database.js';
import type { Stage as StageRow } from './generated/sqlite/client.js';
import type { Writing } from './writing.js';

export type StageKind = 'revision' | 'tables' | 'proposal' | 'events' | 'task';

export interface Stage {
  id: string;
  kind: StageKind;
  /** Says which rows are its own, in a way that its kind defines. */
  number: number;
  /** What holds it: its id, until it is taken over. */
  holder: string;
}

/** Its holder was taken for dead, and somebody else is clearing it. */
export class StageLost extends Error {}

/** Containers can share a host name without seeing each other's processes. */
function processNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

/** The same in each of its threads. */
const THIS_PROCESS = {
  host: `${hostname()} ${processNamespace()}`,
  process: process.pid,
  run: String(performance.timeOrigin),
};

export class StageBook {
  readonly #writing: Writing;

  constructor(writing: Writing) {
    this.#writing = writing;
  }

  /** Gives the stage's id, which is also what holds it. */
  async open(kind: StageKind, number = 0): Promise<string> {
    const { transaction, now } = this.#writing;
    const id = randomUUID();
    await transaction.stage.createMany({
      data: { id, kind, number, holder: id, ...THIS_PROCESS, heldAt: now },
    });
    return id;
  }

  /** Each part, and the last commit, begins with this. One that is told false writes nothing. */
  async hold(holder: string): Promise<boolean> {
    const { transaction, now } = this.#writing;
    return (await transaction.stage.updateMany({ where: { holder }, data: { heldAt: now } })).count > 0;
  }

  /** For the store's own parts, which write rows that no job may. */
  async writingFor({ holder }: Stage): Promise<Writing> {
    if (!(await this.hold(holder))) throw new StageLost();
    return this.#writing;
  }

  /** For a kind that one at a time may write: whether it is this stage's turn or, without one, nobody's. */
  async isTurnOf(kind: StageKind, stage?: Stage): Promise<boolean> {
    return stage ? this.hold(stage.holder) : !(await readStage(this.#writing.transaction, { kind }));
  }

  /** Gives undefined if somebody has held it, or taken it over, since it was read. */
  async takeOver({ id, holder, heldAt }: StageRow): Promise<Stage | undefined> {
    const { transaction, now } = this.#writing;
    const data = { holder: randomUUID(), ...THIS_PROCESS, heldAt: now };
    await transaction.stage.updateMany({ where: { id, holder, heldAt }, data });
    return readStage(transaction, { holder: data.holder });
  }

  /** Once its rows count, or have been cleared. */
  close(id: string): Promise<void> {
    return closeStage(this.#writing, id);
  }
}

export async function closeStage({ transaction }: Writing, id: string): Promise<void> {
  await transaction.stage.deleteMany({ where: { id } });
}

/** For a last commit that leaves other work to be done, which the same holder goes on with. */
export async function turnStageInto(
  { transaction }: Writing,
  id: string,
  data: Pick<Stage, 'kind' | 'number'>,
): Promise<void> {
  await transaction.stage.updateMany({ where: { id }, data });
}

export async function readStage(
  client: Client,
  where: Pick<Stage, 'kind'> | Pick<Stage, 'holder'>,
): Promise<Stage | undefined> {
  const select = { id: true, kind: true, number: true, holder: true };
  return ((await client.stage.findFirst({ where, select })) as Stage | null) ?? undefined;
}

/** Whether nobody is going to finish it. To be wrong is safe: a holder that lives finds out, and starts again. */
export function isDead({ holder, heldAt, host, process, run }: StageRow, silentSince: Instant): boolean {
  if (holder === '' || heldAt < silentSince) return true;
  if (host !== THIS_PROCESS.host) return false;
  return process === THIS_PROCESS.process ? run !== THIS_PROCESS.run : !isRunning(process);
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // One that has ended keeps its number until its parent asks after it.
    return process.platform !== 'linux' || !/\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
