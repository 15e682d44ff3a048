import type { Limits } from '../model/limits.js';
import { KINDS } from '../model/model.js';
import { openStore, type Store, type StoreOptions } from '../store/store.js';
import { type Analyst, workerAnalyst } from './analysis/analyst.js';
import { Findings } from './analysis/findings.js';
import { growHeapSlowly } from './heap.js';

/** What every service works with. */
export interface Repository {
  store: Store;
  limits: Limits;
  analyst: Analyst;
  findings: Findings;
  close(): Promise<void>;
}

interface RepositoryOptions extends Omit<StoreOptions, 'queueCapacity'> {
  limits: Limits;
  analyst?: Analyst;
}

const LARGE_MODEL_ENTITIES = 75_000;

export async function openRepository(options: RepositoryOptions): Promise<Repository> {
  const { limits, analyst = workerAnalyst() } = options;
  const store = await openStore({ ...options, queueCapacity: limits.queue, stallLimit: limits.stall });
  const { model } = (await store.present()).snapshot;
  if (KINDS.reduce((total, kind) => total + model[kind].size, 0) > LARGE_MODEL_ENTITIES) growHeapSlowly();
  return {
    store,
    limits,
    analyst,
    findings: new Findings(analyst),
    async close() {
      await store.close();
      await analyst.close();
    },
  };
}
