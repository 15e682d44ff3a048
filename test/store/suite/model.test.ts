import { expect, test } from 'vitest';
import { changesBetween } from '../../../src/model/changes.js';
import { EMPTY_MODEL } from '../../../src/model/model.js';
import { modelVersions } from '../../fixtures/model-versions.js';
import { errorsOf, modelOf } from '../../fixtures/models.js';
import { testRepository } from '../../fixtures/repository.js';
import { AWKWARD } from '../../fixtures/whole-model.js';

function commitModel({ store }, model) {
  const about = { author: AWKWARD, message: undefined, forced: false, governed: true };
  return store.queue.submit({
    size: 1,
    run: (commit) => commit.appendRevision(model, changesBetween(commit.snapshot.model, model), about),
  });
}

test('every revision comes back whole, from the tables and from the history', async () => {
  const writer = await testRepository();
  const follower = await testRepository({ url: writer.url });
  const models = [EMPTY_MODEL];
  let reopened = writer;
  for (const { name, model } of modelVersions()) {
    await commitModel(writer, model);
    const expected = { revision: models.push(model) - 1, model };
    reopened = await testRepository({ url: writer.url });
    expect((await reopened.store.present()).snapshot, name).toEqual(expected);
    expect((await follower.store.present()).snapshot, name).toEqual(expected);
    for (const { store } of [reopened, follower])
      expect(changesBetween((await store.present()).snapshot.model, model)).toEqual([]);
  }
  for (const [revision, model] of models.entries())
    expect(await reopened.store.snapshotAt(revision)).toEqual({ revision, model });
});

test('a replica validates what another release wrote', async () => {
  const writer = await testRepository();
  const replicas = [await testRepository({ url: writer.url }), await testRepository({ url: writer.url })];
  const model = modelOf({ roles: [{ id: 'clerk' }] });
  await commitModel(writer, model);
  const rewrite = (role) =>
    writer.store.database.write(async ({ revision, entityChange }) => {
      await revision.updateMany({ data: { format: 'another' } });
      await entityChange.updateMany({ data: { after: JSON.stringify(role) } });
    });
  await rewrite({ id: 'clerk' });
  expect((await replicas[0].store.present()).snapshot.model).toEqual(model);
  await rewrite({ id: 'clerk', suspended: true });
  await expect(replicas[1].store.present()).rejects.toThrow('suspended');
});

test('an id that is made from two long ends is refused, rather than stored unreadable', () => {
  const [source, target] = ['a', 'b'].map((letter) => letter.repeat(300));
  const document = {
    elements: [{ id: source }, { id: target }],
    relationships: { type: 'Flow', source, target },
  };
  expect(errorsOf(document)).toEqual([expect.stringContaining('too long to make an id of')]);
});
