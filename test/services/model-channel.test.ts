import { expect, test } from 'vitest';
import { KINDS } from '../../src/model/model.js';
import { argumentReceiver, argumentSender, policyPart } from '../../src/services/analysis/model-channel.js';
import { keepingIdentity } from '../../src/services/analysis/same-evidence.js';
import { provePolicies } from '../../src/verify/evidence.js';
import { caseStudyWithoutChecks, modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import { randomEdits } from '../fixtures/random-edits.js';

function channel() {
  const [send, receive] = [argumentSender(), argumentReceiver()];
  return (argument) => receive(structuredClone(send(argument)));
}

const inOrder = (model) => KINDS.map((kind) => [...model[kind]]);
const bank = caseStudyWithoutChecks();

test('every model arrives whole and in order, whichever came before it', () => {
  const cross = channel();
  const kinds = ['dataProducts', 'policies', 'purposes', 'predicates'];
  for (const { before, after } of randomEdits(1, sized(200, 30), { kinds })) {
    const reversed = { ...after, dataProducts: new Map([...after.dataProducts].reverse()) };
    for (const part of [after, before, reversed].map(policyPart))
      expect(inOrder(cross(part))).toEqual(inOrder(part));
  }
});

test('a changed model arrives sharing the rest, and one that is sent again as the same object', () => {
  const cross = channel();
  const first = cross(policyPart(bank));
  const [[id, product], [otherId]] = bank.dataProducts;
  const dataProducts = new Map(bank.dataProducts).set(id, { ...product, name: 'Renamed' });
  const second = cross(policyPart({ ...bank, dataProducts }));
  expect(second.dataProducts.get(id).name).toBe('Renamed');
  expect(second.dataProducts.get(otherId)).toBe(first.dataProducts.get(otherId));
  expect(second.policies).toBe(first.policies);
  expect(cross(policyPart(bank))).toBe(first);
});

test('other arguments cross as they are', () => {
  const given = [undefined, 3, { model: 'text' }, bank];
  expect(given.map(channel())).toEqual(given);
});

test('evidence keeps the identity of what is unchanged, and of nothing else', () => {
  const kept = keepingIdentity();
  const withNever = (when) => {
    const predicates = [
      { id: 'steady', never: { when: { purpose: 'marketing', dataCategory: 'credit' } } },
      { id: 'edited', never: { when } },
    ];
    return provePolicies(modelOf({ predicates }, bank), Date.parse('2025-02-01'));
  };
  const first = kept(withNever({}));
  expect(kept(withNever({})).verdicts).toBe(first.verdicts);
  const changed = withNever({ purpose: 'marketing', dataCategory: 'credit' });
  const second = kept(changed);
  expect(second).toEqual(changed);
  expect(second.verdicts.get('edited').status).not.toBe(first.verdicts.get('edited').status);
  expect(second.verdicts.get('steady')).toBe(first.verdicts.get('steady'));
  expect(second.ruleFindings).toBe(first.ruleFindings);
});
