import { describe, expect, it } from 'vitest';
import { nextCoverageChange } from '../../src/coverage/coverage.js';
import { findingsOf } from '../../src/coverage/gaps/gap-rule.js';
import { GAP_RULES } from '../../src/coverage/gaps/rules.js';
import { afresh } from '../../src/coverage/tables/afresh.js';
import { DAY } from '../../src/model/time.js';
import { NOW } from '../fixtures/coverage.js';
import { modelOf } from '../fixtures/models.js';

/** "copy" is made from "source", through a product that says nothing. */
const lineage = (source, copy, between = {}) =>
  modelOf({
    purposes: [{ id: 'marketing' }, { id: 'offers', broader: 'marketing' }, { id: 'fraud' }],
    jurisdictions: [{ id: 'EU' }, { id: 'DE', broader: 'EU' }, { id: 'US' }],
    dataCategories: [{ id: 'financial' }, { id: 'credit', broader: 'financial' }, { id: 'contact' }],
    dataProducts: [
      { id: 'source', ...source },
      { id: 'between', derivedFrom: 'source', ...between },
      { id: 'copy', derivedFrom: 'between', ...copy },
    ],
  });
const found = (kind, model, now = NOW) =>
  [...afresh({ model, now }).valuesOf(findingsOf(GAP_RULES[kind])).values()].map(({ message }) => message);

const bases = (entries) => ({
  allowedPurposes: Object.entries(entries).map(([purpose, basis]) => ({ purpose, basis })),
});
const field = (sensitivity, ...categories) => ({ fields: [{ name: 'score', sensitivity, categories }] });
const kept = (retention) => ({ retention });
const held = (jurisdiction) => ({ jurisdiction });

describe.each([
  [
    'LINEAGE_WEAKENS_BASIS',
    [
      [
        bases({ fraud: 'consent' }),
        bases({ fraud: 'contract' }),
        'rests "fraud" on contract, but its source "source" rests it on consent',
      ],
      [bases({ marketing: 'consent' }), bases({ offers: 'public-task' }), '"offers" on public-task'],
      [bases({ fraud: 'legitimate-interests' }), bases({ fraud: 'contract' }), '"fraud" on contract'],
      [bases({ marketing: 'contract', offers: 'consent' }), bases({ marketing: 'contract' }), '"offers" on'],
    ],
    [
      [bases({ fraud: 'legitimate-interests' }), bases({ fraud: 'public-task' })],
      [bases({ fraud: 'contract' }), bases({ fraud: 'vital-interests' })],
      [bases({ offers: 'consent' }), bases({ marketing: 'contract', offers: 'consent' })],
      [bases({ fraud: 'contract' }), bases({ fraud: 'consent' })],
    ],
  ],
  [
    'LINEAGE_WEAKENS_FIELD',
    [
      [
        field('confidential'),
        field('internal'),
        'has the field "score" as internal, but its source "source" as confidential',
      ],
      [field(), field('confidential'), 'as restricted'],
      [field('public', 'credit'), field('public', 'financial'), 'without the category "credit"'],
      [field('public', 'credit', 'contact'), field('public', 'contact'), 'without the category "credit"'],
      [field('public'), field('public', 'contact'), 'it may be of any'],
    ],
    [
      [field('restricted', 'credit'), field()],
      [field('public', 'financial'), field('internal', 'contact', 'credit')],
      [
        { fields: [...field('public').fields, { name: 'iban', categories: ['financial'] }] },
        field('public', 'contact'),
      ],
      [field('restricted'), { fields: [{ name: 'other', sensitivity: 'public' }] }],
    ],
  ],
  [
    'LINEAGE_LEAVES_JURISDICTION',
    [
      [held('EU'), held('US'), 'is held in "US", which is not within "EU"'],
      [held('DE'), held('EU'), 'is held in "EU"'],
    ],
    [
      [held('EU'), held('DE')],
      [held('EU'), {}],
      [{}, held('US')],
    ],
  ],
  [
    'LINEAGE_OUTLIVES_SOURCE',
    [
      [
        kept({ period: 'P1M' }),
        kept({ until: '2999-12-31' }),
        'collected now until 2999-12-31, but its source "source" only for 1 month',
      ],
      [
        kept({ until: '2030-01-01' }),
        kept({ period: 'P5Y' }),
        'for 5 years, but its source "source" only until 2030-01-01',
      ],
      [kept({ until: '2030-01-01', period: 'P1M' }), kept({ until: '2029-01-01' }), 'only for 1 month'],
    ],
    [
      [kept({ until: '2030-01-01' }), kept({ period: 'P1Y' })],
      [kept({ period: 'P5Y' }), kept({ until: '2030-01-01' })],
      [kept({ period: 'P1Y' }), {}],
      [{}, kept({ period: 'P500Y' })],
    ],
  ],
])('%s', (kind, lax, sound) => {
  it.each(lax)('is raised from %j to %j, unless nothing personal is inherited', (source, copy, words) => {
    expect(found(kind, lineage(source, copy))).toEqual([expect.stringContaining(words)]);
    expect(found(kind, lineage({ ...source, personalData: false }, copy))).toEqual([]);
    expect(found(kind, lineage(source, copy, { anonymised: true }))).toEqual([]);
    expect(found(kind, lineage(source, { ...copy, anonymised: true }))).toEqual([]);
  });

  it.each(sound)('is not raised from %j to %j', (source, copy) => {
    expect(found(kind, lineage(source, copy))).toEqual([]);
  });
});

it.each([
  [{ until: '2027-02-28T12:00:00Z' }, { period: 'P1M' }],
  [{ period: 'P3M' }, { until: '2027-04-30T06:00:00Z' }],
])('a retention gap from %j to %j opens or closes only when coverage expects it to', (source, copy) => {
  const model = lineage(kept(source), kept(copy));
  const isOpen = (at) => found('LINEAGE_OUTLIVES_SOURCE', model, at).length > 0;
  const start = Date.parse('2027-01-10');
  const seen = new Set();
  let answer = { until: start };
  for (let at = start; at < start + 30 * DAY; at += DAY / 8) {
    if (at >= answer.until) answer = { isOpen: isOpen(at), until: nextCoverageChange(model, at) };
    expect(answer.isOpen, new Date(at).toISOString()).toBe(isOpen(at));
    seen.add(answer.isOpen);
  }
  expect(seen.size).toBe(2);
  expect(nextCoverageChange(model, NOW)).toBeGreaterThan(start);
});

it.each([
  [
    { personalData: false },
    ['The data product "copy" says it holds no personal data, but marks "a" as personal.'],
  ],
  [{ anonymised: true }, ['The data product "copy" says it is anonymised, but marks "a" as personal.']],
  [{}, []],
])('PRODUCT_CONTRADICTS_ITSELF with %j', (claim, expected) => {
  const others = [{ name: 'b', personalData: false }, { name: 'c' }];
  const model = lineage(
    { ...claim, fields: others },
    { ...claim, fields: [{ name: 'a', personalData: true }, ...others] },
  );
  expect(found('PRODUCT_CONTRADICTS_ITSELF', model)).toEqual(expected);
});
