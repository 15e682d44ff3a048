import { expect, test } from 'vitest';
import { EMPTY_MODEL } from '../../src/model/model.js';
import { findingsIn } from '../../src/model/validation/rules.js';
import { verifiedLog } from '../fixtures/database.js';
import { expectRecordedAnswers, STORAGE_FORMATS, storedRepository } from '../fixtures/stored-repositories.js';
import { campaignOn, withdraw } from '../fixtures/tasks.js';
import { AWKWARD } from '../fixtures/whole-model.js';

test.each(STORAGE_FORMATS)('a database of %s answers as it did, and carries on', async (format) => {
  const url = storedRepository(format);
  const api = await expectRecordedAnswers(url, format);
  // An edit is validated only in what it touches, so a stricter rule must not find fault with what is stored.
  expect(findingsIn((await api.repository.store.present()).snapshot.model, EMPTY_MODEL)).toEqual([]);
  await campaignOn(api).record(withdraw(AWKWARD));
  expect((await api.query('{ tasks { nodes { state dataSubjects { nodes } } } }')).tasks.nodes).toEqual([
    { state: 'PRIVACY_ENFORCED', dataSubjects: { nodes: ['stays'] } },
  ]);
  expect((await verifiedLog(url)).findings).toEqual([]);
});
