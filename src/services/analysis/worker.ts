import { parentPort } from 'node:worker_threads';
import { type Analyses, runAnalysis } from './analyses.js';
import { argumentReceiver, type SentArgument } from './model-channel.js';

const receive = argumentReceiver();

// A throw ends the thread, and the analyst starts another.
parentPort?.on('message', async ({ name, args }: { name: keyof Analyses; args: SentArgument[] }) => {
  parentPort?.postMessage(await runAnalysis(name, args.map(receive)));
});
