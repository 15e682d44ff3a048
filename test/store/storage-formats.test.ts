import { expect, test } from 'vitest';
import { verifiedLog } from '../fixtures/database.js';
import { expectRecordedAnswers, STORAGE_FORMATS, storedRepository } from '../fixtures/stored-repositories.js';
import { campaignOn, withdraw } from '../fixtures/tasks.js';
import { AWKWARD } from '../fixtures/whole-model.js';

test.each(STORAGE_FORMATS)('a database of %s answers as it did, and carries on', async (format) => {
  const url = storedRepository(format);
  const api = await expectRecordedAnswers(url, format);
  await campaignOn(api).record(withdraw(AWKWARD));
  expect((await api.query('{ tasks { nodes { state dataSubjects { nodes } } } }')).tasks.nodes).toEqual([
    { state: 'PRIVACY_ENFORCED', dataSubjects: { nodes: ['stays'] } },
  ]);
  expect((await verifiedLog(url)).findings).toEqual([]);
});
