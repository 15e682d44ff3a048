import { END, Lists } from './lists.js';
import { type Mask, union } from './masks.js';

const [NONE, DONE] = [-1, 2 ** 31 - 1];

/** Takes down a graph whose vertices are numbers. */
export interface Sketch {
  seed(vertex: number, mask: Mask): void;
  connect(from: number, to: number): void;
}

/**
 * Gives each vertex its own seed and the seeds of all that lead to it, along the edges that `draw` connects. The
 * vertices of a cycle end up alike, so each strongly connected part is settled once, by Tarjan's algorithm. That
 * takes one pass, whatever the order or the length of a chain.
 */
export function spread(vertices: number, draw: (sketch: Sketch) => void): Mask[] {
  const masks = new Array<Mask>(vertices).fill(0n);
  const perVertex = (): Int32Array => new Int32Array(masks.length).fill(NONE);
  const sources = new Lists(vertices, 2 * vertices);
  draw({
    seed(vertex, mask) {
      masks[vertex] = union(masks[vertex] as Mask, mask);
    },
    connect: (from, to) => sources.prepend(to, from),
  });

  // When each vertex was first seen, and the earliest open one that it reaches.
  const [seen, lowest] = [perVertex(), perVertex()];
  const [path, open]: [number[], number[]] = [[], []];
  let clock = 0;
  const enter = (vertex: number): void => {
    lowest[vertex] = seen[vertex] = clock++;
    path.push(vertex);
    open.push(vertex);
  };
  for (let root = 0; root < masks.length; root++) {
    if (seen[root] === NONE) enter(root);
    while (path.length > 0) {
      const vertex = path[path.length - 1] as number;
      const edge = sources.first(vertex);
      if (edge === END) {
        path.pop();
        while (lowest[vertex] === seen[vertex]) {
          const member = open.pop() as number;
          masks[member] = masks[vertex] as Mask;
          lowest[member] = DONE;
        }
        continue;
      }
      const source = sources.valueAt(edge);
      if (seen[source] === NONE) enter(source);
      else {
        sources.dropFirst(vertex);
        lowest[vertex] = Math.min(lowest[vertex] as number, lowest[source] as number);
        masks[vertex] = union(masks[vertex] as Mask, masks[source] as Mask);
      }
    }
  }
  return masks;
}
