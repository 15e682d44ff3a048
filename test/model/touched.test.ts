import { describe, expect, test } from 'vitest';
import { assemble } from '../../src/model/assemble.js';
import { applyChanges, changesBetween } from '../../src/model/changes.js';
import { KINDS } from '../../src/model/model.js';
import { rebase } from '../../src/model/rebase.js';
import { visitReferences } from '../../src/model/references.js';
import { entitiesNaming, namesOf } from '../../src/model/referrers.js';
import { inDoubt, touchedBy } from '../../src/model/touched.js';
import { errorsOf, modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import { randomEditor, randomEdits } from '../fixtures/random-edits.js';

/** Faults that lie between what an edit writes and what it leaves alone, which chance seldom makes. */
const MISCHIEF = [
  (any) => ({ dataProducts: [{ id: any('elements').id }] }),
  (any) => ({ elements: [{ id: any('requirements').id }, { id: any('relationships').id }] }),
  (any) => ({
    requirements: [1, 2].map(() => ({ ...any('requirements'), refines: [any('requirements').id] })),
  }),
  (any) => ({ purposes: [{ id: 'p0', broader: [any('purposes').id] }] }),
  (any) => ({ policies: [{ ...any('policies'), id: 'copy' }] }),
  (any) => ({ regulations: [{ ...any('regulations'), id: 'copy' }] }),
  (any) => ({ policies: [{ ...any('policies'), rules: [] }], regulations: [{ id: any('regulations').id }] }),
  (any, { relationships }) => {
    const shown = relationships.get(any('views').lines?.[0]?.relationship) ?? any('relationships');
    return { relationships: [{ ...shown, target: any('elements').id }] };
  },
  (any) => ({ elements: [{ ...any('elements'), type: 'Goal' }] }),
  () => ({ attributes: [{ id: 'channel', values: ['email'] }] }),
  () => ({ attributes: [{ id: 'onlyDataCategory', values: ['c0'] }] }),
  () => ({ dataProducts: [{ id: 'former-0' }], purposes: [{ id: 'former-1' }] }),
];

function resultOf(before, edit) {
  const { ok, value, problems } = assemble(before, edit);
  return ok ? { changes: changesBetween(before, value.model), warnings: value.warnings } : { problems };
}

test('looking only at what an edit touches gives the errors, warnings and views of looking at everything', () => {
  const said = [];
  for (let seed = 0; seed < sized(30, 3); seed++) {
    let { model, edit, below, one } = randomEditor(seed);
    const any = (kind) => one([...model[kind].values()]) ?? {};
    for (let step = 0; step < 150; step++) {
      const kind = one(KINDS);
      const next = one([
        edit,
        edit,
        () => ({ documents: [{ content: one(MISCHIEF)(any, model) }] }),
        () => ({ documents: [], deletions: [{ kind, key: one([...model[kind].keys(), 'none']) }] }),
      ])(model);
      const result = resultOf(model, next);
      expect(result, `seed ${seed}, step ${step}`).toEqual(resultOf(inDoubt({ ...model }), next));
      said.push(...(result.problems ?? result.warnings).map(({ message }) => message));
      if (result.changes && below(3) > 0) model = applyChanges(model, result.changes);
    }
  }
  for (const words of [
    'names an unknown',
    'has the same id',
    'is in a cycle',
    'repeats the rule id',
    'repeats the clause id',
    'lists what it carries',
    'of the attribute',
    'whose meaning changes',
    'ArchiMate 3.2 allows no',
  ])
    expect(said.join('\n').includes(words), words).toBe(true);
});

test('the indexes find all that names an entity', () => {
  for (const { after, changes } of randomEdits(1, sized(400, 60))) {
    const { kind, key, before: was, after: is } = changes[0];
    const names = namesOf(kind, key, was ?? is);
    const found = new Set([...entitiesNaming(after, names)].map(([, entity]) => entity));
    for (const other of KINDS)
      for (const entity of [...after[other].values()].filter((each) => !found.has(each)))
        visitReferences(after, other, entity, (target, _, ids = []) => {
          if (names.some(([each, id]) => each === target && [ids].flat().includes(id)))
            throw new Error(`Missed ${JSON.stringify(entity)}, which names ${key}.`);
        });
  }
});

describe('in a chain of three elements', () => {
  const chain = modelOf({
    elements: ['a', 'b', 'c'].map((id) => ({ id, type: 'Node' })),
    relationships: [
      { id: 'ab', type: 'Flow', source: 'a', target: 'b' },
      { id: 'bc', type: 'Flow', source: 'b', target: 'c' },
    ],
  });
  const a = chain.elements.get('a');

  test.each([
    ['a new name touches the element', { ...a, name: 'A' }, ['a']],
    ['a new type touches its relationships too', { ...a, type: 'Goal' }, ['a', 'ab']],
    ['a deletion touches what named it', undefined, ['ab']],
  ])('%s', (_, after, keys) => {
    const touched = touchedBy(chain, applyChanges(chain, [{ kind: 'elements', key: 'a', after }]));
    expect(KINDS.flatMap((kind) => [...touched[kind].keys()])).toEqual(keys);
  });

  test('an edit of a model that a conflict has left faulty is checked as a whole', () => {
    const loop = { ...modelOf({ requirements: [{ id: 'q' }] }).requirements.get('q'), refines: ['q'] };
    const { model } = rebase([{ kind: 'requirements', key: 'q', after: loop }], chain);
    expect(errorsOf({ elements: [{ id: 'd' }] }, model)).toEqual([expect.stringContaining('is in a cycle')]);
  });
});
