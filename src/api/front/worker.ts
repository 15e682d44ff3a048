// The front thread's program.
import type { AddressInfo } from 'node:net';
import { type MessagePort, parentPort } from 'node:worker_threads';
import type { FastifyInstance } from 'fastify';
import { prepare } from '../../policy/prepared.js';
import { authenticator } from '../../services/authentication.js';
import { releaseMemory } from '../../services/heap.js';
import { openRepository, type Repository } from '../../services/repository.js';
import { servedSchema } from '../routes.js';
import { buildServer } from '../server.js';
import { connectThreads } from './calls.js';
import type { FrontThread, MainThread } from './contract.js';
import { FRONT_KINDS } from './routing.js';

/** How long a stopping server waits for clients that are slow to send or to read. */
const DRAIN_TIME = 20_000;
/** Of a process's connections to PostgreSQL. */
const READERS = 4;

let repository: Repository | undefined;
let app: FastifyInstance | undefined;

const main: MainThread = connectThreads<FrontThread, MainThread>(parentPort as MessagePort, {
  async listen({ host, port, logLevel, adminSecret, signOn, ...storage }) {
    // The main thread has opened it already, and given any warning.
    repository = await openRepository({
      ...storage,
      create: false,
      kinds: FRONT_KINDS,
      readers: READERS,
      warn() {},
    });
    const authenticate = authenticator(repository, adminSecret, signOn);
    app = await buildServer(
      repository,
      authenticate,
      { level: logLevel },
      { consoleClient: signOn?.client, main },
    );
    // Compiles the rules, so that the first decision need not.
    prepare((await repository.store.present()).snapshot.model);
    await releaseMemory();
    try {
      await app.listen({ host, port });
      return (app.server.address() as AddressInfo).port;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      return { code, message };
    }
  },
  async close() {
    const impatience = setTimeout(() => app?.server.closeAllConnections(), DRAIN_TIME);
    await app?.close();
    clearTimeout(impatience);
    await repository?.close();
    // What is written here reaches the terminal by way of the main thread.
    await new Promise((resolve) => process.stderr.write('', resolve));
  },
});

// While the main thread is still reading the model.
servedSchema();
