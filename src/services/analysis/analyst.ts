import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { inTurn } from '../in-turn.js';
import type { Analyses } from './analyses.js';
import { argumentSender } from './model-channel.js';

export { policyPart } from './model-channel.js';

export interface Analyst {
  run<Name extends keyof Analyses>(
    name: Name,
    ...args: Parameters<Analyses[Name]>
  ): Promise<Awaited<ReturnType<Analyses[Name]>>>;
  close(): Promise<void>;
}

/** Runs analyses one at a time in a thread of their own, so that decisions keep flowing. */
export function workerAnalyst(): Analyst {
  let worker: Worker | undefined;
  let send = argumentSender();
  let closed = false;
  const whenFree = inTurn();
  return {
    run: (name, ...args) =>
      whenFree(async () => {
        if (closed) throw new Error('The repository is closed.');
        worker ??= new Worker(new URL('./worker.js', import.meta.url));
        try {
          worker.postMessage({ name, args: args.map(send) });
          return (await once(worker, 'message'))[0];
        } catch (error) {
          void worker?.terminate();
          worker = undefined;
          send = argumentSender();
          throw error;
        }
      }),
    async close() {
      closed = true;
      await worker?.terminate();
    },
  };
}
