// The longest wait of a decision while data subjects are erased from SQLite, whose files must lose every copy of an id.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { BANK_FILE } from './decisions/database.js';
import { scratchFolder } from './frame/files.js';
import { query, runCommand, startServer } from './frame/processes.js';
import { agree, report, sized } from './frame/report.js';
import { reportLongestWait, whileDeciding } from './models/server.js';

const ERASE = `mutation ($id: ID!) { dataSubjectErase(input: { id: $id }) { erased warnings } }`;
const EACH_SORT = sized(3, 1);

/** All of one length, and in no order, so that the index's pages are split as in real use. */
const idOf = (number) => `subject-${String((number * 2_654_435_761) % 2 ** 32).padStart(10, '0')}`;

function fill(path, subjects) {
  runCommand(['import', BANK_FILE, '--db', path]);
  const database = new Sqlite(path);
  database.function('idOf', idOf);
  database.exec(`PRAGMA secure_delete = ON; PRAGMA cache_size = -200000; BEGIN;
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${subjects})
      INSERT INTO DataSubject (number, id, pseudonym) SELECT i, idOf(i), hex(randomblob(18)) FROM n;
    INSERT INTO ConsentEvent (sequence, subject, kind, purpose, occurredAt, recordedAt, atCommit, auditIndex)
      SELECT number, number, 'grant', 'marketing', 0, 0, false, 0 FROM DataSubject;
    UPDATE Head SET lastSubject = ${subjects}, lastConsentEvent = ${subjects}; COMMIT`);
  database.close();
}

/** The ids that the file holds more often than as a row and an index entry. */
function straysIn(path) {
  const copies = new Map();
  for (const [id] of readFileSync(path, 'latin1').matchAll(/subject-\d{10}/g))
    copies.set(id, (copies.get(id) ?? 0) + 1);
  return [...copies].flatMap(([id, count]) => (count > 2 ? id : []));
}

for (const subjects of sized([20_000, 100_000, 1_000_000], [21_000])) {
  const path = join(scratchFolder(), 'fpcm.db');
  fill(path, subjects);
  const strays = straysIn(path);
  if (strays.length < EACH_SORT) throw new Error('The file has too few stray copies to erase.');
  const ordinary = Array.from({ length: EACH_SORT }, (_, n) => idOf(n + 1));
  const ids = [...new Set([...strays.slice(0, EACH_SORT), ...ordinary])];
  const server = await startServer(path);
  // A server's first decision is slow whatever else it does.
  await whileDeciding(server, () => query(server, '{ model { revision } }'));
  const { result, waits, seconds } = await whileDeciding(server, async () => {
    const answers = [];
    for (const id of ids) answers.push((await query(server, ERASE, { id })).dataSubjectErase);
    return answers;
  });
  const files = [path, `${path}-wal`].map((file) => readFileSync(file));
  await server.stop();
  agree({
    expected: ids.map(() => ({ erased: true, warnings: [], inFiles: false })),
    erasure: ids.map((id, n) => ({ ...result[n], inFiles: files.some((bytes) => bytes.includes(id)) })),
  });
  const among = `among ${subjects.toLocaleString('en')} data subjects`;
  report({ what: `An erasure ${among}`, unit: 'ms', ours: (seconds * 1000) / ids.length });
  reportLongestWait(`erasures ${among}`, waits);
}
