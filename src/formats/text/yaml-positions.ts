import { EVENT_ID, type Event, getScalarValue, parseEvents } from 'js-yaml';
import type { Path } from '../../model/problem.js';

export interface Position {
  line: number;
  column: number;
}

/** Where a value starts, and what it holds. */
interface Spot {
  offset: number;
  keyOffset?: number;
  children?: Map<string | number, Spot>;
}

/** Finds values in YAML text by their path, whose first step is the number of the document. */
export function yamlLocator(text: string, maxDepth: number): (path: Path, inKey?: boolean) => Position {
  // Built on first use: most reads succeed, and never ask where anything is.
  let root: Spot | undefined;
  let lineStarts: number[] | undefined;
  return (path, inKey) => {
    root ??= spotsOf(text, parseEvents(text, { maxDepth }));
    lineStarts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    let spot = root;
    // A step that leads nowhere is skipped: it is a missing key, or position 0 of a lone value.
    for (const step of path) spot = spot.children?.get(step) ?? spot;
    return positionAt(lineStarts, inKey ? (spot.keyOffset ?? spot.offset) : spot.offset);
  };
}

function spotsOf(text: string, events: readonly Event[]): Spot {
  let next = 0;
  const read = (fallback: number): Spot => {
    const event = events[next++];
    if (event?.type === EVENT_ID.SCALAR)
      return { offset: event.valueStart < 0 ? fallback : event.valueStart };
    if (event?.type === EVENT_ID.ALIAS) return { offset: event.anchorStart };
    if (event?.type !== EVENT_ID.MAPPING && event?.type !== EVENT_ID.SEQUENCE) return { offset: fallback };
    const children = new Map<string | number, Spot>();
    for (let key = events[next]; key && key.type !== EVENT_ID.POP; key = events[next]) {
      const first = read(event.start);
      if (event.type === EVENT_ID.SEQUENCE) children.set(children.size, first);
      else {
        const name = key.type === EVENT_ID.SCALAR ? getScalarValue(text, key) : '';
        children.set(name, { ...read(first.offset), keyOffset: first.offset });
      }
    }
    next++;
    return { offset: event.start, children };
  };
  const documents = new Map<number, Spot>();
  while (next < events.length) {
    if (events[next++]?.type === EVENT_ID.DOCUMENT) documents.set(documents.size, read(0));
  }
  return { offset: 0, children: documents };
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
