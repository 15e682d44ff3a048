// Imports seeded consent rows with the built command, beside a raw insert of the same rows into the same tables.
// Fails if that takes more than four times as long. Run with: npx tsx test/bench/consent-import.ts [ROWS]

import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';

const TARGET_RATIO = 4;
const ROWS = Number(process.argv[2] ?? 1_000_000);
const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`;

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'fpcm-bench-'));

/** Ids come in no order, as they do in a log; every fifth row withdraws what the row before it granted. */
const events = Array.from({ length: ROWS }, (_, row) => {
  const withdraws = row % 5 === 4;
  const id = `C-${(Math.imul(withdraws ? row - 1 : row, 2654435761) >>> 0).toString().padStart(10, '0')}`;
  return {
    kind: withdraws ? 'withdraw' : 'grant',
    id,
    at: Date.UTC(2022, 0) + row * 7_001,
    evidence: `receipt-${row}`,
  };
});

function fpcm(database, ...args) {
  const started = performance.now();
  const command = [
    '--import',
    REPORT_USAGE,
    inProject('dist/cli/main.js'),
    ...args,
    '--db',
    `file:${join(folder, database)}`,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout.trim().split('\n').at(-1));
  return {
    seconds: (performance.now() - started) / 1000,
    cpu: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
  };
}

/** Rows that are parsed already, through prepared statements, in one durable transaction. */
function rawInsert(file) {
  const database = new Sqlite(join(folder, file));
  database.pragma('synchronous = FULL');
  const subject = database.prepare('INSERT INTO DataSubject (number, id, pseudonym) VALUES (?, ?, ?)');
  const event = database.prepare(`INSERT INTO ConsentEvent
    (sequence, subject, kind, purpose, occurredAt, atCommit, statedAt, recordedAt, source, evidence, auditIndex)
    VALUES (?, ?, ?, 'marketing', ?, 0, ?, ?, 'app', ?, 0)`);
  const [started, before] = [performance.now(), process.cpuUsage()];
  database.transaction(() => {
    let number = 0;
    for (const [row, { kind, id, at, evidence }] of events.entries()) {
      if (kind === 'grant') subject.run(++number, id, randomUUID());
      event.run(row + 1, number, kind, at, at, at, evidence);
    }
  })();
  database.close();
  const { user, system } = process.cpuUsage(before);
  return { seconds: (performance.now() - started) / 1000, cpu: (user + system) / 1e6 };
}

function contentOf(file) {
  const database = new Sqlite(join(folder, file));
  const totals = database
    .prepare(`SELECT kind, count(*), count(DISTINCT id), sum(occurredAt - 1640995200000)
      FROM ConsentEvent JOIN DataSubject ON number = subject GROUP BY kind`)
    .raw()
    .all();
  database.close();
  return JSON.stringify(totals);
}

try {
  const file = join(folder, 'consent.csv');
  const lines = events.map(
    ({ kind, id, at, evidence }) => `${kind},${id},marketing,${new Date(at).toISOString()},app,${evidence}\n`,
  );
  writeFileSync(file, `kind,dataSubject,purpose,occurredAt,source,evidence\n${lines.join('')}`);
  for (const database of ['raw.db', 'fpcm.db']) fpcm(database, 'import', inProject('seeds'));

  const results = {
    'raw insert': rawInsert('raw.db'),
    import: fpcm('fpcm.db', 'consent', 'import', file),
    'import again': fpcm('fpcm.db', 'consent', 'import', file),
  };
  if (contentOf('raw.db') !== contentOf('fpcm.db')) throw new Error('The two databases differ.');
  for (const [label, { seconds, cpu, megabytes }] of Object.entries(results))
    console.log(
      `${label.padEnd(14)}${seconds.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU${megabytes ? `, ${megabytes.toFixed(0)} MB` : ''}`,
    );
  const ratio = results.import.seconds / results['raw insert'].seconds;
  console.log(`${ratio.toFixed(2)} times the raw insert; the target is ${TARGET_RATIO}.`);
  process.exitCode = ratio > TARGET_RATIO ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}
