import { describe, expect, it } from 'vitest';
import { memoiseAcrossEdits } from '../../src/model/across-edits.js';
import { changedKeys, editedKeys } from '../../src/model/changed-keys.js';
import { applyChanges } from '../../src/model/changes.js';
import { EMPTY_MODEL } from '../../src/model/model.js';

const written = (model, ...ids) =>
  applyChanges(
    model,
    ids.map((id) => ({ kind: 'roles', key: id, after: { id } })),
  );
const deleted = (model, id) => applyChanges(model, [{ kind: 'roles', key: id }]);

describe('the keys that differ between two collections', () => {
  const base = written(EMPTY_MODEL, 'a', 'b', 'c');

  it('follows edits forwards, backwards and across branches', () => {
    const [left, right] = [deleted(written(base, 'a'), 'b'), deleted(written(base, 'd', 'e'), 'e')];
    expect(editedKeys(base.roles, left.roles).sort()).toEqual(['a', 'b']);
    expect(editedKeys(left.roles, base.roles).sort()).toEqual(['a', 'b']);
    expect(editedKeys(left.roles, right.roles).sort()).toEqual(['a', 'b', 'd']);
  });

  it('compares every entity where no short run of edits links the two', () => {
    let far = deleted(base, 'c');
    for (let turn = 0; turn < 100; turn++) far = written(far, 'a');
    expect(editedKeys(base.roles, far.roles)).toBeUndefined();
    expect(changedKeys(base.roles, far.roles).sort()).toEqual(['a', 'c']);
  });

  it('lets an answer start from the nearest one, and builds it for a stranger', () => {
    const answer = memoiseAcrossEdits(
      ['roles'],
      () => 'built',
      (earlier, { changed }) => `${earlier} ${changed.roles}`,
    );
    const next = written(base, 'a');
    const models = [base, next, written(base, 'c'), written(next, 'b'), structuredClone(next)];
    expect(models.map(answer)).toEqual(['built', 'built a', 'built c', 'built a b', 'built']);
  });
});
