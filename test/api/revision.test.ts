import { expect, test } from 'vitest';
import { testApi } from '../fixtures/repository.js';

test('finds one revision by its number, and none for a number that is not one', async () => {
  const api = await testApi();
  await api.importModel('domains: [{ id: loans }]', { message: 'First' });
  await api.importModel('domains: [{ id: cards }]', { message: 'Second' });
  const query = 'query ($number: Int!) { revision(number: $number) { message } }';
  const found = [];
  for (const number of [-1, 0, 1, 2, 3]) found.push((await api.query(query, { number })).revision?.message);
  expect(found).toEqual([undefined, undefined, 'First', 'Second', undefined]);
  const { errors } = await (await api.withScopes(['DECIDE'])).send(query, { number: 1 });
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
});
