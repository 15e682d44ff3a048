import { expect, test } from 'vitest';
import { applyChanges } from '../../src/model/changes.js';
import { indexOf } from '../../src/model/indexes.js';
import { KINDS, keyOf } from '../../src/model/model.js';
import { modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import { randomEdits } from '../fixtures/random-edits.js';

const KEYS_OF = {
  relationships: ({ source, target, via }) => [source, target, via],
  traces: ({ component, predicate }) => [component, predicate],
  requirements: ({ status, refines }) => [status, ...refines],
};

test('an index that is carried across edits lists what a search finds, and earlier ones stay as they were', () => {
  const indexes = Object.entries(KEYS_OF).map(([kind, keysOf]) => ({
    kind,
    keysOf,
    index: indexOf(kind, keysOf),
  }));
  const edited = new Set();
  for (let seed = 0; seed < sized(20, 2); seed++) {
    for (const { before, after, changes } of randomEdits(seed, 100)) {
      for (const { kind } of changes) edited.add(kind);
      for (const { kind, keysOf, index } of indexes.filter(({ kind }) => before[kind] !== after[kind])) {
        const keys = [
          ...new Set([before, after].flatMap((model) => [...model[kind].values()].flatMap(keysOf))),
        ].filter(Boolean);
        const place = (entity) => entity.id ?? JSON.parse(keyOf(entity)).join(' ');
        for (const model of [before, after, before]) {
          const sorted = [...model[kind].values()].sort((a, b) => (place(a) < place(b) ? -1 : 1));
          expect(keys.map(index(model[kind]))).toEqual(
            keys.map((key) => sorted.filter((each) => keysOf(each).includes(key))),
          );
        }
      }
    }
  }
  expect([...edited].sort()).toEqual(KINDS.toSorted());
});

test('an edit reads only the entities that it changes, and keeps the other lists', () => {
  const read = [];
  const byName = indexOf('elements', ({ id, name }) => {
    read.push(id);
    return [name];
  });
  const before = modelOf({ elements: ['a', 'b', 'c'].map((id) => ({ id, name: id.toUpperCase() })) });
  const after = applyChanges(before, [{ kind: 'elements', key: 'a', after: { id: 'a', name: 'B' } }]);
  const [was, is] = [byName(before.elements), byName(after.elements)];
  expect(read).toEqual(['a', 'b', 'c', 'a', 'a']);
  expect(['A', 'B'].map((name) => is(name).map(({ id }) => id))).toEqual([[], ['a', 'b']]);
  expect(is('C')).toBe(was('C'));
});
