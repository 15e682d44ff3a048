import { EVENT_ID, type Event, getScalarValue, type ScalarEvent } from 'js-yaml';
import { memoiseByValue } from '../../model/memo.js';
import type { Path } from '../../model/problem.js';

interface Position {
  line: number;
  column: number;
}

/** What places need of the parser's events, by their number. It takes an eighth of their memory. */
interface Outline {
  types: Uint8Array;
  /** Negative for an empty value. */
  starts: Int32Array;
  /** For a scalar, where its text ends. For what holds others, the number of the event that closes it. */
  ends: Int32Array;
  /** The scalars whose value is not simply their text. */
  escaped: Map<number, ScalarEvent>;
}

/** A value by the number of its first event, and where it and its key start. */
interface Spot {
  event: number;
  offset: number;
  keyOffset?: number;
}

/** Finds values in YAML text by their path, whose first step is the number of the document. */
export function yamlLocator(
  text: string,
  events: readonly Event[],
): (path: Path, inKey?: boolean) => Position {
  const outline = outlineOf(events);
  // Built on first use, and only along the paths asked for: most reads never ask where anything is.
  const childrenOf = memoiseByValue((spot: Spot) => childrenIn(text, outline, spot));
  let documents: Spot[] | undefined;
  let lineStarts: number[] | undefined;
  return ([document, ...steps], inKey) => {
    documents ??= siblings(outline, 0, outline.types.length).map((event) => spotAt(outline, event + 1, 0));
    lineStarts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    let spot = documents[Number(document)] ?? { event: -1, offset: 0 };
    // A step that leads nowhere is skipped: it is a missing key, or position 0 of a lone value.
    for (const step of steps) spot = childrenOf(spot).get(step) ?? spot;
    return positionAt(lineStarts, inKey ? (spot.keyOffset ?? spot.offset) : spot.offset);
  };
}

function outlineOf(events: readonly Event[]): Outline {
  const { length } = events;
  const [types, starts, ends] = [new Uint8Array(length), new Int32Array(length), new Int32Array(length)];
  const escaped = new Map<number, ScalarEvent>();
  const open: number[] = [];
  events.forEach((event, index) => {
    types[index] = event.type;
    if (event.type === EVENT_ID.SCALAR) {
      starts[index] = event.valueStart;
      ends[index] = event.valueEnd;
      if (!event.fast) escaped.set(index, event);
    } else if (event.type === EVENT_ID.ALIAS) starts[index] = event.anchorStart;
    else if (event.type === EVENT_ID.POP) ends[open.pop() ?? index] = index;
    else {
      if (event.type !== EVENT_ID.DOCUMENT) starts[index] = event.start;
      open.push(index);
    }
  });
  return { types, starts, ends, escaped };
}

/** The first event of each value between two events, without those nested in them. */
function siblings({ types, ends }: Outline, from: number, to: number): number[] {
  const found: number[] = [];
  for (let event = from; event < to; event++) {
    found.push(event);
    if (types[event] !== EVENT_ID.SCALAR && types[event] !== EVENT_ID.ALIAS) event = ends[event] ?? to;
  }
  return found;
}

function spotAt({ starts }: Outline, event: number, fallback: number): Spot {
  const start = starts[event] ?? -1;
  return { event, offset: start < 0 ? fallback : start };
}

function childrenIn(text: string, outline: Outline, { event, offset }: Spot): Map<string | number, Spot> {
  const { types, ends } = outline;
  const children = new Map<string | number, Spot>();
  if (types[event] !== EVENT_ID.MAPPING && types[event] !== EVENT_ID.SEQUENCE) return children;
  let key: Spot | undefined;
  for (const child of siblings(outline, event + 1, ends[event] ?? 0)) {
    const spot = spotAt(outline, child, key?.offset ?? offset);
    if (key) children.set(keyAt(text, outline, key.event), { ...spot, keyOffset: key.offset });
    if (types[event] === EVENT_ID.SEQUENCE) children.set(children.size, spot);
    else key = key ? undefined : spot;
  }
  return children;
}

function keyAt(text: string, { types, starts, ends, escaped }: Outline, event: number): string {
  if (types[event] !== EVENT_ID.SCALAR) return '';
  const scalar = escaped.get(event);
  return scalar ? getScalarValue(text, scalar) : text.slice(starts[event], ends[event]);
}

function positionAt(lineStarts: readonly number[], offset: number): Position {
  let [low, high] = [0, lineStarts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1 };
}
