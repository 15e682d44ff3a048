import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from '../../src/model/changes.js';
import { decide } from '../../src/policy/decision.js';
import { compileRules } from '../../src/policy/rules.js';
import { modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import * as random from '../fixtures/random-models.js';

const KINDS = ['dataProducts', 'policies', 'purposes', 'jurisdictions', 'dataCategories', 'roles', 'actors'];

test('what was prepared for earlier revisions changes no decision, on them or on later ones', () => {
  const edits = fc.array(fc.tuple(random.one(KINDS), fc.nat()), { minLength: 14, maxLength: 14 });
  const situations = fc.array(fc.tuple(random.request, random.consentLog, random.instant), {
    minLength: 20,
    maxLength: 20,
  });
  // Random models share their ids, so an entity of one can take its place in another.
  const property = fc.property(
    random.modelDocument,
    random.modelDocument,
    edits,
    situations,
    (start, goal, steps, cases) => {
      const decisions = (model) => cases.map((situation) => decide(model, ...situation));
      const other = modelOf(goal);
      const revisions = [modelOf(start)];
      for (const [kind, pick] of steps) {
        decisions(revisions.at(-1));
        const [key, after] = [...other[kind]][pick % other[kind].size];
        revisions.push(applyChanges(revisions.at(-1), [{ kind, key, after }]));
      }
      for (const model of revisions) expect(decisions(model)).toEqual(decisions(structuredClone(model)));
    },
  );
  fc.assert(property, { seed: 1, numRuns: sized(60, 10) });
});

test('a change to a product keeps the compiled rules', () => {
  const model = modelOf(fc.sample(random.modelDocument, { seed: 1, numRuns: 1 })[0]);
  const after = { ...model.dataProducts.get('x0'), risk: 'high' };
  const edited = applyChanges(model, [{ kind: 'dataProducts', key: 'x0', after }]);
  expect(compileRules(edited)).toBe(compileRules(model));
});
