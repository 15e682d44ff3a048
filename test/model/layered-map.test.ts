import { expect, test } from 'vitest';
import { LayeredMap } from '../../src/model/layered-map.js';
import { dice, ids } from '../bench/frame/dice.js';
import { workerAnalyst } from '../fixtures/analyst.js';
import { testApi } from '../fixtures/repository.js';

test.each([
  ['few changes', 8, 3, 300],
  ['so many changes that they are merged', 3000, 700, 8],
])('each version reads like the Map that the same writes make, after %s', (_, size, writes, steps) => {
  const { below, maybe } = dice(size);
  const keys = ids('key', size);
  const base = new Map(keys.slice(0, size / 2).map((key) => [key, 0]));
  const versions = [[new LayeredMap(base), base]];
  for (let step = 0; step < steps; step++) {
    const entries = Array.from({ length: writes }, () => [keys[below(size)], maybe(60, step)]);
    const [layered, plain] = versions[below(10) > 0 ? step : below(step)];
    const copy = new Map(plain);
    for (const [key, value] of entries) value === undefined ? copy.delete(key) : copy.set(key, value);
    versions.push([layered.with(entries), copy]);
  }
  const reading = (map) =>
    JSON.stringify([
      map.size,
      [...map],
      [...map.keys()],
      [...map.values()],
      keys.map((key) => [map.has(key), map.get(key)]),
    ]);
  for (const [layered, plain] of versions) {
    expect(reading(layered)).toBe(reading(plain));
    expect(reading(structuredClone(layered.toMap()))).toBe(reading(plain));
  }
});

test('a large collection that was edited refuses to be cloned, and still reaches reports and exports', async () => {
  const { run, close } = workerAnalyst();
  const api = await testApi({ analyst: { close, run: (...args) => run(...structuredClone(args)) } });
  const change = (elements) => api.mutate('modelChange', { upsert: { elements } }, 'committed');
  await change(ids('element', 2000).map((id) => ({ id })));
  await change([{ id: 'element-7', name: 'Renamed' }]);
  const { model } = (await api.repository.store.present()).snapshot;
  expect(() => structuredClone(model)).toThrow('A LayeredMap cannot be cloned');

  const answer = await api.query(
    '{ model { export(format: JSON) { files { content } } report(format: TEXT) { content } } }',
  );
  const { elements } = JSON.parse(answer.model.export.files[0].content);
  expect([elements.length, elements.find(({ id }) => id === 'element-7').name]).toEqual([2000, 'Renamed']);
  expect(answer.model.report.content).toMatch(/2,?000/);
});
