// The way in to the two threads of a server. The front thread owns the port, checks tokens, and answers decisions
// from a store of its own, which holds only what they read (routing.ts). It hands all else to the main thread, so
// no import, report or query can keep a decision from the processor. To the database the two are like replicas.
import { Worker } from 'node:worker_threads';
import type { Repository } from '../../services/repository.js';
import { connectThreads } from './calls.js';
import type { FrontSettings, FrontThread, MainThread } from './contract.js';

// Spelled from the package's root, so that it is the same from src/ and from dist/.
const PROGRAM = new URL('../../../dist/api/front/worker.js', import.meta.url);
/** With the default, a batch's garbage outlives a collection, which costs a fifth of the time. Only load fills it. */
const YOUNG_MEGABYTES = 192;

export interface Front {
  /** Serves a repository that this thread has opened. Gives the port, or the system's error. */
  listen(repository: Repository, settings: FrontSettings): ReturnType<FrontThread['listen']>;
  /** Rejects if the thread fails, after which the server cannot go on. */
  failure: Promise<never>;
  /** Finishes the requests under way, and ends the thread. The repository stays open. */
  close(): Promise<void>;
}

/** Starts the thread, which loads its code while this one opens the repository. */
export function startFront(): Front {
  const worker = new Worker(PROGRAM, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } });
  const failure = new Promise<never>((_, reject) => {
    worker.once('error', reject).once('exit', () => reject(new Error('The front thread has ended.')));
  });
  // Only those who wait for it need hear of it.
  failure.catch(() => undefined);
  let serving: { front: FrontThread; close(): Promise<void> } | undefined;
  let closing: Promise<void> | undefined;

  async function close(): Promise<void> {
    try {
      await Promise.race([serving?.front.close(), failure.catch(() => undefined)]);
    } finally {
      await serving?.close();
      await worker.terminate();
    }
  }

  return {
    failure,
    async listen(repository, settings) {
      const { openMainThread } = await import('./main-thread.js');
      const { main, close } = await openMainThread(repository, { level: settings.logLevel });
      serving = { front: connectThreads<MainThread, FrontThread>(worker, main), close };
      return Promise.race([serving.front.listen(settings), failure]);
    },
    close() {
      closing ??= close();
      return closing;
    },
  };
}
