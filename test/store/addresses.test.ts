import { expect, test } from 'vitest';
import { whereaboutsOf } from '../../src/store/open-database.js';

test.each([
  ['postgresql://fpcm:hunter2@db.example:5433/bank?sslmode=verify-full', 'postgresql://db.example:5433/bank'],
  ['postgres://fpcm:hun@ter2@db.example/bank?schema=fpcm', 'postgres://db.example/bank?schema=fpcm'],
  ['postgresql://fpcm@/bank?host=/run/postgresql&password=hunter2', 'postgresql:///bank'],
  ['postgresql://[::1]/bank', 'postgresql://[::1]/bank'],
])('%s is shown as %s', async (url, location) => {
  expect(await whereaboutsOf(url)).toEqual({ dialect: 'postgresql', location });
});

test.each([
  'postgresql://fpcm:12/hunter2@db.example/bank',
  'postgresql://fpcm:12?hunter2@db.example/bank',
  'postgresql://fpcm:12#hunter2@db.example/bank',
  'postgresql://fpcm:hunter2/bank',
  'postgresql://db.example/bank?password=a@hunter2',
  'postgresql://db.example/bank?schema=a"hunter2',
  'postgresql:/fpcm:hunter2@db.example/bank',
  'fpcm:hunter2@db.example/bank',
  'host=db.example password=hunter2',
  'jdbc:postgresql://db.example/bank?password=hunter2',
])('%s is refused without being quoted', async (url) => {
  await expect(whereaboutsOf(url)).rejects.toThrow(/^(?!.*hunter2).*database URL/);
});
