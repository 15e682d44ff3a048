import { expect, test } from 'vitest';
import { relationshipsFrom } from '../../src/architecture/links.js';
import { isSameData } from '../../src/coverage/tables/same-data.js';
import { allAtOnce, forEach } from '../../src/coverage/tables/table.js';
import { acrossEdits } from '../../src/coverage/tables/worksheet.js';
import { applyChanges, changesBetween } from '../../src/model/changes.js';
import { memoise, memoiseByParts } from '../../src/model/memo.js';
import { modelOf } from '../fixtures/models.js';

const MODEL = modelOf({
  domains: [{ id: 'north' }, { id: 'south' }],
  elements: [
    { id: 'a', domain: 'north' },
    { id: 'b', domain: 'south' },
    { id: 'c', domain: 'south' },
  ],
  relationships: [{ id: 'link', type: 'Association', source: 'a', target: 'b' }],
  roles: Array.from({ length: 10 }, (_, n) => ({ id: `role-${n}` })),
});
const edited = (source) => applyChanges(MODEL, changesBetween(MODEL, modelOf(source, MODEL)));
const RENAMED = edited({ domains: [{ id: 'north', name: 'North' }] });

/** A table of the elements. Each move gives its values, and the elements that were worked out for them. */
function following(make) {
  const [tablesOf, made] = [acrossEdits(), []];
  const table = forEach('elements', (element, context) => {
    made.push(element.id);
    return make(element, context);
  });
  const moveTo = (model, now = 0) => {
    const values = Object.fromEntries(tablesOf({ model, evidence: {}, now }).valuesOf(table));
    return { values, made: made.splice(0).sort() };
  };
  expect(moveTo(MODEL).made).toEqual(['a', 'b', 'c']);
  return moveTo;
}

test('a value is worked out again only if an entity that it looked up has changed, on a branch too', () => {
  const moveTo = following(({ domain }, { model }) => model.domains.get(domain).name);
  expect(moveTo(RENAMED)).toEqual({ values: { a: 'North' }, made: ['a'] });
  expect(moveTo(edited({ elements: [{ id: 'd', domain: 'north' }] }))).toEqual({
    values: {},
    made: ['a', 'd'],
  });
  expect(moveTo(MODEL)).toEqual({ values: {}, made: [] });
});

test('an entity that was looked for in vain counts as read', () => {
  const moveTo = following(({ id }, { model }) => model.domains.get(`of-${id}`)?.id);
  expect(moveTo(edited({ domains: [{ id: 'of-b' }] }))).toEqual({ values: { b: 'of-b' }, made: ['b'] });
});

test('an entity that moves in an index outdates the readers of both keys', () => {
  const moveTo = following(({ id }, { model }) => relationshipsFrom(model, id).length);
  const moved = edited({ relationships: [{ id: 'link', type: 'Association', source: 'c', target: 'b' }] });
  expect(moveTo(moved)).toEqual({ values: { a: 0, b: 0, c: 1 }, made: ['a', 'c'] });
});

const countNamed = (domains) => [...domains.values()].filter(({ name }) => name).length;
const ownCache = new WeakMap();

test.each([
  ['a walk', ({ domains }) => countNamed(domains)],
  ['a copy of the model', (model) => countNamed({ ...model }.domains)],
  ['a function that is cached on the model', memoise(({ domains }) => countNamed(domains))],
  ['one that is cached on its parts', memoiseByParts(['domains'], ({ domains }) => countNamed(domains))],
  [
    'a cache of its own',
    ({ domains }) => ownCache.get(domains) ?? ownCache.set(domains, countNamed(domains)).get(domains),
  ],
])('%s depends on all of a collection', (_, count) => {
  const moveTo = following((_, { model }) => count(model));
  expect(moveTo(RENAMED).values).toEqual({ a: 1, b: 1, c: 1 });
});

test('a table that comes out as it was outdates nothing', () => {
  const sizes = allAtOnce(({ model }) => new Map([['domains', { size: model.domains.size }]]));
  const moveTo = following((_, { valuesOf }) => valuesOf(sizes).get('domains').size);
  expect(moveTo(RENAMED).made).toEqual([]);
  expect(moveTo(edited({ domains: [{ id: 'west' }] })).values).toEqual({ a: 3, b: 3, c: 3 });
});

test('time outdates what read it, and what asked about an instant that it passes in either direction', () => {
  const moveTo = following(({ id }, context) =>
    id === 'a' ? context.now : id === 'b' && context.hasPassed(10),
  );
  expect(moveTo(MODEL, 10)).toEqual({ values: { a: 10, b: false, c: false }, made: ['a'] });
  expect(moveTo(MODEL, 11)).toEqual({ values: { a: 11, b: true, c: false }, made: ['a', 'b'] });
  expect(moveTo(MODEL, 11).made).toEqual([]);
  expect(moveTo(MODEL, 3)).toEqual({ values: { a: 3, b: false, c: false }, made: ['a', 'b'] });
});

test('what holds for a while is kept for that while only', () => {
  const moveTo = following((_, context) => Math.floor(context.nowUntil((now) => now - (now % 10) + 10) / 10));
  expect(moveTo(MODEL, 9).made).toEqual([]);
  expect(moveTo(MODEL, 10).values.a).toBe(1);
  expect(moveTo(MODEL, 19).made).toEqual([]);
  expect(moveTo(MODEL, 9).values.a).toBe(0);
});

test('clearing out the reads of earlier runs keeps those that still count', () => {
  const moveTo = following(({ id, domain }, context) => {
    const { name } = context.model.domains.get(domain);
    return id === 'a' ? name : context.now;
  });
  for (let now = 1; now < 10; now++) expect(moveTo(MODEL, now).made).toEqual(['b', 'c']);
  expect(moveTo(RENAMED, 9)).toEqual({ values: { a: 'North', b: 9, c: 9 }, made: ['a'] });
});

test('after something has thrown, nothing is kept', () => {
  const moveTo = following(({ domain }, context) => {
    if (context.hasPassed(5)) throw new Error('Too late.');
    return context.model.domains.get(domain).name;
  });
  expect(() => moveTo(RENAMED, 6)).toThrow('Too late.');
  expect(moveTo(RENAMED, 0).values).toEqual({ a: 'North' });
});

test('two values are the same only if they are deeply equal', () => {
  const values = () => [
    ...[undefined, null, 0, -0, Number.NaN, '', '0', false, [], [undefined], [0], [0, 1], [1, 0], [[0]], {}],
    ...[
      { 0: 0 },
      { a: undefined },
      { b: undefined },
      { a: { b: 1 } },
      { a: { b: 2 } },
      { a: 1, b: 1 },
      { a: 1 },
    ],
    ...[new Map(), new Map([['a', 1]]), new Map([['a', 2]]), new Set(['a'])],
  ];
  for (const [position, value] of values().entries())
    expect(values().flatMap((other, at) => (isSameData(value, other) ? at : []))).toEqual([position]);
});
