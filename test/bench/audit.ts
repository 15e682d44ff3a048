// Decisions, start-up and proofs with ten million audit entries, against the same with 100,000. Needs 7 GB of disk.

import Sqlite from 'better-sqlite3';
import {
  currentCheckpoint,
  listAuditEntries,
  proveConsistency,
  proveInclusion,
} from '../../dist/services/audit.js';
import { OPERATOR } from '../../dist/services/caller.js';
import { decideAccess } from '../../dist/services/decisions.js';
import { importModel } from '../../dist/services/model-changes.js';
import { nodeHash } from '../../dist/store/audit/merkle.js';
import { segmentOf } from '../../dist/store/audit/segments.js';
import { sqlitePath } from '../../dist/store/sqlite/open.js';
import { BILLING, SHOP } from '../fixtures/shop.js';
import { newDatabase } from './frame/files.js';
import { agree, figure, report, sized } from './frame/report.js';
import { open } from './frame/repository.js';
import { mediansInTurns, timed } from './frame/timing.js';

const [SHORT, LONG] = sized([100_000, 10_000_000], [1_000, 10_000]);
const SUBJECTS = SHORT / 2;
/** A complete subtree of the log. */
const BLOCK = 2 ** Math.floor(Math.log2(SHORT));

const scattered = (turn, range) => (turn * 2_654_435_761) % range;
const requests = (from, amount) =>
  Array.from({ length: amount }, (_, offset) => ({
    ...BILLING,
    dataSubject: `customer-${scattered(from + offset, SUBJECTS)}`,
  }));

async function logOfDecisions(size) {
  const url = newDatabase();
  const repository = await open(url);
  await importModel(repository, OPERATOR, [{ name: 'shop.yaml', bytes: Buffer.from(SHOP) }], {});
  for (let done = 1; done < size; done += 10_000)
    await decideAccess(repository, OPERATOR, requests(done, Math.min(10_000, size - done)));
  await repository.close();
  return url;
}

/**
 * Repeats a log of one block, since deciding it all would take many minutes. Equal blocks have equal hashes, so
 * only each one's last entry needs more: those of the larger subtrees that it completes. The tree stays valid.
 */
function lengthen(url, size) {
  const database = new Sqlite(sqlitePath(url));
  database.exec('PRAGMA journal_mode = MEMORY; PRAGMA temp_store = MEMORY; BEGIN');
  database.function('segmentOf', segmentOf);
  const columns = 'leaf, hashes, at, kind, actor, dataProduct, purpose, permitted, subject';
  const copy = database.prepare(`INSERT INTO AuditEntry ("index", segment, ${columns})
    SELECT "index" + :shift, segmentOf("index" + :shift), ${columns} FROM AuditEntry WHERE "index" < ${BLOCK}`);
  const complete = database.prepare('UPDATE AuditEntry SET hashes = ? WHERE "index" = ?');
  const ofBlock = database
    .prepare('SELECT hashes FROM AuditEntry WHERE "index" = ?')
    .pluck()
    .get(BLOCK - 1);
  const blocks = Math.ceil(size / BLOCK);
  for (let block = 1; block < blocks; block++) {
    copy.run({ shift: block * BLOCK });
    const hashes = ofBlock.split(' ');
    for (let rest = block; rest % 2 === 1; rest >>= 1) hashes.push(nodeHash(hashes.at(-1), hashes.at(-1)));
    complete.run(hashes.join(' '), (block + 1) * BLOCK - 1);
  }
  database.exec(`UPDATE Head SET auditSize = ${blocks * BLOCK}; COMMIT; PRAGMA journal_mode = WAL`);
  database.close();
  return blocks * BLOCK;
}

const [short, long] = [await logOfDecisions(SHORT), await logOfDecisions(BLOCK)];
const logs = [
  { url: short, size: SHORT },
  { url: long, size: lengthen(long, LONG) },
];
for (const log of logs) {
  log.repository = await open(log.url);
  agree({ written: log.size, signed: (await currentCheckpoint(log.repository, OPERATOR)).size });
}

async function compare(what, turns, run, target = { atMost: 1.25 }) {
  const [baseline, ours] = await mediansInTurns(
    logs,
    sized(turns, 3),
    async (log, turn) => (await timed(() => run(log, turn))).seconds * 1000,
  );
  report({
    what: `${figure(LONG)} audit entries: ${what}`,
    unit: 'ms',
    ours,
    baseline,
    against: `${figure(SHORT)} entries`,
    ...target,
  });
}

await compare('100 decisions', 200, ({ repository }, turn) =>
  decideAccess(repository, OPERATOR, requests(turn * 100, 100)),
);
await compare('start-up and a first decision', 40, async ({ url }) => {
  const repository = await open(url);
  await decideAccess(repository, OPERATOR, [BILLING]);
  await repository.close();
});
// Each proof is verified against the stored root before it is given.
await compare('an inclusion proof', 500, ({ repository, size }, turn) =>
  proveInclusion(repository, OPERATOR, scattered(turn, size), size),
);
await compare('a consistency proof', 500, ({ repository, size }, turn) =>
  proveConsistency(repository, OPERATOR, scattered(turn, size), size),
);
// This one grows with the log, since it looks into every segment.
const ownEntries = ({ repository }, turn) =>
  listAuditEntries(repository, OPERATOR, { dataSubject: `customer-${turn}` }, { most: 1000 });
await compare("all of a data subject's entries", 20, ownEntries, {});
for (const { repository } of logs) await repository.close();
