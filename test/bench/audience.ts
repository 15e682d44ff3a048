// An audience of a million, against a raw SQL read of the same people's consent rows. Then withdrawals beside tasks.

import Sqlite from 'better-sqlite3';
import { filterAudience } from '../../dist/services/audiences/filter.js';
import { OPERATOR } from '../../dist/services/caller.js';
import { recordConsent } from '../../dist/services/consent.js';
import { startTask } from '../../dist/services/tasks/lifecycle.js';
import { chunksOf } from '../../dist/store/database.js';
import { sqlitePath } from '../../dist/store/sqlite/open.js';
import { CAMPAIGN, campaignModel } from '../fixtures/campaign.js';
import { subjectId } from './decisions/bank.js';
import { createRepository, SUBJECTS } from './decisions/database.js';
import { newDatabase, scratchFile } from './frame/files.js';
import { runCommand } from './frame/processes.js';
import { agree, figure, report, sized } from './frame/report.js';
import { open } from './frame/repository.js';
import { mediansInTurns, timed } from './frame/timing.js';

const [LEAVERS, UNRELATED_TASKS] = sized([200, 2_000], [10, 100]);

const url = newDatabase();
await createRepository(url);
runCommand(['import', scratchFile('model.json', campaignModel()), '--replace', '--db', url]);
const ids = Array.from({ length: SUBJECTS }, (_, index) => subjectId(index + 1));

const { actor, dataProduct, purpose } = CAMPAIGN;
const people = scratchFile('people.csv', `id\n${ids.join('\n')}\n`);
const command = runCommand([
  'audience',
  people,
  '--actor',
  actor,
  '--data-product',
  dataProduct,
  '--purpose',
  purpose,
  '--db',
  url,
]);
const granted = command.stdout.trim().split(/\r?\n/).slice(1);

const database = new Sqlite(sqlitePath(url));
const select = database.prepare(`SELECT s.id, e.kind, e.purpose, e.dataProduct, e.occurredAt, e.expiresAt
  FROM json_each(?) AS wanted CROSS JOIN DataSubject AS s ON s.id = wanted.value JOIN ConsentEvent AS e ON e.subject = s.number`);

/** Here a withdrawal always comes straight after the grant that it ends. */
function rawRead() {
  const permitted = [];
  for (const chunk of chunksOf(ids, 2_000))
    for (const [id, kind] of select.raw().all(JSON.stringify(chunk)))
      if (kind === 'grant') permitted.push(id);
      else permitted.pop();
  return permitted;
}

const repository = await open(url);
const filter = async () => (await filterAudience(repository, OPERATOR, CAMPAIGN, ids)).value.permitted;
const [baseline, ours] = await mediansInTurns([rawRead, filter], sized(3, 1), async (contender) => {
  const { result, seconds } = await timed(contender);
  agree({ command: granted, [contender.name]: result });
  return seconds;
});
const raw = { unit: 's', baseline, against: 'a raw SQL read' };
report({ what: `An audience of ${figure(SUBJECTS)}`, ours, ...raw, atMost: 3 });
report({ what: '`fpcm audience`, from a CSV file and with its start-up', ours: command.seconds, ...raw });
report({ what: '`fpcm audience`, memory', unit: 'MB', ours: command.megabytes, atMost: 512 });

const start = (dataSubjects) => startTask(repository, OPERATOR, CAMPAIGN, dataSubjects);

/** The milliseconds that it takes someone to withdraw, and so to leave a task. */
async function withdrawal(leavers) {
  await start(leavers);
  const { seconds } = await timed(async () => {
    for (const dataSubject of leavers)
      await recordConsent(repository, OPERATOR, [{ kind: 'withdraw', dataSubject }]);
  });
  return (seconds * 1000) / leavers.length;
}

const alone = await withdrawal(granted.splice(0, LEAVERS));
await Promise.all(granted.splice(0, UNRELATED_TASKS).map((id) => start([id])));
report({
  what: `A withdrawal beside ${figure(UNRELATED_TASKS)} unrelated tasks`,
  unit: 'ms',
  ours: await withdrawal(granted.splice(0, LEAVERS)),
  baseline: alone,
  against: 'beside none',
});
database.close();
await repository.close();
