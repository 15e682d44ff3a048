import { expect, it } from 'vitest';
import { writeTla } from '../../../src/formats/tla/write.js';
import { modelOf } from '../../fixtures/models.js';

const withProducts = (length) =>
  modelOf({ dataProducts: Array.from({ length }, (_, index) => ({ id: `x${index}` })) });

it('says so when it leaves products out unasked', async () => {
  expect((await writeTla(withProducts(20), 0, undefined)).warnings).toEqual([]);
  expect((await writeTla(withProducts(21), 0, ['x3'])).warnings).toEqual([]);
  expect((await writeTla(withProducts(21), 0, undefined)).warnings).toEqual([
    {
      message:
        'So that TLC finishes quickly, this covers the first 20 of 21 data products by id. Choose others with --data-product.',
    },
  ]);
});
