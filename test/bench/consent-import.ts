// `fpcm consent import`, against a raw insert of the same rows into the same tables, and against a shorter file.

import { randomUUID } from 'node:crypto';
import Sqlite from 'better-sqlite3';
import { sqlitePath } from '../../dist/store/sqlite/open.js';
import { newDatabase, projectPath, scratchFile } from './frame/files.js';
import { runCommand } from './frame/processes.js';
import { agree, figure, report, sized } from './frame/report.js';
import { timed } from './frame/timing.js';

const ROWS = sized(1_000_000, 4_000);
const FIRST_INSTANT = Date.UTC(2022, 0);

/** Ids come in no order, as they do in a log; every fifth row withdraws what the row before it granted. */
const events = Array.from({ length: ROWS }, (_, row) => {
  const withdraws = row % 5 === 4;
  const id = `C-${(Math.imul(withdraws ? row - 1 : row, 2654435761) >>> 0).toString().padStart(10, '0')}`;
  return {
    kind: withdraws ? 'withdraw' : 'grant',
    id,
    at: FIRST_INSTANT + row * 7_001,
    evidence: `receipt-${row}`,
  };
});

function exampleBank() {
  const url = newDatabase();
  runCommand(['import', projectPath('seeds'), '--db', url]);
  return url;
}

function importRows(url, rows) {
  const lines = events
    .slice(0, rows)
    .map(
      ({ kind, id, at, evidence }) =>
        `${kind},${id},marketing,${new Date(at).toISOString()},app,${evidence}\n`,
    );
  const file = scratchFile(
    'consent.csv',
    `kind,dataSubject,purpose,occurredAt,source,evidence\n${lines.join('')}`,
  );
  return runCommand(['consent', 'import', file, '--db', url]);
}

/** Rows that are parsed already, through prepared statements, in one durable transaction. */
function rawInsert(url) {
  const database = new Sqlite(sqlitePath(url));
  database.pragma('synchronous = FULL');
  const subject = database.prepare('INSERT INTO DataSubject (number, id, pseudonym) VALUES (?, ?, ?)');
  const event = database.prepare(`INSERT INTO ConsentEvent
    (sequence, subject, kind, purpose, occurredAt, atCommit, statedAt, recordedAt, source, evidence, auditIndex)
    VALUES (?, ?, ?, 'marketing', ?, 0, ?, ?, 'app', ?, 0)`);
  database.transaction(() => {
    let number = 0;
    for (const [row, { kind, id, at, evidence }] of events.entries()) {
      if (kind === 'grant') subject.run(++number, id, randomUUID());
      event.run(row + 1, number, kind, at, at, at, evidence);
    }
  })();
  database.close();
}

function totalsIn(url) {
  const database = new Sqlite(sqlitePath(url));
  const totals = database
    .prepare(`SELECT kind, count(*), count(DISTINCT id), sum(occurredAt - ${FIRST_INSTANT})
      FROM ConsentEvent JOIN DataSubject ON number = subject GROUP BY kind`)
    .raw()
    .all();
  database.close();
  return totals;
}

const [theirs, ours] = [exampleBank(), exampleBank()];
const raw = await timed(() => rawInsert(theirs));
const whole = importRows(ours, ROWS);
agree({ 'raw insert': totalsIn(theirs), import: totalsIn(ours) });
const quarter = importRows(exampleBank(), ROWS / 4);

const what = `Consent import of ${figure(ROWS)} rows`;
report({ what, unit: 's', ours: whole.seconds, baseline: raw.seconds, against: 'a raw insert', atMost: 4 });
// The garbage collector alone moves the peak by some tens of megabytes.
report({
  what: `${what}, memory`,
  unit: 'MB',
  ours: whole.megabytes,
  baseline: quarter.megabytes,
  against: 'a quarter of the file',
  atMost: 1.25,
});
