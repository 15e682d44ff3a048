import type { Graph } from './graph.js';

export const UNREACHED = 0;

/**
 * Numbers the strongly connected components of what can be reached from `roots` without leaving
 * `inside`. This is Tarjan's algorithm, with its own stack.
 */
export function componentsOf(
  graph: Graph,
  roots: readonly number[],
  inside: (state: number) => boolean,
): Int32Array {
  const { firstEdge, targets } = graph;
  const order = new Int32Array(graph.states.length);
  const component = new Int32Array(graph.states.length);
  const unassigned: number[] = [];
  const path: { state: number; edge: number; lowest: number }[] = [];
  let entered = 0;
  const enter = (state: number): void => {
    order[state] = ++entered;
    unassigned.push(state);
    path.push({ state, edge: firstEdge[state] ?? 0, lowest: entered });
  };

  for (const root of roots) {
    if (order[root] === 0) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.edge < (firstEdge[top.state + 1] ?? 0)) {
        const target = targets[top.edge++] ?? 0;
        if (component[target] !== UNREACHED || !inside(target)) continue;
        if (order[target] === 0) enter(target);
        else top.lowest = Math.min(top.lowest, order[target] ?? 0);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, top.lowest);
      if (top.lowest !== order[top.state]) continue;
      while (component[top.state] === UNREACHED) component[unassigned.pop() ?? top.state] = top.lowest;
    }
  }
  return component;
}
