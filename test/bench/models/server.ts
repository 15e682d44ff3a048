import { setTimeout as pause } from 'node:timers/promises';
import { query } from '../frame/processes.js';
import { timed } from '../frame/timing.js';

const DECIDE = `mutation { accessDecide(input: { requests: [{
  actor: "anyone", role: "role-0", actorDomain: "domain-0", dataProduct: "product-0", purpose: "purpose-0"
}] }) { decisions { auditIndex } userErrors { message } } }`;

/** Runs `modelImport` or `modelChange`, and gives its payload. Throws unless it made a revision. */
export async function revise(server, name, input, selection = '') {
  const type = `M${name.slice(1)}Input`;
  const text = `mutation ($input: ${type}!) { ${name}(input: $input) { committed userErrors { message } ${selection} } }`;
  const payload = (await query(server, text, { input }))[name];
  if (!payload.committed) throw new Error(`${name} made no revision: ${JSON.stringify(payload.userErrors)}`);
  return payload;
}

/** Times some work while a caller asks for a decision every 20 ms, and gives that caller's waits in milliseconds. */
export async function whileDeciding(server, work) {
  let isWorking = true;
  const keepDeciding = async () => {
    const waits = [];
    for (; isWorking; await pause(20)) {
      const { result, seconds } = await timed(() => query(server, DECIDE));
      if (result.accessDecide.decisions.length !== 1)
        throw new Error(`No decision: ${JSON.stringify(result)}`);
      waits.push(seconds * 1000);
    }
    return waits;
  };
  const [waits, timing] = await Promise.all([
    keepDeciding(),
    timed(work).finally(() => {
      isWorking = false;
    }),
  ]);
  return { ...timing, waits };
}
