import type { FastifyInstance } from 'fastify';
import type { Repository } from '../services/repository.js';

const PATIENCE = 2_000;

/** Whether `work` succeeds soon. A database that hangs is as unusable as one that refuses. */
export function succeedsPromptly(work: Promise<unknown>, patience = PATIENCE): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, patience, false);
    work
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
}

export function serveHealth(app: FastifyInstance, { store }: Repository): void {
  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', async (_, reply) =>
    (await succeedsPromptly(store.present()))
      ? { status: 'ok' }
      : reply.code(503).send({ status: 'The database cannot be reached.' }),
  );
}
