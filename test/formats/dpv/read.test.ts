import { expect, test } from 'vitest';
import { importFiles } from '../../fixtures/imports.js';

test('DPV purposes keep all their parents, and other terms are named as skipped', async () => {
  const csv = `term,iri,label,dpvtype,hasbroader
Offers,bank#Offers,Making offers,dpv#Purpose,bank#Sales;dpv#Marketing;bank#Duty
Sales,bank#Sales,Sales,dpv#Purpose,
hasOffer,bank#hasOffer,has offer,,
`;
  const { model, skipped } = await importFiles({ 'purposes.csv': csv });
  expect([...model.purposes.keys()]).toEqual(['Offers', 'Sales', 'Marketing']);
  expect(model.purposes.get('Offers')).toMatchObject({
    name: 'Making offers',
    broader: ['Sales', 'Marketing'],
  });
  expect(skipped).toEqual([
    '1 term is not a purpose: "hasOffer".',
    'The file names "Duty" as broader, but not as a purpose.',
  ]);
});
