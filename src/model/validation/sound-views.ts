import { findCycles } from '../graph.js';
import type { Model, View } from '../model.js';
import type { Path } from '../problem.js';
import { quote, suggestion } from '../text.js';
import { fitsEnds, linesWithoutEnds, shownBy } from '../view-parts.js';
import { type Finding, invalid } from './finding.js';

type Fault = [path: Path, complaint: string];

/** A change to anything else can only take parts off a view, so only the views that differ are checked. */
export function* soundViews(touched: Model, model: Model, valid: Model): Iterable<Finding> {
  if (model.views === valid.views) return;
  for (const view of touched.views.values()) {
    if (view === valid.views.get(view.id)) continue;
    const repeated = [...repeatedIds(view)];
    const faults = repeated.length > 0 ? repeated : [...nodeFaults(view, model), ...lineFaults(view, model)];
    for (const fault of [...selectorFaults(view), ...faults]) yield invalid('views', view.id, ...fault);
  }
}

function* selectorFaults({ nodes, selector, relationshipTypes }: View): Iterable<Fault> {
  if (selector && nodes.length > 0) yield [['selector'], 'has both nodes and a selector. Keep one of them.'];
  if (!selector && relationshipTypes)
    yield [['relationshipTypes'], 'has relationshipTypes, which only a view with a selector can have.'];
}

function* repeatedIds(view: View): Iterable<Fault> {
  const seen = new Set<string>();
  for (const list of ['nodes', 'lines'] as const) {
    for (const [index, { id }] of view[list].entries()) {
      if (seen.has(id))
        yield [[list, index, 'id'], `uses the id ${quote(id)} twice among its nodes and lines.`];
      seen.add(id);
    }
  }
}

/** Each near match reads every id, so a badly broken view gets them for its first parts only. */
const hint = (index: number, id: string, ids: Iterable<string>): string =>
  index < 100 ? suggestion(id, ids) : '';

function* nodeFaults({ nodes }: View, model: Model): Iterable<Fault> {
  const indexes = new Map(nodes.map(({ id }, index) => [id, index]));
  for (const [index, node] of nodes.entries()) {
    const { id, concept, parent } = node;
    const given = (['concept', 'view', 'shape'] as const).filter((key) => node[key] !== undefined);
    if (given.length > 1)
      yield [['nodes', index], `gives the node ${quote(id)} more than one of concept, view and shape.`];
    if (concept !== undefined && model.relationships.has(concept))
      yield [
        ['nodes', index, 'concept'],
        `shows the relationship ${quote(concept)} as a node. Make it a line.`,
      ];
    if (parent !== undefined && !indexes.has(parent)) {
      const complaint = `puts ${quote(id)} inside ${quote(parent)}, which is none of its nodes.`;
      yield [['nodes', index, 'parent'], complaint + hint(index, parent, indexes.keys())];
    }
  }
  const parentOf = (id: string): string[] => [nodes[indexes.get(id) ?? -1]?.parent ?? []].flat();
  for (const [id = ''] of findCycles(indexes.keys(), parentOf))
    yield [['nodes', indexes.get(id) ?? 0, 'parent'], `puts the node ${quote(id)} inside itself.`];
}

function* lineFaults(view: View, model: Model): Iterable<Fault> {
  const shown = shownBy(view);
  const isKnown = ({ source, target }: View['lines'][number]): boolean =>
    shown.has(source) && shown.has(target);
  const circular = new Set(view.lines.every(isKnown) ? linesWithoutEnds(view) : []);
  for (const [index, line] of view.lines.entries()) {
    for (const end of ['source', 'target'] as const) {
      if (shown.has(line[end])) continue;
      const complaint = `ends the line ${quote(line.id)} on ${quote(line[end])}, which is none of its nodes or lines.`;
      yield [['lines', index, end], complaint + hint(index, line[end], shown.keys())];
    }
    const relationship = model.relationships.get(line.relationship ?? '');
    if (circular.has(line)) {
      yield [
        ['lines', index],
        `has the line ${quote(line.id)} among lines that end on one another in a circle.`,
      ];
    } else if (relationship && isKnown(line) && !fitsEnds(line, relationship, shown)) {
      const { id, source, target } = relationship;
      const complaint = `shows ${quote(id)} by the line ${quote(line.id)}, which must then run from ${quote(source)} to ${quote(target)}.`;
      yield [['lines', index, 'relationship'], complaint];
    }
  }
}
