import type { Limits } from '../model/limits.js';
import { KINDS } from '../model/model.js';
import { openStore, type Store, type StoreOptions } from '../store/store.js';
import { type Analyst, workerAnalyst } from './analysis/analyst.js';
import { Findings } from './analysis/findings.js';
import { growHeapSlowly } from './heap.js';
import { reviewTasksAfterUpgrade } from './tasks/model-changes.js';
import { settleOverdue } from './tasks/overdue.js';
import type { Destination } from './webhooks/settings.js';

/** What every service works with. */
export interface Repository {
  store: Store;
  limits: Limits;
  /** Whether the model changes only through proposals. */
  requiresProposals: boolean;
  /** Where a server sends the feed of events. */
  webhooks: readonly Destination[];
  analyst: Analyst;
  findings: Findings;
  close(): Promise<void>;
}

interface RepositoryOptions extends Omit<StoreOptions, 'queueCapacity' | 'hooks'> {
  limits: Limits;
  requiresProposals?: boolean;
  webhooks?: readonly Destination[];
  analyst?: Analyst;
}

// Deadlines come first, or a late grant or model change could keep someone in a task that they had already left.
const HOOKS = { beforeJobs: settleOverdue, afterUpgrade: reviewTasksAfterUpgrade };

const LARGE_MODEL_ENTITIES = 75_000;

export async function openRepository(options: RepositoryOptions): Promise<Repository> {
  const { limits, requiresProposals = false, webhooks = [], analyst: worker = workerAnalyst() } = options;
  const store = await openStore({
    ...options,
    queueCapacity: limits.queue,
    stallLimit: limits.stall,
    hooks: HOOKS,
  });
  // What follows an analysis can take seconds, as what follows a read can.
  const analyst: Analyst = options.writesComeFirst
    ? { ...worker, run: (name, ...args) => worker.run(name, ...args).finally(store.database.betweenWrites) }
    : worker;
  const { model } = (await store.present()).snapshot;
  if ((options.kinds ?? KINDS).reduce((total, kind) => total + model[kind].size, 0) > LARGE_MODEL_ENTITIES)
    growHeapSlowly();
  return {
    store,
    limits,
    requiresProposals,
    webhooks,
    analyst,
    findings: new Findings(analyst),
    async close() {
      await store.close();
      await analyst.close();
    },
  };
}
