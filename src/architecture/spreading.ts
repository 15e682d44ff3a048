// Masks that spread along the links of a drawing. After an edit, only the region that it can reach is settled again.
import { Column } from './column.js';
import type { Drawing, DrawnElement, Link } from './drawing.js';
import { following, isMuch } from './following.js';
import { type Mask, union } from './masks.js';
import { type Sketch, spread } from './spread.js';

/** The graph that a drawing stands for. The vertices of a position are numbered from `layers * position`. */
export interface Rules {
  layers: number;
  /** About the element's own vertices. It may read the element and the links that end at it, and no more. */
  at(element: DrawnElement, sketch: Sketch, drawing: Drawing): void;
  /** About the vertices of the link's ends. It may read only the link. */
  along(link: Link, sketch: Sketch): void;
}

/** By vertex. One in a gap has nothing. */
export type Masks = Column<Mask>;

interface Settled {
  drawing: Drawing;
  masks: Masks;
}

export function spreading(rules: Rules): (drawing: Drawing) => Masks {
  const settled = following(
    (earlier: Settled | undefined, drawing: Drawing): Settled => ({
      drawing,
      masks: (earlier && settleAgain(rules, earlier, drawing)) ?? settleAll(rules, drawing),
    }),
  );
  return (drawing) => settled(drawing.register, drawing).masks;
}

function settleAll({ layers, at, along }: Rules, drawing: Drawing): Masks {
  const masks = spread(layers * drawing.elements.length, (sketch) => {
    for (const element of drawing.elements.items()) at(element, sketch, drawing);
    for (const link of drawing.links.items()) along(link, sketch);
  });
  return Column.of(masks);
}

/** A part of a graph, by the vertex that receives. */
class Inputs implements Sketch {
  readonly seeds = new Map<number, Mask>();
  readonly sources = new Map<number, Set<number>>();

  seed(vertex: number, mask: Mask): void {
    this.seeds.set(vertex, union(this.seeds.get(vertex) ?? 0n, mask));
  }

  connect(from: number, to: number): void {
    this.sources.set(to, (this.sources.get(to) ?? new Set<number>()).add(from));
  }

  /** For each vertex, what it receives here by a seed or an edge that `other` does not have. */
  *beyond(other: Inputs, masks: Masks): Iterable<[vertex: number, Mask]> {
    for (const [vertex, mask] of this.seeds) yield [vertex, mask & ~(other.seeds.get(vertex) ?? 0n)];
    for (const [vertex, sources] of this.sources)
      for (const source of sources)
        if (!other.sources.get(vertex)?.has(source)) yield [vertex, masks.get(source) ?? 0n];
  }
}

/** The bits that some vertex may lose or does gain, and the vertices at which that begins. */
interface Disturbance {
  lost: Mask;
  gained: Mask;
  starts: number[];
}

function disturbanceOf({ at, along }: Rules, earlier: Settled, later: Drawing): Disturbance | undefined {
  const slots = earlier.drawing.links.differingFrom(later.links);
  if (isMuch(slots.length, later.links.length)) return undefined;
  const links = [earlier.drawing, later].map((drawing) =>
    slots.flatMap((slot) => drawing.links.get(slot) ?? []),
  );
  const positions = new Set([
    ...earlier.drawing.elements.differingFrom(later.elements),
    ...links.flat().flatMap(({ from, to }) => [from, to]),
  ]);
  const [before, after] = [earlier.drawing, later].map((drawing, side) => {
    const inputs = new Inputs();
    for (const link of links[side] ?? []) along(link, inputs);
    for (const position of positions) {
      const element = drawing.elements.get(position);
      if (element) at(element, inputs, drawing);
    }
    return inputs;
  }) as [Inputs, Inputs];

  const found: Disturbance = { lost: 0n, gained: 0n, starts: [] };
  const note = (how: 'lost' | 'gained', vertex: number, mask: Mask): void => {
    if (mask === 0n) return;
    found[how] = union(found[how], mask);
    found.starts.push(vertex);
  };
  for (const [vertex, mask] of before.beyond(after, earlier.masks)) note('lost', vertex, mask);
  for (const [vertex, mask] of after.beyond(before, earlier.masks))
    note('gained', vertex, mask & ~(earlier.masks.get(vertex) ?? 0n));
  return found;
}

/** Undefined if the region is too large for this to pay. */
function settleAgain(rules: Rules, earlier: Settled, drawing: Drawing): Masks | undefined {
  const disturbance = disturbanceOf(rules, earlier, drawing);
  if (!disturbance) return undefined;
  const { lost, gained, starts } = disturbance;
  if (starts.length === 0) return earlier.masks;
  const maskAt = (vertex: number): Mask => earlier.masks.get(vertex) ?? 0n;

  // A vertex that had none of the lost bits and all of the gained ones stays as it is, and so passes no change on.
  const region = new Map([...new Set(starts)].map((vertex, index) => [vertex, index]));
  const inputs = new Inputs();
  let steps = 0;
  for (const vertex of region.keys()) {
    const position = Math.floor(vertex / rules.layers);
    const [element, links] = [drawing.elements.get(position), drawing.linksNear(position)];
    steps += 1 + links.length;
    if (isMuch(steps, drawing.links.length)) return undefined;
    const sketch: Sketch = {
      seed: (to, mask) => to === vertex && inputs.seed(to, mask),
      connect(from, to) {
        if (to === vertex) inputs.connect(from, to);
        else if (from === vertex && !region.has(to) && (lost & maskAt(to) || gained & ~maskAt(to)))
          region.set(to, region.size);
      },
    };
    if (element) rules.at(element, sketch, drawing);
    for (const link of links) rules.along(link, sketch);
  }

  const settled = spread(region.size, ({ seed, connect }) => {
    for (const [vertex, index] of region) {
      seed(index, inputs.seeds.get(vertex) ?? 0n);
      for (const source of inputs.sources.get(vertex) ?? []) {
        const within = region.get(source);
        if (within === undefined) seed(index, maskAt(source));
        else connect(within, index);
      }
    }
  });
  const entries = [...region].map(([vertex, index]) => [vertex, settled[index]] as const);
  return earlier.masks.with(entries.filter(([vertex, mask]) => mask !== maskAt(vertex)));
}
