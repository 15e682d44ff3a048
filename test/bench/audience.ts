// Filters an audience, against a raw SQL read of the same people's consent rows, and reports the command's memory.
// Then times a withdrawal beside few and many unrelated tasks. Build first.
// Run with: npx tsx test/bench/audience.ts [SUBJECTS]

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { DEFAULT_LIMITS } from '../../dist/model/limits.js';
import { filterAudience } from '../../dist/services/audiences/filter.js';
import { OPERATOR } from '../../dist/services/caller.js';
import { recordConsent } from '../../dist/services/consent.js';
import { importModel } from '../../dist/services/model-changes.js';
import { openRepository } from '../../dist/services/repository.js';
import { startTask } from '../../dist/services/tasks/lifecycle.js';
import { CAMPAIGN, campaignModel } from '../fixtures/campaign.js';

const SUBJECTS = Number(process.argv[2] ?? 1_000_000);
const folder = mkdtempSync(join(tmpdir(), 'fpcm-'));
const path = join(folder, 'fpcm.db');
const ids = Array.from({ length: SUBJECTS }, (_, index) => `customer-${index + 1}`);

async function timed(label, work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  console.log(`  ${label.padEnd(48)}${((user + system) / 1e6).toFixed(2).padStart(6)} s of CPU`);
  return { result, cpu: user + system };
}

/** One event each, of which every tenth is a withdrawal. */
function seed(database): void {
  database.exec(`
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${SUBJECTS})
    INSERT INTO DataSubject (number, id, pseudonym) SELECT i, 'customer-' || i, hex(randomblob(18)) FROM n;
    INSERT INTO ConsentEvent (sequence, subject, kind, purpose, occurredAt, atCommit, recordedAt, auditIndex)
    SELECT number, number, iif(number % 10, 'grant', 'withdraw'), 'marketing', 1700000000000, 0, 1700000000000, 0
    FROM DataSubject;
    UPDATE Head SET lastSubject = ${SUBJECTS}, lastConsentEvent = ${SUBJECTS}`);
}

function commandMegabytes(): number {
  writeFileSync(join(folder, 'people.csv'), `id\n${ids.join('\n')}\n`);
  // Sampled, because the peak that the system reports starts at that of this process.
  const report = `data:text/javascript,let most = 0;
    setInterval(() => { most = Math.max(most, process.memoryUsage.rss()) }, 5).unref();
    process.on('exit', () => console.error(most))`;
  const main = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
  const flags = [
    '--actor',
    'mailer',
    '--data-product',
    'contacts',
    '--purpose',
    'offers',
    '--db',
    `file:${path}`,
  ];
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', report, main, 'audience', join(folder, 'people.csv'), ...flags],
    {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(stderr);
  return Number(stderr.trim().split('\n').at(-1)) / 2 ** 20;
}

const repository = await openRepository({
  url: `file:${path}`,
  create: true,
  limits: { ...DEFAULT_LIMITS, audience: SUBJECTS },
  warn: console.warn,
});
const database = new Sqlite(path);
try {
  await importModel(repository, OPERATOR, [{ name: 'model.json', bytes: Buffer.from(campaignModel()) }], {});
  seed(database);
  const megabytes = commandMegabytes();
  console.log(`  fpcm audience took ${megabytes.toFixed(0)} MB at most; the target is 512`);

  const select = database.prepare(`SELECT s.id, e.kind, e.purpose, e.dataProduct, e.occurredAt, e.expiresAt
    FROM json_each(?) AS wanted CROSS JOIN DataSubject AS s ON s.id = wanted.value JOIN ConsentEvent AS e ON e.subject = s.number`);
  const raw = await timed('raw SQL read', () => {
    const granted = [];
    for (let start = 0; start < SUBJECTS; start += 2_000)
      for (const [id, kind] of select.raw().all(JSON.stringify(ids.slice(start, start + 2_000))))
        if (kind === 'grant') granted.push(id);
    return granted;
  });
  const ours = await timed('audience', () => filterAudience(repository, OPERATOR, CAMPAIGN, ids));
  if (ours.result.value.permitted.join() !== raw.result.join()) throw new Error('The two disagree.');
  console.log(`  ${(ours.cpu / raw.cpu).toFixed(2)} times the raw read; the target is 3`);
  if (ours.cpu > 3 * raw.cpu || megabytes > 512) process.exitCode = 1;

  const start = (dataSubjects) => startTask(repository, OPERATOR, CAMPAIGN, dataSubjects);
  const granted = raw.result;
  for (const [round, unrelated] of [0, 2_000].entries()) {
    await Promise.all(granted.slice(400, 400 + unrelated).map((id) => start([id])));
    const leavers = granted.slice(round * 200, (round + 1) * 200);
    await start(leavers);
    await timed(`200 withdrawals beside ${unrelated} unrelated tasks`, async () => {
      for (const dataSubject of leavers)
        await recordConsent(repository, OPERATOR, [{ kind: 'withdraw', dataSubject }]);
    });
  }
} finally {
  database.close();
  await repository.close();
  rmSync(folder, { recursive: true });
}
