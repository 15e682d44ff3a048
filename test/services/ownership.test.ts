import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { Forbidden, OPERATOR } from '../../src/services/caller.js';
import { changeModel, importModel } from '../../src/services/model-changes.js';
import { createToken, listTokens, revokeToken } from '../../src/services/tokens.js';
import { testRepository, untilAfter } from '../fixtures/repository.js';

const iban = { name: 'iban', categories: ['financial'], sensitivity: 'confidential' };
const note = { name: 'note', sensitivity: 'public' };
const offers = { purpose: 'offers', basis: 'consent' };
const marketing = { purpose: 'marketing', basis: 'legitimate-interests' };
const history = {
  id: 'history',
  domain: 'loans',
  jurisdiction: 'EU',
  risk: 'medium',
  allowedPurposes: [marketing, offers],
  retention: { until: '2099-12-31', period: 'P1M' },
  fields: [iban, note, { name: 'raw' }],
  derivedFrom: ['accounts'],
};
const forbid = (id, when, unless) => ({ id, effect: 'forbid', when, unless });
const BANK = {
  purposes: [
    { id: 'marketing' },
    { id: 'offers', broader: 'marketing' },
    { id: 'mail', broader: 'offers' },
    { id: 'fraud' },
  ],
  jurisdictions: [{ id: 'EU' }, { id: 'DE', broader: 'EU' }, { id: 'FR', broader: 'EU' }, { id: 'US' }],
  dataCategories: [
    { id: 'financial' },
    { id: 'credit', broader: 'financial' },
    { id: 'health' },
    { id: 'open' },
  ],
  roles: [{ id: 'analyst' }],
  domains: [{ id: 'loans' }, { id: 'retail' }],
  actors: [{ id: 'teller', role: 'analyst', domain: 'retail' }],
  elements: [{ id: 'scorer', domain: 'loans' }, { id: 'till', domain: 'retail' }, { id: 'cloud' }],
  relationships: [{ id: 'reads', type: 'Access', source: 'till', target: 'history' }],
  dataProducts: [history, { id: 'accounts', domain: 'retail' }, { id: 'vague', domain: 'loans' }],
  requirements: [{ id: 'shared' }, { id: 'ours', domain: 'loans' }],
  traces: [{ requirement: 'shared', component: 'till' }],
  policies: [
    { id: 'sharing', scope: 'products', domain: 'loans' },
    {
      id: 'bans',
      scope: 'global',
      rules: [
        forbid('no-health', { dataCategory: 'health' }),
        forbid('not-french', { productJurisdiction: 'FR' }),
        forbid('no-fraud', { purpose: 'fraud' }, { dataCategory: 'open' }),
      ],
    },
  ],
};

const callerWith = (scope, domain) => ({ id: 'test', name: 'test', scopes: [scope], domain });
const editor = callerWith('EDIT');
const loans = callerWith('EDIT', 'loans');
const repository = await testRepository({ until: untilAfter(afterAll) });

/** The refusal, or "accepted". A refusal must leave the model as it was. */
async function outcome(caller, content, { deletions, replace, ...options } = {}) {
  const revision = async () => (await repository.store.present()).snapshot.revision;
  const before = await revision();
  try {
    const edit = { documents: [{ content }], deletions, replace };
    expect((await changeModel(repository, caller, edit, options)).problems).toEqual([]);
    return 'accepted';
  } catch (error) {
    if (!(error instanceof Forbidden)) throw error;
    expect(await revision()).toBe(before);
    return error.message;
  }
}
const deleting = (kind, key) => ({ deletions: [{ kind, key }] });

beforeEach(() => outcome(OPERATOR, BANK, { replace: true }));

describe('what governance owns', () => {
  it.each([
    { purposes: [{ id: 'new' }] },
    { jurisdictions: [{ id: 'US', broader: 'EU' }] },
    { dataCategories: [{ id: 'new' }] },
    { attributes: [{ id: 'channel', values: ['app'] }] },
    { roles: [{ id: 'analyst', clearance: 'restricted' }] },
    { regulations: [{ id: 'new' }] },
    { predicates: [{ id: 'new' }] },
    {
      waivers: [
        { id: 'w', gap: 'PRODUCT_WITHOUT_RETENTION:vague', approver: 'a', reason: 'r', until: '2099-01-01' },
      ],
    },
    { policies: [{ id: 'sharing', scope: 'global' }] },
    { policies: [{ id: 'bans', scope: 'products', domain: 'loans' }] },
  ])('needs GOVERN without a tie: %j', async (content) => {
    for (const caller of [editor, loans, callerWith('GOVERN', 'loans'), callerWith('ADMIN', 'loans')])
      expect(await outcome(caller, content, { dryRun: true })).toMatch(
        /to governance: changing it needs the GOVERN/,
      );
    expect(await outcome(callerWith('GOVERN'), content)).toBe('accepted');
  });

  it('includes forcing', async () => {
    for (const caller of [editor, callerWith('GOVERN', 'loans'), callerWith('ADMIN', 'loans')])
      expect(await outcome(caller, {}, { force: true })).toMatch(/^Forcing a change needs the GOVERN/);
    expect(await outcome(callerWith('GOVERN'), {}, { force: true })).toBe('accepted');
  });

  it('includes vocabulary that an import only implies', async () => {
    const text = `dataset:\n- fides_key: crm\n  collections:\n  - name: people\n    fields:\n    - { name: mail, data_categories: [user.contact.email] }`;
    const files = [{ name: 'crm.yml', bytes: Buffer.from(text) }];
    await expect(importModel(repository, editor, files, {})).rejects.toThrow(
      /The data category "user.*governance/,
    );
  });
});

describe('a token tied to a domain', () => {
  const scenario = (requirements) => ({
    scenarios: [{ id: 's', requirements, start: '2026-01-01', steps: [] }],
  });

  it.each([
    { domains: [{ id: 'loans', owner: 'loans@bank.example' }] },
    { actors: [{ id: 'bot', role: 'analyst', domain: 'loans' }] },
    { dataProducts: [{ id: 'new', domain: 'loans', personalData: false }] },
    { policies: [{ id: 'sharing', scope: 'actors', domain: 'loans' }] },
    { relationships: [{ type: 'Access', source: 'scorer', target: 'accounts' }] },
    { relationships: [{ type: 'Serving', source: 'cloud', target: 'scorer' }] },
    {
      traces: [
        { requirement: 'shared', component: 'scorer' },
        { requirement: 'ours', component: 'cloud' },
      ],
    },
    scenario(['ours']),
  ])('changes its own: %j', async (content) => {
    expect(await outcome(loans, content)).toBe('accepted');
  });

  it.each([
    [{ domains: [{ id: 'retail', name: 'Ours' }] }, 'belongs to the domain "retail"'],
    [{ domains: [{ id: 'new' }] }, 'would belong to the domain "new"'],
    [{ actors: [{ id: 'teller', role: 'analyst', domain: 'loans' }] }, 'belongs to the domain "retail"'],
    [{ dataProducts: [{ id: 'accounts', domain: 'loans' }] }, 'belongs to the domain "retail"'],
    [{ dataProducts: [{ ...history, domain: 'retail' }] }, 'would belong to the domain "retail"'],
    [{ elements: [{ id: 'cloud', domain: 'loans' }] }, 'belongs to no single domain'],
    [{ elements: [{ id: 'scorer' }] }, 'would belong to no single domain'],
    [{ requirements: [{ id: 'shared', status: 'rejected' }] }, 'belongs to no single domain'],
    [{ policies: [{ id: 'sharing', scope: 'products', domain: 'retail' }] }, 'would belong to the domain'],
    [
      { relationships: [{ id: 'reads', type: 'Access', source: 'scorer', target: 'history' }] },
      'belongs to the',
    ],
    [{ traces: [{ requirement: 'ours', component: 'till' }] }, 'would belong to the domain "retail"'],
    [{ traces: [{ requirement: 'shared', component: 'cloud' }] }, 'would belong to no single domain'],
    [scenario(['ours', 'shared']), 'would belong to no single domain'],
    [scenario([]), 'would belong to no single domain'],
  ])('leaves the rest alone, whatever its scope: %j', async (content, reason) => {
    for (const scope of ['EDIT', 'GOVERN', 'ADMIN'])
      expect(await outcome(callerWith(scope, 'loans'), content)).toContain(reason);
    expect(await outcome(editor, content)).toBe('accepted');
  });

  it('cannot delete what others own, by name or by replacing', async () => {
    const refusal = 'The actor "teller" belongs to the domain "retail", and this token is tied to "loans".';
    expect(await outcome(loans, {}, deleting('actors', 'teller'))).toBe(refusal);
    expect(await outcome(loans, { ...BANK, actors: [] }, { replace: true })).toBe(refusal);
    const renamed = { ...BANK, domains: [{ id: 'loans', name: 'Lending' }, { id: 'retail' }] };
    expect(await outcome(loans, renamed, { replace: true })).toBe('accepted');
  });

  it('manages only tokens with the same tie', async () => {
    const admin = callerWith('ADMIN', 'loans');
    const untied = await createToken(repository, OPERATOR, { name: 'untied', scopes: ['READ'] });
    for (const domain of [undefined, 'retail'])
      expect(() => createToken(repository, admin, { name: 'x', scopes: ['EDIT'], domain })).toThrow(
        Forbidden,
      );
    await createToken(repository, admin, { name: 'tied', scopes: ['EDIT'], domain: 'loans' });
    expect((await listTokens(repository, admin)).map(({ name }) => name)).toEqual(['tied']);
    expect((await revokeToken(repository, admin, untied.value.token.id)).ok).toBe(false);
  });
});

describe('the protection of a product', () => {
  const edited = (change) => ({ dataProducts: [{ ...history, ...change }] });
  const vague = (change) => ({ dataProducts: [{ id: 'vague', domain: 'loans', ...change }] });
  const withIban = (change) => edited({ fields: history.fields.with(0, { ...iban, ...change }) });
  const allowing = (...allowedPurposes) => edited({ allowedPurposes });

  it.each([
    ['no longer hold personal data', edited({ personalData: false })],
    ['count as anonymised', edited({ anonymised: true })],
    ['no longer be derived from "accounts"', edited({ derivedFrom: [] })],
    ['rest "marketing" on contract', allowing({ ...marketing, basis: 'contract' }, offers)],
    ['rest "offers" on legitimate-interests', allowing(marketing)],
    ['rest "offers" on legitimate-interests', allowing(marketing, 'mail')],
    ['rest "mail" on contract', allowing(marketing, offers, { purpose: 'mail', basis: 'contract' })],
    ['rest "fraud" on public-task', allowing({ purpose: 'fraud', basis: 'public-task' })],
    ['take the category "financial"', withIban({ categories: [] })],
    ['lower the sensitivity of the field "iban"', withIban({ sensitivity: 'internal' })],
    ['lose the field "iban"', withIban({ name: 'IBAN' })],
    [
      'lower the sensitivity of the field "raw"',
      edited({ fields: [iban, { name: 'raw', sensitivity: 'confidential' }] }),
    ],
    ['no longer be within the jurisdiction', edited({ jurisdiction: 'US' })],
    ['no longer be within the jurisdiction', edited({ jurisdiction: null })],
    ['lower its risk', edited({ risk: 'low' })],
    ['lower its risk', vague({ risk: 'medium' })],
    ['lose its risk', edited({ risk: null })],
    ['be kept beyond', edited({ retention: { until: '2100-01-01', period: 'P1M' } })],
    ['be kept beyond', edited({ retention: null })],
    ['keep a record for longer', edited({ retention: { until: '2099-12-31', period: 'P30D' } })],
    ['keep a record for longer', edited({ retention: { until: '2099-12-31' } })],
    ['escape the rule "not-french"', edited({ jurisdiction: 'DE' })],
    ['escape the rule "no-health"', vague({ fields: [iban] })],
    ['escape the rule "no-fraud"', withIban({ categories: ['financial', 'open'] })],
  ])('is relaxed where it would %s', async (reason, content) => {
    for (const caller of [editor, loans]) expect(await outcome(caller, content)).toContain(`would ${reason}`);
    expect(await outcome(callerWith('GOVERN', 'loans'), content)).toBe('accepted');
  });

  it.each([
    edited({ risk: 'high', jurisdiction: 'FR', retention: { until: '2098-01-01', period: 'P28D' } }),
    edited({ fields: [iban, { name: 'raw', sensitivity: 'restricted' }, { name: 'new' }] }),
    withIban({ categories: ['credit', 'health'], sensitivity: null }),
    allowing('marketing', 'fraud'),
    allowing(),
    vague({ risk: 'high', retention: { period: 'P1Y' }, derivedFrom: ['accounts'] }),
    {
      dataProducts: [
        { ...history, derivedFrom: 'step' },
        { id: 'step', domain: 'loans', derivedFrom: 'accounts' },
      ],
    },
  ])('may be tightened: %j', async (content) => {
    expect(await outcome(loans, content)).toBe('accepted');
  });

  it('is not kept by a detour through an anonymised product', async () => {
    const step = { id: 'step', domain: 'loans', derivedFrom: 'accounts', anonymised: true };
    const content = { dataProducts: [{ ...history, derivedFrom: 'step' }, step] };
    expect(await outcome(loans, content)).toContain('no longer be derived from "accounts"');
  });

  it('outlasts its deletion, unless governance deleted it', async () => {
    expect(await outcome(loans, {}, deleting('dataProducts', 'vague'))).toBe('accepted');
    expect(await outcome(loans, vague({ personalData: false }))).toMatch(
      /deleted earlier, would no longer hold/,
    );
    expect(await outcome(callerWith('EDIT', 'retail'), vague({ domain: 'retail' }))).toMatch(
      /belongs to the/,
    );
    expect(await outcome(loans, vague({}))).toBe('accepted');
    await outcome(OPERATOR, {}, deleting('dataProducts', 'vague'));
    expect(await outcome(loans, vague({ personalData: false }))).toBe('accepted');
  });
});
