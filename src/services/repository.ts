import type { Limits } from '../model/limits.js';
import { openStore, type Store, type StoreOptions } from '../store/store.js';
import { type Analyst, workerAnalyst } from './analysis/analyst.js';
import { Findings } from './analysis/findings.js';

/** What every service works with. */
export interface Repository {
  store: Store;
  limits: Limits;
  analyst: Analyst;
  findings: Findings;
  close(): Promise<void>;
}

export interface RepositoryOptions extends Omit<StoreOptions, 'queueCapacity'> {
  limits: Limits;
  analyst?: Analyst;
}

export async function openRepository(options: RepositoryOptions): Promise<Repository> {
  const { limits, analyst = workerAnalyst() } = options;
  const store = await openStore({ ...options, queueCapacity: limits.queue, stallLimit: limits.stall });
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
