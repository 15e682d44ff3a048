import { parentPort } from 'node:worker_threads';
import { type Analyses, runAnalysis } from './analyses.js';

// A throw ends the thread, and the analyst starts another.
parentPort?.on('message', async ({ name, args }: { name: keyof Analyses; args: unknown[] }) => {
  parentPort?.postMessage(await runAnalysis(name, args));
});
