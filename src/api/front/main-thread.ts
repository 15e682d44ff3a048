import type { Repository } from '../../services/repository.js';
import { workInBackground } from '../background.js';
import type { LogOptions } from '../logging.js';
import { modelMetrics } from '../model-metrics.js';
import { guardedApp, servedSchema, serveOperations } from '../routes.js';
import type { MainThread } from './contract.js';
import { answerRequests, handedCaller } from './handed-requests.js';
import { runOperations } from './main-operations.js';

/** What the main thread does for the front one, and in the background until it is closed. */
export async function openMainThread(
  repository: Repository,
  log: LogOptions,
): Promise<{ main: MainThread; close(): Promise<void> }> {
  const app = guardedApp(repository.limits, log);
  const answer = answerRequests(app);
  await serveOperations(app, repository, handedCaller);
  workInBackground(app, repository);
  await app.ready();
  const { store } = repository;
  const readText = modelMetrics(repository);
  const { endAll, ...operations } = runOperations(servedSchema(), repository, app.log);
  /** Merely to parse what was sent can take seconds. */
  const betweenWrites =
    <Sent, Result>(work: (sent: Sent) => Promise<Result>) =>
    (sent: Sent) =>
      store.database.betweenWrites().then(() => work(sent));
  const main: MainThread = {
    ...operations,
    answer: betweenWrites(answer),
    inspect: betweenWrites(operations.inspect),
    open: betweenWrites(operations.open),
    metrics: async () => ({
      text: await readText(),
      outcomes: store.outcomes,
      queueDepth: store.queue.depth,
    }),
  };
  // A front thread that has failed ends no subscription, and one would keep the process alive with no port.
  return { main, close: () => endAll().then(() => app.close()) };
}
