import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import type { Repository } from '../services/repository.js';
import { webhookStatuses } from '../services/webhooks/backlog.js';
import { succeedsPromptly } from './health.js';

let ofProcess: Registry | undefined;

/** Gives a function that writes the metrics of the model, the webhooks and the process, in the thread that holds the model. */
export function modelMetrics(repository: Repository): () => Promise<string> {
  const registry = new Registry();
  const readers = [modelGauges, webhookGauges].map((gauges) => gauges(repository, [registry]));
  return async () => {
    if (!ofProcess) {
      ofProcess = new Registry();
      collectDefaultMetrics({ register: ofProcess });
    }
    await Promise.all(readers.map((read) => succeedsPromptly(read())));
    return Registry.merge([registry, ofProcess]).metrics();
  };
}

/** Gives a function that brings them up to date. While a proof runs or the database is away, they keep their last values. */
function modelGauges({ store, findings }: Repository, registers: Registry[]): () => Promise<void> {
  const revision = new Gauge({
    name: 'fpcm_model_revision',
    help: 'The newest revision of the model.',
    registers,
  });
  const openGaps = new Gauge({
    name: 'fpcm_open_gaps',
    help: 'Gaps in the newest revision that no waiver accepts, by severity.',
    labelNames: ['severity'],
    registers,
  });
  return async () => {
    const { snapshot, now } = await store.present();
    revision.set(snapshot.revision);
    const { gaps } = await findings.coverage(snapshot.model, now);
    for (const severity of ['error', 'warning'])
      openGaps.set({ severity }, gaps.filter((gap) => gap.severity === severity && !gap.waiver).length);
  };
}

/** Likewise. The label is the operator's own name for a destination. */
function webhookGauges(repository: Repository, registers: Registry[]): () => Promise<void> {
  const gauge = (name: string, help: string): Gauge =>
    new Gauge({ name: `fpcm_webhook_${name}`, help, labelNames: ['webhook'], registers });
  const backlog = gauge('backlog', 'Events that a destination has still to accept.');
  const failures = gauge('failures', 'Failed attempts at the first of those events.');
  return async () => {
    for (const status of await webhookStatuses(repository)) {
      backlog.set({ webhook: status.name }, status.backlog);
      failures.set({ webhook: status.name }, status.failures);
    }
  };
}
