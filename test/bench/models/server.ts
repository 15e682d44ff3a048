import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ADMIN_TOKEN, query } from '../frame/processes.js';
import { report } from '../frame/report.js';
import { timed } from '../frame/timing.js';

/** Runs `modelImport` or `modelChange`, and gives its payload. Throws unless it made a revision. */
export async function revise(server, name, input, selection = '') {
  const type = `M${name.slice(1)}Input`;
  const text = `mutation ($input: ${type}!) { ${name}(input: $input) { committed userErrors { message } ${selection} } }`;
  const payload = (await query(server, text, { input }))[name];
  if (!payload.committed) throw new Error(`${name} made no revision: ${JSON.stringify(payload.userErrors)}`);
  return payload;
}

/** Times some work while a caller asks for a decision every 20 ms, and gives that caller's waits in milliseconds. */
export async function whileDeciding({ origin }, work) {
  const workerData = { origin, token: ADMIN_TOKEN };
  const caller = new Worker(new URL('caller.js', import.meta.url), { workerData, execArgv: [] });
  try {
    await once(caller, 'message');
    const [[waits], timing] = await Promise.all([
      once(caller, 'message'),
      timed(work).finally(() => caller.postMessage('stop')),
    ]);
    return { ...timing, waits };
  } finally {
    await caller.terminate();
  }
}

export function reportLongestWait(during, waits) {
  report({
    what: `The longest wait for a decision during ${during}`,
    unit: 'ms',
    ours: Math.max(...waits),
    atMost: 250,
  });
}
