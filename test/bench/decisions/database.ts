import { openDatabase } from '../../../dist/store/open-database.js';
import { runCommand } from '../frame/processes.js';
import { sized } from '../frame/report.js';
import { bank, fileOf, GRANTED_AT, WITHDRAWN_AT } from './bank.js';

export const SUBJECTS = sized(1_000_000, 2_000);
export const BANK = bank(1);
export const BANK_FILE = fileOf(BANK);

const PSEUDONYM = { sqlite: 'hex(randomblob(18))', postgresql: 'gen_random_uuid()' };
const EVENTS =
  'INSERT INTO "ConsentEvent" (sequence, subject, kind, purpose, "occurredAt", "recordedAt", "atCommit", "auditIndex")';

/** Makes a repository that holds the bank, and the events that `consentOf` gives for every data subject. */
export async function createRepository(url, env) {
  runCommand(['import', BANK_FILE, '--db', url], { env });
  const database = await openDatabase(url, { create: false });
  const statements = [
    `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${SUBJECTS})
      INSERT INTO "DataSubject" (number, id, pseudonym)
      SELECT i, 'customer-' || (10000000 + i), ${PSEUDONYM[database.dialect]} FROM n`,
    `${EVENTS} SELECT number, number, 'grant', 'marketing', ${GRANTED_AT}, ${GRANTED_AT}, false, 0 FROM "DataSubject"`,
    `${EVENTS} SELECT ${SUBJECTS} + number / 10, number, 'withdraw', NULL, ${WITHDRAWN_AT}, ${WITHDRAWN_AT}, false, 0
      FROM "DataSubject" WHERE number % 10 = 0`,
    `UPDATE "Head" SET "lastSubject" = ${SUBJECTS}, "lastConsentEvent" = (SELECT max(sequence) FROM "ConsentEvent")`,
    // What autovacuum would soon do, and otherwise in the middle of a measurement.
    ...(database.dialect === 'postgresql' ? ['ANALYZE "DataSubject", "ConsentEvent"'] : []),
  ];
  await database.write(async (transaction) => {
    for (const statement of statements) await transaction.$executeRawUnsafe(statement);
  });
  await database.close();
}
