import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Repository } from '../services/repository.js';
import type { MainThread, ThreadMetrics } from './front/contract.js';
import { succeedsPromptly } from './health.js';
import { routeOf } from './logging.js';
import { modelMetrics } from './model-metrics.js';

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** A little longer than the main thread itself waits for the gaps. */
const PATIENCE = 2_500;

const operations = new WeakMap<FastifyRequest, string>();

/** `field` must have been validated: a label that a client could choose would grow without end. */
export function nameOperation(request: FastifyRequest, field: string): void {
  operations.set(request, field);
}

export function operationName(request: FastifyRequest): string | undefined {
  return operations.get(request);
}

/** Serves totals only, with no id of anything, so it asks for no token. */
export function serveMetrics(app: FastifyInstance, repository: Repository, main?: MainThread): void {
  const { store } = repository;
  const readOwn = modelMetrics(repository);
  /** While the main thread is busy, its last word stands. */
  let rest: ThreadMetrics = { text: '', outcomes: new Map(), queueDepth: 0 };
  const registry = new Registry();
  const registers = [registry];
  const latency = new Histogram({
    name: 'fpcm_request_duration_seconds',
    help: 'Time to answer an HTTP request, by route, first GraphQL field and status.',
    labelNames: ['route', 'field', 'status'],
    buckets: SECONDS,
    registers,
  });
  app.addHook('onResponse', (request, { statusCode, elapsedTime }, done) => {
    const labels = { route: routeOf(request), field: operations.get(request) ?? '', status: statusCode };
    latency.observe(labels, elapsedTime / 1000);
    done();
  });

  new Counter({
    name: 'fpcm_decisions_total',
    help: 'Decisions that this process has logged, by kind of audit entry and outcome.',
    labelNames: ['kind', 'outcome'],
    registers,
    collect() {
      this.reset();
      for (const [kind, { permitted, denied }] of [...store.outcomes, ...rest.outcomes]) {
        this.inc({ kind, outcome: 'permitted' }, permitted);
        this.inc({ kind, outcome: 'denied' }, denied);
      }
    },
  });
  new Gauge({
    name: 'fpcm_queue_depth',
    help: 'Requests and events waiting to be committed by this process.',
    registers,
    collect() {
      this.set(store.queue.depth + rest.queueDepth);
    },
  });

  async function readRest(): Promise<void> {
    rest = main ? await main.metrics() : { ...rest, text: await readOwn() };
  }

  app.get('/metrics', async (_, reply) => {
    await succeedsPromptly(readRest(), PATIENCE);
    return reply.type(registry.contentType).send(`${await registry.metrics()}\n${rest.text}`);
  });
}
