import { describe, expect, it } from 'vitest';
import { coverageOf, gapsAbout, nextCoverageChange } from '../../src/coverage/coverage.js';
import { GAP_RULES } from '../../src/coverage/gaps/rules.js';
import { COMPONENTS, coverageFor, findingsOf, NOW } from '../fixtures/coverage.js';
import { modelOf } from '../fixtures/models.js';

const gapsOf = (kind, source, options) =>
  coverageFor(source, options)
    .gaps.filter((gap) => gap.kind === kind)
    .map((gap) => `${gap.subjectId}: ${gap.message}`);

describe('traceability gaps', () => {
  const model = `${COMPONENTS}
regulations: [{ id: law, clauses: [{ id: cited }, { id: by-rejected }, { id: uncited, name: Art. 3 }] }]
requirements:
  - { id: sound, clauses: cited, needs: application, revision: 2, refines: parent }
  - { id: parent, needs: data }
  - { id: bare, needs: data }
  - { id: rejected, status: rejected, clauses: by-rejected, refines: bare, needs: data }
  - { id: informal }
  - { id: thin, needs: [technology, application, business] }
  - { id: outdated, revision: 3, needs: application }
  - { id: dormant, needs: technology }
  - { id: both, revision: 2, needs: data }
traces:
  - { requirement: sound, component: app, predicate: P, revision: 2 }
  - { requirement: rejected, component: old, predicate: Q, revision: 9 }
  - { requirement: informal, component: app }
  - { requirement: thin, component: app, predicate: P }
  - { requirement: outdated, component: app, predicate: P, revision: 2 }
  - { requirement: dormant, component: old, predicate: P }
  - { requirement: dormant, component: new }
  - { requirement: both, component: app, revision: 3 }
`;
  it.each([
    [
      'CLAUSE_WITHOUT_REQUIREMENT',
      [
        'by-rejected: No requirement cites the clause "by-rejected" of "law".',
        'uncited: No requirement cites the clause "Art. 3" of "law".',
      ],
    ],
    ['REQUIREMENT_WITHOUT_COMPONENT', ['bare: No component realises the requirement "bare".']],
    [
      'REQUIREMENT_WITHOUT_PREDICATE',
      [
        'both: The requirement "both" is traced to "App", but no predicate proves it.',
        'informal: The requirement "informal" is traced to "App", but no predicate proves it.',
      ],
    ],
    [
      'LAYER_NOT_COVERED',
      [
        'both: The requirement "both" has no component in the data layer, where it needs one.',
        'thin: The requirement "thin" has no component in the business or technology layer, where it needs one.',
      ],
    ],
    [
      'TRACE_OUTDATED',
      [
        'both: The requirement "both" is at revision 2, but was traced to "App" at another.',
        'outdated: The requirement "outdated" is at revision 3, but was traced to "App" at another.',
      ],
    ],
    [
      'COMPONENT_NOT_LIVE',
      [
        'dormant: The requirement "dormant" is traced to "new", which is planned, and to "old", which is retired.',
      ],
    ],
    ['PREDICATE_UNTRACED', ['Q: The predicate "Q" is in no trace, so it supports no requirement.']],
  ])('%s', (kind, expected) => expect(gapsOf(kind, model)).toEqual(expected));

  it('names the cause of a trace that does not count, and none of its consequences', () => {
    const kinds = (id) => gapsAbout(coverageFor(model), 'requirements', id).map((gap) => gap.kind);
    expect(['outdated', 'dormant', 'rejected', 'parent'].map(kinds)).toEqual([
      ['TRACE_OUTDATED'],
      ['COMPONENT_NOT_LIVE'],
      [],
      [],
    ]);
  });
});

describe('gaps from evidence', () => {
  const example = {
    role: 'r',
    actorDomain: 'd',
    dataProduct: 'p',
    purpose: 'u',
    action: 'read',
    attributes: [],
    at: NOW,
  };

  it.each([
    ['VIOLATED', 'is violated'],
    ['VACUOUS', 'is vacuous'],
    ['INFORMAL', 'is informal'],
    ['UNKNOWN', 'is not proved'],
  ])('PREDICATE_%s', (status, state) => {
    const { gaps } = coverageFor(COMPONENTS, { verdicts: { P: { status, witness: example } } });
    expect(gaps.filter((gap) => gap.kind !== 'PREDICATE_UNTRACED')).toMatchObject([
      { id: `PREDICATE_${status}:P`, message: `The predicate "P" ${state}. Because.`, example },
    ]);
  });

  it('takes a predicate with no verdict as unknown', () => {
    const { model, evidence } = findingsOf('predicates: [{ id: P }]');
    const { gaps } = coverageOf(model, { ...evidence, verdicts: new Map() }, NOW);
    expect(gaps.map((gap) => gap.id)).toEqual(['PREDICATE_UNKNOWN:P', 'PREDICATE_UNTRACED:P']);
  });

  it('SCENARIO_FAILED', () => {
    const model = {
      scenarios: ['a', 'b'].map((id) => ({ id, start: '2026-01-01', steps: [{ advance: 'P1D' }] })),
    };
    expect(gapsOf('SCENARIO_FAILED', model, { failing: ['b'] })).toEqual([
      'b: The scenario "b" fails at step 1. Expected: permitted. Actual: denied.',
    ]);
  });

  it.each([
    ['POLICY_CONFLICT', 'permits a use of a product that is wholly forbidden by "The ban"'],
    ['RULE_DEAD', 'can match no request, now or later'],
    ['RULE_REDUNDANT', 'adds nothing to "The ban"'],
  ])('%s, once for a rule', (kind, fault) => {
    const rules = [
      { id: 'a', effect: 'forbid', when: {} },
      { id: 'b', name: 'The ban', effect: 'forbid', when: {} },
    ];
    const finding = { kind, rule: 'a', otherRules: ['b'], example };
    const { gaps } = coverageFor(
      { policies: [{ id: 'all', scope: 'global', rules }] },
      { ruleFindings: [finding, finding] },
    );
    expect(gaps).toMatchObject([{ id: `${kind}:a`, message: `The rule "a" ${fault}.`, example }]);
  });
});

describe('product gaps', () => {
  const model = `
purposes: [{ id: use }]
domains: [{ id: governed }, { id: lax }, { id: empty }]
policies: [{ id: a, scope: products, domain: governed }, { id: b, scope: actors, domain: lax }]
dataProducts:
  - { id: sound, domain: governed, allowedPurposes: use, retention: { until: 2026-06-15 }, fields: [{ name: a, sensitivity: public }] }
  - { id: stray, fields: [{ name: a }, { name: b, sensitivity: internal }, { name: c }] }
  - { id: open, domain: lax, allowedPurposes: use, personalData: false, fields: [{ name: a }] }
  - { id: expired, domain: lax, allowedPurposes: use, retention: { until: 2026-06-14 } }
  - { id: gone, domain: governed, allowedPurposes: use, retention: { until: 2026-06-14 }, lifecycle: retired }
`;
  it.each([
    [
      'DOMAIN_WITHOUT_POLICY',
      ['lax: The domain "lax" owns 2 data products and has no products policy, so every request is denied.'],
    ],
    ['PRODUCT_WITHOUT_OWNER', ['stray: No domain owns the data product "stray".']],
    [
      'PRODUCT_WITHOUT_PURPOSE',
      ['stray: The data product "stray" allows no purpose, so every use is denied.'],
    ],
    [
      'PRODUCT_WITHOUT_RETENTION',
      ['stray: The data product "stray" holds personal data and declares no retention.'],
    ],
    [
      'PRODUCT_RETENTION_EXPIRED',
      ['expired: Retention of the data product "expired" ended on 2026-06-14, and it is not retired.'],
    ],
    [
      'FIELD_UNCLASSIFIED',
      ['stray: The data product "stray" holds personal data, and gives no sensitivity for "a" and "c".'],
    ],
  ])('%s', (kind, expected) => expect(gapsOf(kind, model)).toEqual(expected));
});

describe('lineage gaps', () => {
  const model = `
purposes: [{ id: marketing }, { id: offers, broader: marketing }, { id: audit }]
dataProducts:
  - { id: source, allowedPurposes: [offers, audit], retention: { until: 2030-12-31 } }
  - { id: same, derivedFrom: source, allowedPurposes: offers, retention: { until: "2030-12-31T23:59:59.999Z" } }
  - { id: denial, derivedFrom: source, personalData: false }
  - { id: far, derivedFrom: denial, allowedPurposes: [marketing, audit], retention: { until: 2031-01-01 } }
  - { id: anonymous, derivedFrom: source, anonymised: true, allowedPurposes: marketing, retention: { until: 2040-01-01 } }
  - { id: beyond, derivedFrom: anonymous, personalData: false, allowedPurposes: audit, retention: { until: 2050-01-01 } }
  - { id: of-public, derivedFrom: beyond, allowedPurposes: marketing, retention: { until: 2060-01-01 } }
`;
  it.each([
    [
      'LINEAGE_WIDENS_PURPOSE',
      ['far: The data product "far" allows "marketing", which its source "source" does not.'],
    ],
    [
      'LINEAGE_OUTLIVES_SOURCE',
      [
        'far: The data product "far" is kept until 2031-01-01, but its source "source" only until 2030-12-31.',
      ],
    ],
    [
      'LINEAGE_DROPS_PERSONAL_DATA',
      [
        'denial: The data product "denial" says it holds no personal data, but is derived from "source", which does.',
      ],
    ],
  ])('%s', (kind, expected) => expect(gapsOf(kind, model)).toEqual(expected));

  it.each([
    ['P1Y', 'P12M', false],
    ['P12M', 'P1Y', false],
    ['P18M', 'P1Y', true],
    ['P1Y', 'P18M', false],
    ['P2W', 'P14D', false],
    ['PT25H', 'P1D', true],
    ['P365D', 'P1Y', false],
    ['P1Y', 'P365D', true],
    ['P30D', 'P1M', true],
    ['P1461D', 'P4Y', false],
    ['P10Y', 'P9Y', true],
    [undefined, 'P1Y', false],
    ['P1Y', undefined, false],
  ])('a period of %s outlives one of %s: %s', (period, limit, outlives) => {
    const dataProducts = [
      { id: 'a', retention: { period: limit } },
      { id: 'b', derivedFrom: 'a', retention: { period } },
    ];
    expect(gapsOf('LINEAGE_OUTLIVES_SOURCE', { dataProducts })).toHaveLength(outlives ? 1 : 0);
  });

  it('compares with the strictest of several sources', () => {
    const kept = (id, until, derivedFrom) => ({ id, retention: { until }, derivedFrom });
    const dataProducts = [
      kept('a', '2040-01-01'),
      kept('b', '2030-01-01'),
      kept('c', '2035-01-01', ['a', 'b']),
    ];
    expect(gapsOf('LINEAGE_OUTLIVES_SOURCE', { dataProducts })).toEqual([
      'c: The data product "c" is kept until 2035-01-01, but its source "b" only until 2030-01-01.',
    ]);
  });
});

describe('waivers and order', () => {
  const waiver = (id, until) => ({
    id,
    gap: 'PRODUCT_WITHOUT_RETENTION:a',
    approver: 'Board',
    reason: 'Soon',
    until,
  });
  const source = {
    dataProducts: [{ id: 'b' }, { id: 'a' }],
    waivers: [waiver('short', '2026-06-20'), waiver('long', '2026-06-30')],
  };
  const lastMoment = Date.parse('2026-06-30T23:59:59.999Z');

  it('lists errors, then warnings, then what is waived', () => {
    const { gaps, gapCounts } = coverageFor(source);
    expect(gaps.map((gap) => [gap.id, gap.waiver?.id].join(' ').trim())).toEqual([
      'PRODUCT_WITHOUT_RETENTION:b',
      'PRODUCT_WITHOUT_OWNER:a',
      'PRODUCT_WITHOUT_OWNER:b',
      'PRODUCT_WITHOUT_PURPOSE:a',
      'PRODUCT_WITHOUT_PURPOSE:b',
      'PRODUCT_WITHOUT_RETENTION:a long',
    ]);
    expect(gapCounts).toEqual({ error: 3, warning: 2, waived: 1 });
    const severities = Object.values(GAP_RULES).map((rule) => rule.severity);
    expect(severities).toEqual(severities.toSorted());
  });

  it('accepts a gap through the last day of its waiver', () => {
    const waived = (now) => coverageFor(source, { now }).gapCounts.waived;
    expect([waived(lastMoment), waived(lastMoment + 1)]).toEqual([1, 0]);
  });

  it('knows each instant at which time alone changes the answer', () => {
    const rules = [{ id: 'r', effect: 'forbid', when: {}, from: '2026-06-25', until: '2026-08-31' }];
    const model = modelOf({
      ...source,
      dataProducts: [{ id: 'a', retention: { until: '2026-07-31' } }],
      policies: [{ id: 'p', scope: 'global', rules }],
    });
    const changes = [];
    for (let at = nextCoverageChange(model, NOW); at < Infinity; at = nextCoverageChange(model, at))
      changes.push(at);
    expect(changes).toEqual(
      ['2026-06-21', '2026-06-25', '2026-07-01', '2026-08-01', '2026-09-01'].map(Date.parse),
    );
  });
});
