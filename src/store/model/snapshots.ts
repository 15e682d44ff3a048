import { applyChanges } from '../../model/changes.js';
import type { Kind, Model } from '../../model/model.js';
import type { BulkSql, Client } from '../database.js';
import { readHead } from '../head.js';
import { readStage } from '../stages.js';
import { type ModelSource, readTables } from './read-tables.js';
import { hasMoreChanges, readChanges, readOutcomes } from './revisions.js';

/** One revision of the model. Revision 0 is the empty model. */
export interface Snapshot {
  revision: number;
  model: Model;
}

export const PAST_REVISIONS_KEPT = 8;
const MOST_UNDER_LOCK = 100;

/** The newest revision: the model's tables, and over them the changes that they lag behind. All in one transaction. */
export async function readNewest(source: ModelSource, kinds?: readonly Kind[]): Promise<Snapshot> {
  const { revision } = await readHead(source.client);
  const lag = await readStage(source.client, { kind: 'tables' });
  const changes = lag ? await readOutcomes(source, lag.number - 1, revision, kinds) : [];
  return { revision, model: applyChanges(await readTables(source, changes, kinds), changes) };
}

/** The newest revision that this process has seen, and a few earlier ones that were asked for. */
export class Snapshots {
  #newest: Snapshot;
  #catchingUp: Promise<void> | undefined;
  readonly #past = new Map<number, Model>();
  readonly #bulk: BulkSql;
  readonly #kinds: readonly Kind[] | undefined;

  constructor(newest: Snapshot, bulk: BulkSql, kinds?: readonly Kind[]) {
    this.#newest = newest;
    this.#bulk = bulk;
    this.#kinds = kinds;
  }

  /** A committed revision that is at least `revision`. Those who have to catch up with other processes share the work. */
  async atLeast(client: Client, revision: number): Promise<Snapshot> {
    while (this.#newest.revision < revision) {
      this.#catchingUp ??= this.#catchUp(client, revision).finally(() => {
        this.#catchingUp = undefined;
      });
      await this.#catchingUp;
    }
    return this.#newest;
  }

  /** The same under the head's lock, where it gives undefined rather than keep others waiting. */
  async ifNear(transaction: Client, revision: number): Promise<Snapshot | undefined> {
    const from = this.#newest.revision;
    if (from >= revision) return this.#newest;
    if (await hasMoreChanges(transaction, MOST_UNDER_LOCK, from, revision, this.#kinds)) return undefined;
    await this.#catchUp(transaction, revision);
    return this.#newest;
  }

  /** Exactly `revision`, which must be committed, rebuilt by undoing the changes since. */
  async at(client: Client, revision: number): Promise<Snapshot> {
    const newest = await this.atLeast(client, revision);
    if (newest.revision === revision) return newest;
    let model = this.#past.get(revision);
    if (!model) {
      const changes = (await readChanges(client, revision, newest.revision, this.#kinds)).reverse();
      model = applyChanges(
        newest.model,
        changes.map(({ kind, key, before }) => ({ kind, key, after: before })),
      );
    }
    this.#remember({ revision, model });
    return { revision, model };
  }

  offer(committed: Snapshot): void {
    if (committed.revision <= this.#newest.revision) return;
    this.#remember(this.#newest);
    this.#newest = committed;
  }

  async #catchUp(client: Client, revision: number): Promise<void> {
    const from = this.#newest;
    const changes = await readOutcomes({ client, bulk: this.#bulk }, from.revision, revision, this.#kinds);
    if (this.#newest.revision < revision) this.offer({ revision, model: applyChanges(from.model, changes) });
  }

  #remember({ revision, model }: Snapshot): void {
    this.#past.delete(revision);
    this.#past.set(revision, model);
    for (const leastRecent of this.#past.keys()) {
      if (this.#past.size <= PAST_REVISIONS_KEPT) break;
      this.#past.delete(leastRecent);
    }
  }
}
