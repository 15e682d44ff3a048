import { componentsOf, UNREACHED } from './components.js';
import { forEachEdge, type Graph, shortestPath } from './graph.js';
import type { State } from './machine.js';

/** A run without end: a path of edges, then a loop for ever. An empty loop stays where it is. */
interface Lasso {
  path: number[];
  loop: number[];
}

/**
 * A run that breaks "`trigger` leads to not `pending`", with the shortest path to its loop. Only
 * ProcessHead is weakly fair: a run counts if it takes that step for ever, or rests where it cannot.
 */
export function findLasso(
  graph: Graph,
  trigger: (state: State) => boolean,
  pending: (state: State) => boolean,
): Lasso | undefined {
  const isPending = graph.states.map(pending);
  const triggers: number[] = [];
  graph.states.forEach((state, position) => {
    if (isPending[position] && trigger(state)) triggers.push(position);
  });
  if (triggers.length === 0) return undefined;

  const component = componentsOf(graph, triggers, (state) => isPending[state] === true);
  const isFair = (edge: number): boolean => graph.steps[edge]?.action === 'ProcessHead';
  const resting = new Set<number>();
  const cycling = new Set<number>();
  component.forEach((own, state) => {
    if (own === UNREACHED) return;
    let enabled = false;
    forEachEdge(graph, state, (target, edge) => {
      if (!isFair(edge)) return;
      enabled = true;
      if (component[target] === own) cycling.add(own);
    });
    if (!enabled) resting.add(state);
  });
  if (resting.size + cycling.size === 0) return undefined;

  const triggered = new Set(triggers);
  const path =
    shortestPath(
      graph,
      { state: 0, flag: triggered.has(0) },
      (waiting, target) => triggered.has(target) || (waiting && isPending[target] === true),
      (state, waiting) => waiting && (resting.has(state) || cycling.has(component[state] ?? UNREACHED)),
    ) ?? [];
  const knot = graph.targets[path.at(-1) ?? -1] ?? 0;
  if (resting.has(knot)) return { path, loop: [] };
  const loop = shortestPath(
    graph,
    { state: knot, flag: false },
    (wasFair, target, edge) => (component[target] === component[knot] ? wasFair || isFair(edge) : undefined),
    (state, wasFair) => wasFair && state === knot,
  );
  return { path, loop: loop ?? [] };
}
