import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathInWords, pathToHolder } from '../../src/architecture/data-paths.js';
import { drawingOf } from '../../src/architecture/drawing.js';
import { productsHeldBy } from '../../src/architecture/holdings.js';
import { placesOf } from '../../src/architecture/places.js';
import { coverageOf } from '../../src/coverage/coverage.js';
import { gatherEvidence } from '../../src/coverage/evidence.js';
import { deniedUses } from '../../src/verify/architecture/denied-uses.js';
import { explainUse } from '../../src/verify/architecture/findings.js';
import { openRelationships } from '../../src/verify/architecture/verdicts.js';
import { isProved } from '../../src/verify/evidence.js';
import { modelOf } from '../fixtures/models.js';
import { sized } from '../fixtures/quick.js';
import { instant } from '../fixtures/random-models.js';
import { architectureDocument, policyStatuses } from './random-architectures.js';
import { byId, GAPS_COMPARED, referenceAssurance } from './reference.js';
import { isRealPath, shortestLength } from './reference-paths.js';
import { architectureOf, drawingIn } from './reference-uses.js';

function findingsOf(doc, statuses, now) {
  const model = modelOf(doc);
  const verdicts = new Map(Object.entries(statuses).map(([id, status]) => [id, { status, explanation: '' }]));
  const policies = { verdicts, scenarios: new Map(), ruleFindings: [], unanalysedRules: [] };
  const evidence = gatherEvidence(model, now, policies);
  return { model, evidence, now, coverage: coverageOf(model, evidence, now) };
}

/** In the shape of the reference's answer. */
function summaryOf({ model, evidence, coverage, now }) {
  const elements = [...model.elements.values()];
  return {
    places: byId([...elements, ...model.dataProducts.values()], ({ id }) => placesOf(model, id)),
    holdings: byId(elements, ({ id }) =>
      drawingOf(model)
        .productsIn(productsHeldBy(model, id))
        .map((product) => product.id),
    ),
    predicates: byId([...model.predicates.values()], ({ id }) => {
      const [{ status, offenders }, drawn] = [evidence.verdicts.get(id), evidence.architecture.get(id)];
      const architecture = drawn && {
        status: drawn.status,
        breaking: drawn.breaking,
        open: openRelationships(model, drawn),
      };
      return { status, offenders, architecture, proved: isProved(model, evidence, id) };
    }),
    // Most denied uses also break a predicate, so the gaps alone would show few of them.
    denied: deniedUses(model, now, new Map())
      .map(({ relationship }) => relationship)
      .sort(),
    requirements: byId([...coverage.requirements.values()], ({ level, parts }) => ({
      level,
      verification: (parts.verification / 100).toFixed(6),
    })),
    gaps: coverage.gaps
      .filter(({ kind }) => GAPS_COMPARED.includes(kind))
      .map(({ id, predicates }) => (predicates ? `${id} ${predicates}` : id))
      .sort(),
  };
}

function forAll(numRuns, check) {
  fc.assert(fc.property(architectureDocument, policyStatuses, instant, check), {
    seed: 1,
    numRuns,
    unbiased: true,
  });
}

test('places, holdings, verdicts, levels and gaps are those of the naive reference', () => {
  const outcomes = new Set();
  forAll(sized(2000, 80), (doc, statuses, now) => {
    const expected = referenceAssurance(doc, statuses, now);
    expect(summaryOf(findingsOf(doc, statuses, now))).toEqual(expected);
    for (const { id, never, check, every, noGaps } of doc.predicates) {
      const { status, architecture } = expected.predicates[id];
      if (architecture) outcomes.add(`${never ? 'never' : check} ${architecture.status}`);
      if (every || noGaps) outcomes.add(`${every ? 'every' : 'noGaps'} ${status}`);
    }
    for (const gap of expected.gaps) outcomes.add(gap.split(':')[0]);
    for (const { level } of Object.values(expected.requirements)) outcomes.add(level);
  });
  const each = (kinds, statuses) => kinds.flatMap((kind) => statuses.map((status) => `${kind} ${status}`));
  const breakable = ['never', 'purpose-limitation', 'global-dominance', 'retention-bound'];
  const others = ['consent-before-use', 'revocation', 'auditability', 'masking'];
  expect([...outcomes].sort()).toEqual(
    [
      ...each([...breakable, 'every', 'noGaps'], ['VIOLATED', 'HOLDS']),
      ...each([...breakable, ...others], ['UNKNOWN', 'VACUOUS']),
      ...each(others, ['HOLDS']),
      'every VACUOUS',
      ...GAPS_COMPARED,
      ...['UNMAPPED', 'MAPPED', 'FORMALISED', 'VERIFIED'],
    ].sort(),
  );
});

/** Each relationship that breaks a predicate or leaves it open, explained. */
function explanationsOf({ model, evidence }) {
  return [...evidence.architecture.values()].flatMap((verdict) =>
    [...verdict.breaking, ...openRelationships(model, verdict)].map((id) => ({
      predicate: verdict.predicate,
      ...explainUse(model, verdict, id),
    })),
  );
}

const holderPathsOf = ({ model }) =>
  [...model.elements.keys()].flatMap((element) =>
    [...model.dataProducts.keys()].map((product) => ({
      element,
      product,
      path: pathToHolder(model, element, drawingOf(model).maskOf(product)),
    })),
  );

test('a path is a real chain of relationships to a use at fault, or to a holder, and none is shorter', () => {
  const verbs = new Set();
  forAll(sized(1000, 30), (doc, statuses, now) => {
    const [findings, drawing] = [findingsOf(doc, statuses, now), drawingIn(doc)];
    const expectShortest = (path, ends) => {
      if (ends.length === 0) return expect(path).toBeUndefined();
      const last = path.steps.at(-1);
      const endsSo = ({ relationship, user, product }) =>
        relationship.id === last.relationship.id &&
        user.id === last.element.id &&
        product.id === path.dataProduct.id;
      expect({ real: isRealPath(drawing, path), ends: ends.some(endsSo), length: path.steps.length }).toEqual(
        {
          real: true,
          ends: true,
          length: Math.min(...ends.map((end) => shortestLength(drawing, end))),
        },
      );
      for (const { verb } of path.steps) verbs.add(verb);
    };
    const faults = byId(
      doc.predicates.filter(({ never, check }) => never || check),
      (predicate) => architectureOf(doc, drawing, predicate, now),
    );
    for (const { predicate, relationship, breaks, path } of explanationsOf(findings)) {
      const uses = faults[predicate][breaks ? 'breaking' : 'open'];
      expectShortest(
        path,
        uses.filter((use) => use.relationship.id === relationship),
      );
    }
    for (const { element, product, path } of holderPathsOf(findings)) {
      const all = drawing.arrivals.filter((each) => each.user.id === element && each.product.id === product);
      // What is certainly held must not be shown as only possibly held, however short that path.
      const sure = all.filter(({ certain, realises }) => certain || realises);
      expectShortest(path, sure.length > 0 ? sure : all);
    }
  });
  expect([...verbs]).toEqual(
    expect.arrayContaining(['held by', 'hosted on', 'stored on', 'kept as', 'shared with']),
  );
});

test('no result, path or sentence depends on the order of the entities', () => {
  const told = (findings) => ({
    summary: summaryOf(findings),
    gaps: findings.coverage.gaps.filter(({ kind }) => GAPS_COMPARED.includes(kind)),
    explanations: explanationsOf(findings)
      .map(({ path, ...rest }) => JSON.stringify(rest))
      .sort(),
    paths: holderPathsOf(findings)
      .flatMap(({ path }) => (path ? pathInWords(path) : []))
      .sort(),
  });
  forAll(sized(500, 8), (doc, statuses, now) => {
    const reversed = Object.fromEntries(Object.entries(doc).map(([kind, all]) => [kind, all.toReversed()]));
    expect(told(findingsOf(reversed, statuses, now))).toEqual(told(findingsOf(doc, statuses, now)));
  });
});

test('under `has`, a flag that is false is not set, but a property that is false is', () => {
  const elements = [true, false].map((flag) => ({
    id: String(flag),
    enforcementPoint: flag,
    properties: { k: flag },
  }));
  const offendersOf = (name) =>
    findingsOf(
      { elements, predicates: [{ id: 'p', every: { component: {}, must: { has: name } } }] },
      {},
      0,
    ).evidence.verdicts.get('p').offenders;
  expect(offendersOf('enforcementPoint')).toEqual(['false']);
  expect(offendersOf('properties.k')).toEqual([]);
});
