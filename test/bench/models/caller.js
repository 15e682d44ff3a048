// Asks for a decision every 20 ms. It is a thread of its own, so that the benchmark's work is not taken for a wait.
import { setTimeout as pause } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';

const query = `mutation { accessDecide(input: { requests: [{
  actor: "anyone", role: "role-0", actorDomain: "domain-0", dataProduct: "product-0", purpose: "purpose-0"
}] }) { decisions { auditIndex } userErrors { message } } }`;

const { origin, token } = workerData;
let isWorking = true;
parentPort.once('message', () => {
  isWorking = false;
});

await fetch(`${origin}/healthz`);
parentPort.postMessage('ready');
const waits = [];
do {
  const started = performance.now();
  const response = await fetch(`${origin}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body: JSON.stringify({ query }),
  });
  const answer = await response.json();
  if (answer.data?.accessDecide.decisions.length !== 1)
    throw new Error(`No decision: ${JSON.stringify(answer)}`);
  waits.push(performance.now() - started);
  await pause(20);
} while (isWorking);
parentPort.postMessage(waits);
