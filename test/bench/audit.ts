// Compares a long audit log with one of 100,000 entries, and fails if the long one is over 1.25 times as slow.
// Run with: npx tsx test/bench/audit.ts [ENTRIES]   (ten million by default, which takes about 7 GB of disk)

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import {
  currentCheckpoint,
  listAuditEntries,
  proveConsistency,
  proveInclusion,
} from '../../src/services/audit.js';
import { OPERATOR } from '../../src/services/caller.js';
import { decideAccess } from '../../src/services/decisions.js';
import { importModel } from '../../src/services/model-changes.js';
import { openRepository } from '../../src/services/repository.js';
import { BILLING, SHOP } from '../fixtures/shop.js';

const TARGET = 1.25;
const SUBJECTS = 50_000;
const SIZES = [100_000, Number(process.argv[2] ?? 10_000_000)];

const open = (url) => openRepository({ url, create: true, limits: DEFAULT_LIMITS, warn: console.warn });
const scattered = (turn, range) => (turn * 2_654_435_761) % range;
const requests = (from, amount) =>
  Array.from({ length: amount }, (_, offset) => ({
    ...BILLING,
    dataSubject: `customer-${scattered(from + offset, SUBJECTS)}`,
  }));

async function filled(url, size) {
  const repository = await open(url);
  await importModel(repository, OPERATOR, [{ name: 'shop.yaml', bytes: Buffer.from(SHOP) }], {});
  const from = Date.now();
  for (let done = 0; done < size; done += 10_000)
    await decideAccess(repository, OPERATOR, requests(done, 10_000));
  return { url, size, repository, from, span: Date.now() - from };
}

const page = (repository, filter) =>
  listAuditEntries(repository, OPERATOR, filter, { newestFirst: false, most: 2 });

/** The label, the number of turns, whether the target applies, and one turn. */
const MEASURES = [
  [
    '100 decisions',
    60,
    true,
    ({ repository }, turn) => decideAccess(repository, OPERATOR, requests(turn * 100, 100)),
  ],
  [
    'start-up',
    20,
    true,
    async ({ url }) => {
      const repository = await open(url);
      await decideAccess(repository, OPERATOR, [BILLING]);
      await repository.close();
    },
  ],
  ['checkpoint', 300, true, ({ repository }) => currentCheckpoint(repository, OPERATOR)],
  [
    'inclusion proof',
    300,
    true,
    ({ repository, size }, turn) => proveInclusion(repository, OPERATOR, scattered(turn, size), size),
  ],
  [
    'consistency proof',
    300,
    true,
    ({ repository, size }, turn) => proveConsistency(repository, OPERATOR, scattered(turn, size), size),
  ],
  [
    'page from a time',
    50,
    false,
    ({ repository, from, span }, turn) => page(repository, { from: from + scattered(turn, span) }),
  ],
  [
    'page of a subject',
    100,
    false,
    ({ repository }, turn) => page(repository, { dataSubject: `customer-${turn}` }),
  ],
  ['page of a rare kind', 1, false, ({ repository }) => page(repository, { kind: 'token' })],
  ['page of a rare actor', 1, false, ({ repository }) => page(repository, { actor: 'nobody' })],
];

const folder = mkdtempSync(join(tmpdir(), 'fpcm-bench-'));
try {
  const logs = [];
  for (const size of SIZES) logs.push(await filled(`file:${join(folder, `${logs.length}.db`)}`, size));
  console.log(
    `Median milliseconds with ${SIZES.map((size) => size.toLocaleString('en')).join(' and ')} entries`,
  );
  for (const [label, turns, isTargeted, run] of MEASURES) {
    const times = logs.map(() => []);
    // In turns, so that a busy machine slows both alike.
    for (let turn = 0; turn < turns; turn++) {
      for (const [position, log] of logs.entries()) {
        const start = performance.now();
        await run(log, turn);
        times[position].push(performance.now() - start);
      }
    }
    const [short, long] = times.map((each) => each.sort((a, b) => a - b)[turns >> 1]);
    const isMissed = isTargeted && long / short > TARGET;
    const figures = [short, long, long / short].map((figure) => figure.toFixed(2).padStart(10)).join('');
    console.log(`  ${label.padEnd(22)}${figures} times${isMissed ? '  over the target' : ''}`);
    if (isMissed) process.exitCode = 1;
  }
  for (const { repository } of logs) await repository.close();
} finally {
  rmSync(folder, { recursive: true });
}
