import { type Budget, spend } from '../sets/budget.js';
import type { Machine, State, Step } from './machine.js';

/** Every state that a machine can reach, nearest first, and every transition. State 0 is the initial one. */
export interface Graph {
  states: readonly State[];
  /** The edges out of state `s` are those from `firstEdge[s]` up to `firstEdge[s + 1]`. */
  firstEdge: readonly number[];
  targets: readonly number[];
  steps: readonly Step[];
  /** The most steps that any state is from the initial one. */
  depth: number;
}

export function explore(machine: Machine, budget: Budget): Graph {
  const states = [machine.initial];
  const positions = new Map([[machine.keyOf(machine.initial), 0]]);
  const [firstEdge, targets, steps]: [number[], number[], Step[]] = [[0], [], []];
  const visit = (step: Step, next: State): void => {
    const key = machine.keyOf(next);
    let position = positions.get(key);
    if (position === undefined) {
      position = states.push(next) - 1;
      positions.set(key, position);
    }
    targets.push(position);
    steps.push(step);
  };
  let depth = 0;
  for (let position = 0, levelEnd = 1; position < states.length; position++) {
    if (position === levelEnd) [depth, levelEnd] = [depth + 1, states.length];
    machine.successors(states[position] as State, visit);
    spend(budget, targets.length - (firstEdge.at(-1) ?? 0));
    firstEdge.push(targets.length);
  }
  return { states, firstEdge, targets, steps, depth };
}

export function forEachEdge(
  graph: Graph,
  state: number,
  visit: (target: number, edge: number) => void,
): void {
  for (let edge = graph.firstEdge[state] ?? 0; edge < (graph.firstEdge[state + 1] ?? 0); edge++)
    visit(graph.targets[edge] ?? 0, edge);
}

/**
 * The edges of a shortest path to a goal. A path carries one flag, which `follow` gives anew at each
 * edge, or undefined to refuse the edge.
 */
export function shortestPath(
  graph: Graph,
  start: { state: number; flag: boolean },
  follow: (flag: boolean, target: number, edge: number) => boolean | undefined,
  isGoal: (state: number, flag: boolean) => boolean,
): number[] | undefined {
  const cameBy = new Map<number, { from: number; edge: number } | undefined>([
    [2 * start.state + Number(start.flag), undefined],
  ]);
  for (const [node, last] of cameBy) {
    const [state, flag] = [node >> 1, (node & 1) === 1];
    if (isGoal(state, flag)) {
      const path: number[] = [];
      for (let link = last; link; link = cameBy.get(link.from)) path.push(link.edge);
      return path.reverse();
    }
    forEachEdge(graph, state, (target, edge) => {
      const after = follow(flag, target, edge);
      if (after !== undefined && !cameBy.has(2 * target + Number(after)))
        cameBy.set(2 * target + Number(after), { from: node, edge });
    });
  }
  return undefined;
}
