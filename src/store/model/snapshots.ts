import { applyChanges } from '../../model/changes.js';
import type { Kind, Model } from '../../model/model.js';
import type { Client } from '../database.js';
import { readChanges } from './revisions.js';

/** One revision of the model. Revision 0 is the empty model. */
export interface Snapshot {
  revision: number;
  model: Model;
}

export const PAST_REVISIONS_KEPT = 8;

/** The newest revision that this process has seen, and a few earlier ones that were asked for. */
export class Snapshots {
  #newest: Snapshot;
  readonly #past = new Map<number, Model>();

  readonly #kinds: readonly Kind[] | undefined;

  constructor(newest: Snapshot, kinds?: readonly Kind[]) {
    this.#newest = newest;
    this.#kinds = kinds;
  }

  /** A committed revision that is at least `revision`, catching up with other processes if need be. */
  async atLeast(client: Client, revision: number): Promise<Snapshot> {
    const from = this.#newest;
    if (from.revision < revision) {
      this.offer({
        revision,
        model: applyChanges(from.model, await readChanges(client, from.revision, revision, this.#kinds)),
      });
    }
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

  #remember({ revision, model }: Snapshot): void {
    this.#past.delete(revision);
    this.#past.set(revision, model);
    for (const leastRecent of this.#past.keys()) {
      if (this.#past.size <= PAST_REVISIONS_KEPT) break;
      this.#past.delete(leastRecent);
    }
  }
}
