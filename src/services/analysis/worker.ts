import { parentPort } from 'node:worker_threads';
import { type Analyses, runAnalysis } from './analyses.js';

// Answers in the order asked. A throw ends the thread, and the analyst starts another.
parentPort?.on('message', ({ name, args }: { name: keyof Analyses; args: unknown[] }) => {
  parentPort?.postMessage(runAnalysis(name, args));
});
