// Sends the largest requests, and each multiplying query, to a real server with a capped heap at the default limits.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MULTIPLYING_QUERIES, WIDE_MODEL } from '../fixtures/multiplying-queries.js';
import { projectPath } from './frame/files.js';
import { ADMIN_TOKEN } from './frame/processes.js';
import { report, sized } from './frame/report.js';
import { reportLongestWait, whileDeciding } from './models/server.js';

const HEAP_MEGABYTES = 512;
const PATIENCE = 180_000;
const folder = mkdtempSync(join(tmpdir(), 'fpcm-'));
const flags = ['serve', '--db', `file:${join(folder, 'fpcm.db')}`, '--port', '0'];
const server = spawn(
  process.execPath,
  [`--max-old-space-size=${HEAP_MEGABYTES}`, projectPath('dist/cli/main.js'), ...flags],
  {
    env: { FPCM_ADMIN_TOKEN: ADMIN_TOKEN },
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);

try {
  const origin = /(http:\S+)\/graphql/.exec(String(await once(server.stdout, 'data')))?.[1];
  const cpuSeconds = async () =>
    Number(/^process_cpu_seconds_total (.*)/m.exec(await (await fetch(`${origin}/metrics`)).text())?.[1]);
  let slowestRefusal = 0;
  const attempt = async (name, body, isRefused) => {
    const before = await cpuSeconds();
    const response = await fetch(`${origin}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${ADMIN_TOKEN}` },
      body: typeof body === 'string' ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE),
    });
    const text = await response.text();
    const setting = /FPCM_MAX_\w+|BAD_USER_INPUT/.exec(text.slice(0, 500))?.[0];
    if (isRefused ? !setting : text.startsWith('{"errors"')) process.exitCode = 1;
    const seconds = (await cpuSeconds()) - before;
    if (isRefused) slowestRefusal = Math.max(slowestRefusal, seconds);
    console.error(
      `${name.padEnd(44)}${seconds.toFixed(2).padStart(6)} s of CPU  ${setting ?? `${text.length} bytes`}`,
    );
  };
  const mutation = (name, input, selection) => ({
    query: `mutation ($input: ${name[0].toUpperCase()}${name.slice(1)}Input!) { ${name}(input: $input) { ${selection} } }`,
    variables: { input },
  });

  const sharing = {
    purposes: [{ id: 'billing' }],
    roles: [{ id: 'clerk' }],
    actors: [{ id: 'a', role: 'clerk', domain: 'wide' }],
    dataProducts: [{ id: 'rates', domain: 'wide', personalData: false, allowedPurposes: ['billing'] }],
    policies: [
      { id: 'open', scope: 'products', domain: 'wide', rules: [{ id: 'all', effect: 'permit', when: {} }] },
    ],
  };
  const documents = [WIDE_MODEL, sharing].map((model, n) => ({
    name: `${n}.json`,
    content: JSON.stringify(model),
  }));
  await attempt('the model', mutation('modelImport', { documents }, 'committed'));
  const request = { actor: 'a', dataProduct: 'rates', purpose: 'billing' };
  const requests = Array(10_000).fill({ ...request, dataProduct: 'p0' });
  await attempt(
    '10,000 denials',
    mutation('accessDecide', { requests }, 'decisions { permitted reasons { code message } }'),
  );
  const dataSubjects = Array.from({ length: sized(1_000_000, 10_000) }, (_, n) => `customer-${n}`);
  await attempt('the largest audience', mutation('audienceFilter', { request, dataSubjects }, 'permitted'));
  const { waits } = await whileDeciding({ origin }, async () => {
    await attempt('a body of empty objects', `[${'{},'.repeat(20_000_000)}{}]`, true);
    await attempt('a body over the limit', ' '.repeat(70_000_000), true);
    const huge = 'x'.repeat(60_000_000);
    const faulty = (change) =>
      mutation('accessDecide', { requests: [{ ...request, ...change }] }, '__typename');
    const unknownKeys = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`key${n}`, 1]));
    await attempt('a huge enum value', faulty({ action: huge }), true);
    await attempt('a huge key', faulty({ [huge]: 1 }), true);
    await attempt('many faults beside a huge value', faulty({ actor: huge, ...unknownKeys }), true);
    await attempt('a huge name', { query: `{ ${huge} }` }, true);
    for (const { name, query, variables } of MULTIPLYING_QUERIES)
      await attempt(name, { query, variables }, true);
  });
  report({ what: 'The costliest refusal of a request over a limit', unit: 's of CPU', ours: slowestRefusal });
  reportLongestWait('those refusals', waits);
} finally {
  server.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
}
