// Questions about an enterprise, each with the answer that follows from the generator's own lists.

import { indexBy, reachable } from '../../../dist/model/graph.js';

const requirementsTracedTo = ({ traces }, id) =>
  traces.filter(({ component }) => component === id).map(({ requirement }) => requirement);

/** Some of what `fpcm check` must find, as sorted gap ids. */
export const CHECKED_GAPS = /^(REQUIREMENT_WITHOUT_COMPONENT|PRODUCT_WITHOUT_RETENTION):/;

export function gapsIn({ requirements, traces, dataProducts }) {
  const traced = new Set(traces.map(({ requirement }) => requirement));
  return [
    ...requirements
      .filter(({ id, refines }) => refines && !traced.has(id))
      .map(({ id }) => `REQUIREMENT_WITHOUT_COMPONENT:${id}`),
    ...dataProducts.filter(({ retention }) => !retention).map(({ id }) => `PRODUCT_WITHOUT_RETENTION:${id}`),
  ].sort();
}

/** From a requirement, through its refinements, to the components and the verdicts. */
export function traceQuery({ requirements, traces }, turn) {
  const [parent, ...refinements] = requirements.slice(turn * 5, turn * 5 + 5).map(({ id }) => id);
  return {
    text: `query ($id: ID!) { model { requirement(id: $id) { level clauses { name } realisation {
      layer covered traces { component { id name } predicate { verdict { status } } } } } } }`,
    variables: { id: parent },
    gist: ({ model }) =>
      model.requirement.realisation
        .flatMap((layer) => layer.traces.map(({ component }) => component.id))
        .sort(),
    expected: traces
      .filter(({ requirement }) => refinements.includes(requirement))
      .map(({ component }) => component)
      .sort(),
  };
}

/** All that depends on a node. Every relationship here but a read leads from what supports to what is supported. */
export function impactQuery({ elements, relationships, dataProducts }, turn) {
  const { id } = elements.filter(({ type }) => type === 'Node')[turn * 2];
  const supports = [
    ...relationships.map(({ source, target, accessType }) =>
      accessType === 'read' ? [target, source] : [source, target],
    ),
    ...dataProducts.flatMap(({ id, derivedFrom = [] }) => derivedFrom.map((source) => [source, id])),
  ];
  const from = indexBy(supports, ([supporting]) => [supporting]);
  const reached = reachable(id, (each) => from(each).map(([, supported]) => supported));
  return {
    text: `query ($id: ID!) { model { component(id: $id) {
      affectedByRetiring(kind: ELEMENT, first: 100) { totalCount nodes { id distance } } } } }`,
    variables: { id },
    gist: ({ model }) => model.component.affectedByRetiring.totalCount,
    expected: [...reached].filter((each) => each.startsWith('element-')).length - 1,
  };
}

/** The gaps that a change opens and that the generator's lists do not foretell one by one. */
export const UNFORETOLD_GAPS = /^(LINEAGE_|USE_BREAKS_PREDICATE:|USE_NOT_PERMITTED:)/;

/** Retires an element that requirements are traced to. */
export function elementChange(document, turn) {
  const traced = new Set(document.traces.map(({ component }) => component));
  // The gate would refuse to leave a component of the drawn enterprise without the technology that serves it.
  const needed = document.views ? ['SystemSoftware', 'TechnologyService', 'Artifact'] : [];
  const element = document.elements.filter(({ id, type }) => traced.has(id) && !needed.includes(type))[turn];
  const gaps = requirementsTracedTo(document, element.id).map((id) => `COMPONENT_NOT_LIVE:${id}`);
  return {
    upsert: { elements: [{ ...element, lifecycle: 'RETIRED' }] },
    expected: { direction: 'SAME', gaps: gaps.sort() },
    denied: [],
  };
}

/** Takes the retention away from a product, which can then no longer be used. */
export function productChange({ dataProducts, relationships }, turn) {
  const { id, name, domain, allowedPurposes } = dataProducts.filter(
    ({ retention, derivedFrom }) => retention && !derivedFrom,
  )[turn];
  return {
    upsert: {
      dataProducts: [
        { id, name, domain, allowedPurposes: allowedPurposes.map(({ purpose }) => ({ purpose })) },
      ],
    },
    expected: { direction: 'NARROWER', gaps: [`PRODUCT_WITHOUT_RETENTION:${id}`] },
    // The relationships that have a gap afterwards, if they had none before.
    denied: relationships
      .filter(({ target, accessType }) => target === id && accessType === 'read')
      .map(({ source }) => `Access:${source}->${id}`),
  };
}
